import { eventsOf, pageOf } from '../../dom/geometry.js';
import { MOVED } from '../../dom/moves/move-to.js';
import { styleOf } from '../../dom/scrollers.js';
import { watchChildren } from '../../dom/watch-children.js';
import { type Change, observeChanges, observeView } from '../../pool/changes.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { pathOf } from './scroller.js';

export interface Listeners {
  /** Something may have moved, or changed. */
  changed(): void;
  /** The scroller has scrolled. */
  scrolled(): void;
  /** These boxes have changed size. It is called in a resize delivery. */
  resized(changes: Change[]): void;
  /** One of our moves has set the offset. */
  moved(): void;
}

export interface Watch {
  /** Watches the list in this scroller, as it now lies. Returns whether that is news. */
  aim(scroller: Element): boolean;
  stop: Stop;
}

/** The boxes whose sizes decide where a list lies: those around it, and all that precede them. */
function boxesAround(list: Element, scroller: Element): Element[] {
  const boxes: Element[] = [];
  for (const around of pathOf(list)) {
    if (around === scroller) break;
    for (let box: Element | null = around; box; box = box.previousElementSibling) boxes.push(box);
  }
  return [...boxes, scroller];
}

/** Hears of all that concerns a list. It reads no layout, and changes elsewhere go no further. */
export function watchList(list: HTMLElement, on: Listeners): Watch {
  const view = windowOf(list);
  let scroller = pageOf(list);
  let boxes: Element[] = [];
  let path: Node[] = [];
  let stopAimed: Stop | undefined;

  /** The page is too much to hear all of. What precedes a list on it reports by its size. */
  const isNear = (node: Node): boolean =>
    (scroller === pageOf(list) ? list : scroller).contains(node);

  /** A box before the list that is out of the flow, such as a progress bar, does not move it. */
  const movesList = (box: Element): boolean =>
    path.includes(box) || (boxes.includes(box) && !/fixed|absolute/.test(styleOf(box).position));

  const onResize = (changes: Change[] = []): void => {
    const own = changes.filter(({ target }) => isNear(target) || movesList(target as Element));
    if (own.length) on.resized(own);
  };

  const onMutation = (changes: Change[] = []): void => {
    const concernsList = ({ target, type, addedNodes }: Change): boolean =>
      isNear(target) ||
      (type === 'childList' &&
        path.includes(target) &&
        // Moving a scroller in the DOM resets its offset, with no event.
        (aim(scroller) || [...(addedNodes ?? [])].some((node) => path.includes(node))));
    if (changes.some(concernsList)) on.changed();
  };

  const aim = (next: Element): boolean => {
    const around = boxesAround(list, next);
    path = pathOf(list);
    if (around.length === boxes.length && around.every((box, at) => box === boxes[at]))
      return false;
    scroller = next;
    boxes = around;
    stopAimed?.();
    stopAimed = stopAll(
      ...boxes.map((box) =>
        box === scroller
          ? observeView(box, onResize)
          : observeChanges('ResizeObserver', box, onResize),
      ),
      // Mutations in a shadow root do not reach the document.
      ...[list, scroller].map((box) => observeChanges('MutationObserver', box, onMutation)),
      listen(eventsOf(scroller), 'scroll', on.scrolled),
      listen(eventsOf(scroller), MOVED, on.moved),
    );
    return true;
  };

  /** A box around the list that moves inside the known scroller has taken its place. */
  const isInner = (target: unknown): boolean =>
    target !== scroller && boxes.includes(target as Element) && path.includes(target as Element);

  const stop = stopAll(
    watchChildren(list),
    observeChanges('MutationObserver', view.document.documentElement, (changes) =>
      onMutation(changes),
    ),
    listen(view, 'scroll', ({ target }) => isInner(target) && on.changed(), true),
    listen(view, MOVED, ({ target }) => isInner(target) && on.moved(), true),
    listen(view, 'resize', on.changed),
    listen(list, 'focusin', on.changed),
    () => stopAimed?.(),
  );
  aim(scroller);
  return { aim, stop };
}
