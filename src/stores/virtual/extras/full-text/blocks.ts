import type { Items } from '../../model/items.js';
import { type Change, countUp } from '../../model/layout.js';
import type { Stage } from '../../scene.js';
import { createFindable, rootIn, type Search } from './match.js';

/** Rows after these are not found: the browser's search would take too long. */
export const MOST_ROWS = 250_000;
const BLOCK_ROWS = 250;

export type TextOf = (item: unknown, index: number) => string;

/** The hidden text of a run of rows, a line for each. It is empty until it is written. */
interface Block {
  element: HTMLElement;
  /** The slot of its first row. A slot is an index less the layout's origin, and so outlasts a shift. */
  slot: number;
  /** The items that it was written from, and the text of the last. */
  items: unknown[];
  lastText?: string;
}

/** Keeps the text of the rows that a spacer stands for in that spacer, so that it is found in order. */
export interface Blocks {
  /** Brings them up to date, and yields after each. With no stage, it removes them. */
  sweep(stage?: Stage): Iterable<void>;
  noteChange(change: Change): void;
}

export function createBlocks(
  textOf: TextOf,
  found: (slot: number, search: Search) => void,
): Blocks {
  /** By the slots where they start and end. */
  const blocks = new Map<string, Block>();
  let sweptItems: Items | undefined;
  let isEdited = false;

  /** One row tells of a shift, or of a new way to read. `compares` asks for the items to be the same too. */
  const write = (block: Block, { source }: Items, from: number, to: number, compares: boolean) => {
    const { element, slot } = block;
    const lastText = textOf(source.at(to - 1), to - 1);
    const isSame = (item: unknown, at: number): boolean => item === source.at(from + at);
    if (lastText === block.lastText && (!compares || block.items.every(isSame))) return;

    block.items = countUp(from, to).map((index) => source.at(index));
    const lines = block.items.map((item, at) => textOf(item, from + at).replaceAll('\n', ' '));
    // Without the space, Firefox takes a match at the start of a line for the line before.
    const text = lines.join('\n ');
    block.lastText = lastText;
    if (text === element.textContent) return;
    const findable = createFindable(element.ownerDocument, text, (line, search) => {
      element.replaceChildren();
      block.lastText = undefined;
      found(slot + line, search);
    });
    element.replaceChildren(findable);
  };

  function* place({ layout, children }: Stage, unused: Set<string>): Iterable<void> {
    const { parts, items, sizes } = layout;
    const { origin } = sizes;
    // Items that are made on demand may be new objects for no reason.
    const compares = isEdited || Array.isArray(items.source);
    const areNew = items !== sweptItems;
    sweptItems = items;
    isEdited = false;

    for (const [at, { index, skips }] of parts.entries()) {
      if (!skips) continue;
      const end = Math.min(index + skips, MOST_ROWS);
      const root = rootIn(children[at] as Element);
      let previous = root.firstChild as Element;
      for (let from = index; from < end; ) {
        const slot = from - origin;
        const to = Math.min(origin + (Math.floor(slot / BLOCK_ROWS) + 1) * BLOCK_ROWS, end);
        const name = `${[slot, to - origin]}`;
        const block = blocks.get(name) ?? {
          element: root.ownerDocument.createElement('div'),
          slot,
          items: [],
        };
        const { element } = block;
        blocks.set(name, block);
        unused.delete(name);
        if (areNew || !element.firstChild) write(block, items, from, to, compares);
        if (element.parentNode !== root) previous.after(element);
        previous = element;
        from = to;
        yield;
      }
    }
  }

  return {
    *sweep(stage) {
      const unused = new Set(blocks.keys());
      if (stage) yield* place(stage, unused);
      for (const name of unused) {
        blocks.get(name)?.element.remove();
        blocks.delete(name);
      }
    },
    noteChange({ isEdit }) {
      isEdited ||= isEdit;
    },
  };
}
