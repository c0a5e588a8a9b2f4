// Content that shrinks and grows back within one task, with a layout between, pulls the offset in,
// and no size shows it afterwards. Only the mutation records do. Nothing here reads layout.
import { styleOf } from '../scrollers.js';

/** Boxes that took less room for a moment. */
export interface Regrowth {
  boxes: Node[];
  /** For a box that was restyled: its `height` and `display` in that moment. */
  sizeRules?: string;
  /** Set for a class or the like, which may as well have changed only a colour. */
  isUnsure?: boolean;
}

function sizeRulesIn(style: string | null): string {
  return `${style?.match(/(height|display):[^;]*/g) ?? ''}`;
}

/** The regrowth of a box whose attribute was written, given the write to that box before it. */
function rewritten(
  { target, attributeName: name, oldValue }: MutationRecord,
  previous?: MutationRecord,
): Regrowth | undefined {
  const isStyle = name === 'style';
  const read = isStyle ? sizeRulesIn : String;
  const between = read(oldValue);
  const now = read((target as Element).getAttribute(name as string));
  const before = previous?.attributeName === name ? read(previous.oldValue) : between;
  // A framework collapses a text area in one render, and sizes it in the next.
  const didShrink = before !== between || /^height: ?(auto|0px)/.test(between);
  if (!didShrink || between === now) return;
  if (isStyle || name === 'rows') return { boxes: [target], sizeRules: between };
  if (before === now) return { boxes: [target], isUnsure: name !== 'hidden' };
}

function regrowthIn(records: MutationRecord[]): Regrowth[] {
  const found: (Regrowth | undefined)[] = [];
  const lastChanges = new Map<Node, MutationRecord>();
  /** What has been added since nodes were last taken out. */
  let refill: Node[] | undefined;
  for (const record of records) {
    const { target, addedNodes, removedNodes } = record;
    const previous = lastChanges.get(target);
    lastChanges.set(target, record);
    if (record.attributeName) found.push(rewritten(record, previous));
    else if (!removedNodes[0]) for (const node of addedNodes) refill?.push(node);
    // Replacing nodes in one step leaves no moment for a layout, unless others were replaced before.
    else if (!addedNodes[0] || previous?.removedNodes[0]) refill = [...addedNodes];
  }
  return [...found, refill && { boxes: refill }].filter(
    (each): each is Regrowth => !!each?.boxes[0],
  );
}

function variablesIn(style: string | null): string {
  return `${style?.match(/--[^;]*/g) ?? ''}`;
}

function changesVariables({ target, attributeName, oldValue }: MutationRecord): boolean {
  if (attributeName !== 'style') return false;
  return variablesIn(oldValue) !== variablesIn((target as Element).getAttribute('style'));
}

function elementsAddedBy({ addedNodes }: MutationRecord): Node[] {
  return [...addedNodes].filter((node) => 'tagName' in node);
}

/** What a delivery of records says. */
interface Evidence {
  regrowths: Regrowth[];
  /** The elements that were put in. That resets the offset of any scroller among or in them. */
  arrivals: Node[];
  /** The elements whose custom properties changed. */
  redefined: Node[];
}

const sifted: WeakMap<MutationRecord[], Evidence> = /*#__PURE__*/ new WeakMap();

/** Each delivery is sifted once, for all the scrollers and features of a page. */
export function evidenceIn(records: MutationRecord[]): Evidence {
  const known = sifted.get(records);
  if (known) return known;
  const evidence = {
    regrowths: regrowthIn(records),
    arrivals: records.flatMap(elementsAddedBy),
    redefined: records.filter(changesVariables).map(({ target }) => target),
  };
  sifted.set(records, evidence);
  return evidence;
}

/** Text that is added can only be a refill, which takes an earlier record. */
function mayBeEvidence(record: MutationRecord, index: number): boolean {
  return !!(record.attributeName || (index ? record.addedNodes[0] : elementsAddedBy(record)[0]));
}

/** Most changes on a busy page are to text, and need no sifting. */
export function holdsEvidence(records: MutationRecord[]): boolean {
  if (!records.some(mayBeEvidence)) return false;
  const { regrowths, arrivals, redefined } = evidenceIn(records);
  return !!(regrowths[0] ?? arrivals[0] ?? redefined[0]);
}

/** An empty delivery that speaks for a box which may have regrown where no observer sees it. */
export function deliveryFor(box: Node): MutationRecord[] {
  const records: MutationRecord[] = [];
  evidenceIn(records).regrowths.push({ boxes: [box] });
  return records;
}

/** Whether it was in a scroller's content, or in a column or a grid that the scroller is in too. */
export function sharesSpace({ boxes: [box] }: Regrowth, scroller: Element): boolean {
  let around = box as Element | null;
  while (around && !around.contains(scroller)) around = around.parentElement;
  if (around === box) return false;
  // Across a shadow root there is no telling.
  if (!around || around === scroller) return !!box?.isConnected;
  const { display, flexDirection } = styleOf(around);
  return /flex/.test(display) ? /column/.test(flexDirection) : /grid|contents/.test(display);
}
