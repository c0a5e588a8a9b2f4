import { lastInFlow } from '../../dom/flow.js';
import { impose } from '../../dom/impose.js';

/** Blank space after a scroller's last row. */
export interface Space {
  /** In pixels. */
  size: number;
  /** Sets its size. It goes into the flow that `row` is in. */
  set(size: number, row?: Element): void;
}

/** An animated margin adds no node and no attribute that a framework could stumble over. */
export function createSpace(scroller: Element): Space {
  let margin: Animation | undefined;
  let holder: Element | undefined;
  const space: Space = {
    size: 0,
    set(size, row) {
      // Found first, as a layout with no space would pull the offset in.
      const last = size > 0 && row ? lastInFlow(scroller, row) : undefined;
      // WebKit loses an animation that replaces an equal one.
      if (last === holder && size === space.size) return;
      holder = last;
      margin?.cancel();
      space.size = last ? size : 0;
      margin = last && impose(last, { marginBottom: `${size}px` }, 'add');
    },
  };
  return space;
}
