import { styleOf } from './scrollers.js';

/** How far an element's own transform moves it down, as while it slides in. */
export function slideOf(element: Element): number {
  const { transform, translate } = styleOf(element);
  return new DOMMatrix(transform).f + (parseFloat(translate?.split(' ')[1] as string) || 0);
}

/** How far below its place an element reaches, by a slide or by being scaled up. */
function overhangOf(box: HTMLElement): number {
  if (!box.clientHeight) return 0;
  return slideOf(box) + (box.getBoundingClientRect().height - box.offsetHeight) / 2;
}

/**
 * A row that slides in lengthens the content, and as it eases it pulls the offset in, unseen by any
 * observer. Returns a function that tells how far the rows that are animated now have eased since.
 */
export function noteSlides(scroller: Element): () => number {
  const easers: (() => number)[] = [];
  for (const { effect, playState } of (scroller.getRootNode() as Document).getAnimations?.() ??
    []) {
    const box = (effect as KeyframeEffect).target as HTMLElement;
    const before = playState !== 'finished' && scroller.contains(box) ? overhangOf(box) : 0;
    if (before > 0) easers.push(() => Math.min(before, before - overhangOf(box)));
  }
  return () => Math.max(0, ...easers.map((eased) => eased()));
}
