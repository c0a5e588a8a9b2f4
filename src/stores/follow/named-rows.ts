import { rectOf, scaleOf, viewTopOf } from '../../dom/geometry.js';

/** The rows that have a key, but for a virtual list's headers, which are not where they show. */
export function namedRows(scroller: Element): HTMLElement[] {
  return [...scroller.querySelectorAll<HTMLElement>('[data-row]:not([data-header])')];
}

/** The row with a key, or whether a virtual list has it and is about to mount it. */
export function findRow(scroller: Element, key: string): HTMLElement | boolean {
  return (
    scroller.querySelector<HTMLElement>(`[data-row="${CSS.escape(key)}"]`) ??
    [...scroller.querySelectorAll('[data-virtual]')].some(
      (list) =>
        !list.dispatchEvent(new CustomEvent('scrollet:seek', { detail: key, cancelable: true })),
    )
  );
}

/** How far below the top of the view a row starts, in layout pixels. `NaN` if it is hidden or empty. */
export function topIn(scroller: Element, row: Element): number {
  const { top, height } = rectOf(row);
  return height ? (top - viewTopOf(scroller)) / scaleOf(scroller) : NaN;
}
