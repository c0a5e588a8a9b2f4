import { isReversed, pageOf } from '../geometry.js';
import { impose } from '../impose.js';
import { styleOf } from '../scrollers.js';

/**
 * Moves a scroller's content as a change of its offset would. Animated margins do it: they add no node
 * and no attribute, and unlike a transform they leave sticky and fixed boxes working.
 */
export interface Shift {
  /** How far up the content is, in pixels. */
  size(): number;
  /** How much of that has come off the range. */
  cut(): number;
  /** Returns whether there is a box to move. Bare text has none. */
  set(size: number): boolean;
  /** Moves the right boxes, after some have come or gone. */
  refit(): void;
}

/** The children that margins move in the flow, first to last. It reads no layout. */
function* boxesIn(parent: Element): Generator<HTMLElement> {
  const children = (parent as HTMLSlotElement).assignedElements?.() ?? parent.children;
  for (const child of children as Iterable<HTMLElement>) {
    const { display, position, float } = styleOf(child);
    if (display === 'contents') yield* boxesIn(child);
    else if (
      !/none|inline|table-/.test(display) &&
      /static|relative/.test(position) &&
      float === 'none'
    )
      yield child;
  }
}

/** In a stack the first box takes the others along. In a grid, or side by side, each must be moved. */
function isStack(scroller: Element): boolean {
  const { display, flexDirection } = styleOf(scroller);
  return /flex/.test(display) ? /column/.test(flexDirection) : !/grid/.test(display);
}

export function createShift(scroller: Element): Shift {
  const isPage = scroller === pageOf(scroller);
  let size = 0;
  let boxes: HTMLElement[] = [];
  let animations: Animation[] = [];
  /** Where the first box lies when it is not moved. */
  let home = 0;

  const findBoxes = (): HTMLElement[] => {
    if (isPage) return [scroller.ownerDocument.documentElement];
    if (!isStack(scroller)) return [...boxesIn(scroller)];
    const [first] = boxesIn(scroller);
    return first ? [first] : [];
  };

  const setMargins = (up: number): void => {
    const marginTop = `${-up}px`;
    const marginBottom = `${up}px`;
    const leading = isReversed(scroller) ? { marginBottom } : { marginTop };
    const margins = isPage || isStack(scroller) ? leading : { marginTop, marginBottom };
    for (const animation of animations) animation.cancel();
    animations = up
      ? [
          ...boxes.map((box) => impose(box, margins, 'add')),
          // Safari 27's own anchoring would put the content back.
          impose(scroller, { overflowAnchor: 'none' }),
        ]
      : [];
  };

  const set = (wanted: number, found = wanted ? findBoxes() : []): boolean => {
    const [first] = found;
    if (first && first !== boxes[0]) {
      // The last box may have gone with its margin, and a layout without that would clamp the offset.
      const standIn = impose(first, { marginBottom: `${Math.abs(size) * 2}px` }, 'add');
      home = first.offsetTop;
      standIn.cancel();
    }
    boxes = found;
    size = first ? wanted : 0;
    setMargins(size);
    // A margin that collapses with one inside its box falls short by that one.
    if (first && !isPage && styleOf(scroller).display === 'block') {
      let up = size;
      for (let tries = 2; tries--; ) {
        const miss = first.offsetTop - home + size;
        if (Math.abs(miss) <= 1) break;
        up += miss;
        setMargins(up);
      }
    }
    return size === wanted;
  };

  const refit = (): void => {
    const found = size ? findBoxes() : boxes;
    const areSame = found.length === boxes.length && found.every((box, at) => box === boxes[at]);
    if (!areSame) set(size, found);
  };

  return {
    set,
    refit,
    cut: () => (isPage || isStack(scroller) ? size : 0),
    size() {
      // A feature may ask before the mutation is reported.
      if (size && !isPage && boxesIn(scroller).next().value !== boxes[0]) refit();
      return size;
    },
  };
}
