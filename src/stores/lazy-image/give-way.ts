import { styleOf } from '../../dom/scrollers.js';
import { observeResize } from '../../pool/resize.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';

const RIGID = '--scrollet-shrink';

/** Keeps a flex item from shrinking. Without the variable, the app's style sheets decide. */
export const KEEPS_SIZE: Record<string, string> = {
  [RIGID]: '0',
  flexShrink: `var(${RIGID},revert-layer)`,
};

/**
 * Lets a box with `KEEPS_SIZE` shrink once it is as wide as its flex row, where it would leave no
 * room for the others. CSS cannot compare the two widths.
 */
export function giveWayInRow(box: HTMLElement): Stop {
  const view = windowOf(box);
  let stopResize: Stop | undefined;

  const check = (): void => {
    const row = box.parentElement;
    if (!row) return;
    const style = styleOf(row);
    const isFlexRow = /flex/.test(style.display) && /row/.test(style.flexDirection);
    // In a carousel, the others are a scroll away.
    if (!isFlexRow || /auto|scroll/.test(style.overflowX)) return;
    // Changing a size inside a resize delivery would raise a "ResizeObserver loop" error.
    stopResize ??= observeResize(box, () => {
      frame = view.requestAnimationFrame(check);
    });
    const room = row.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    const fillsRow = room > 0 && box.offsetWidth > room - 1;
    if (!fillsRow) return;
    // An image that has not loaded would hold it open.
    if (styleOf(box).minWidth === 'auto') box.style.minWidth = '0';
    box.style.removeProperty(RIGID);
  };

  // Still before the first paint, but mounting forces no layout.
  let frame = view.requestAnimationFrame?.(check);
  return () => {
    view.cancelAnimationFrame?.(frame);
    stopResize?.();
  };
}
