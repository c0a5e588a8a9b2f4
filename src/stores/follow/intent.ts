import { eventsOf, pageOf } from '../../dom/geometry.js';
import { scrolls } from '../../dom/scrollers.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';

const OPENS_SECTION = 'details:not([open])>summary,[aria-expanded=false]:not([aria-haspopup])';

/** The text that the reader has selected in the scroller. */
export function selectedText(scroller: Element): string {
  // Chromium keeps a shadow root's selection on that root.
  const selection = (scroller.getRootNode() as Document).getSelection?.() ?? getSelection();
  return !selection?.isCollapsed && selection && scroller.contains(selection.anchorNode)
    ? `${selection}`
    : '';
}

/** Whether the reader is pressing the scroller itself. Writing the offset would undo their drag. */
export function isScrollbarHeld(scroller: Element): boolean {
  return scroller.matches(':active') && !scroller.querySelector(':active');
}

/**
 * Reports input that is about to take the reader away from the followed edge, or back to it.
 * Offsets alone would not tell: Firefox drops the reader's scrolling while a script writes them.
 */
export function watchIntent(
  scroller: Element,
  toward: number,
  leave: () => void,
  comeBack: () => void,
): Stop {
  const events = eventsOf(scroller);
  const pathOf = (event: Event): Element[] => {
    const path = event.composedPath() as Element[];
    return path.slice(0, path.indexOf(scroller)).filter((node) => node.tagName);
  };
  const scrollsThis = (event: Event): boolean =>
    !event.defaultPrevented &&
    (scroller === pageOf(scroller) || scrolls(scroller, false)) &&
    !pathOf(event).some((inner) => scrolls(inner, false));

  return stopAll(
    listen(events, 'wheel', (event: WheelEvent) => {
      const away = -event.deltaY * toward > Math.abs(event.deltaX);
      // With Control the wheel zooms, and with Shift it scrolls sideways.
      if (away && !event.ctrlKey && !event.shiftKey && scrollsThis(event)) leave();
    }),
    listen(events, 'keydown', (event: KeyboardEvent) => {
      const { key } = event;
      if (pathOf(event)[0]?.matches('input,select,:read-write') || !scrollsThis(event)) return;
      if (key === (toward > 0 ? 'End' : 'Home')) comeBack();
      else if ((toward > 0 ? /^(Page|Arrow)Up|Home/ : /^(Page|Arrow)Down|End/).test(key)) leave();
      else if (
        key === ' ' &&
        event.shiftKey === toward > 0 &&
        !pathOf(event)[0]?.matches('button,summary')
      )
        leave();
    }),
    // Captured, to see a section's state before its own handler changes it.
    listen(
      events,
      'click',
      (event) => pathOf(event).some((node) => node.matches(OPENS_SECTION)) && leave(),
      { capture: true },
    ),
  );
}
