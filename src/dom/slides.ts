/** Where the bottom of an element shows, against where it lies. Only changes in it mean anything. */
function reachOf(box: HTMLElement, scroller: Element): number {
  const shown = box.getBoundingClientRect().bottom + scroller.scrollTop;
  return shown - box.offsetTop - box.offsetHeight;
}

/**
 * A row that slides in lengthens the content, and as it eases it pulls the offset in, unseen by any
 * observer. Returns a function that tells how far the rows that are animated now have eased since.
 */
export function noteSlides(scroller: Element): () => number {
  const easers: (() => number)[] = [];
  for (const { effect } of (scroller.getRootNode() as Document).getAnimations?.() ?? []) {
    const box = (effect as KeyframeEffect).target as HTMLElement;
    // Not typing dots, which go on for ever, nor words that fade in, of which there are many.
    const mayBeRow =
      scroller.contains(box) && box.clientHeight && effect?.getTiming().iterations === 1;
    if (!mayBeRow || box === scroller) continue;
    const before = reachOf(box, scroller);
    easers.push(() => (box.offsetParent ? before - reachOf(box, scroller) : 0));
  }
  return () => Math.max(0, ...easers.map((eased) => eased()));
}
