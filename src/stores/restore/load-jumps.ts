// Although restoration is off, WebKit goes to a URL's hash once it has parsed a reloaded page, and
// to the start on a return from its cache.
import { clamp, scrollRange } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import { insetOf } from '../../dom/moves/landing.js';
import { SLACK } from '../../dom/moves/who-moved.js';
import { styleOf } from '../../dom/scrollers.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { type View, windowOf } from '../../pool/window.js';

/** Not by `distanceTo`, as the browser leaves no room for a list's stuck header. */
function landingOf(target: Element, page: Element): number {
  const inset = insetOf(page, target, 'top', page.clientHeight);
  return clamp(page.scrollTop + target.getBoundingClientRect().top - inset, ...scrollRange(page));
}

/** Whether the page is where its hash would put it or, given an offset, is gliding there from it. */
function wentToHash(page: Element, hash: string, from: number = page.scrollTop): boolean {
  const { scrollTop: offset, clientHeight, ownerDocument } = page;
  const target = ownerDocument.querySelector(':target');
  if (!target && !/^#top$/i.test(hash)) return false;
  const landing = target ? landingOf(target, page) : 0;
  // An inline target lands by its line, and an empty one by what follows it.
  const slack = target && styleOf(target).display === 'inline' ? clientHeight : SLACK;
  const isOnTheWay = (offset - from) * (landing - offset) > 0;
  const isGliding = isOnTheWay && styleOf(page).scrollBehavior === 'smooth';
  return isGliding || Math.abs(offset - landing) <= slack;
}

/** The jump is a task that may wait behind the next frame, and a smooth one shows two frames later. */
async function jumpHasShown(view: View): Promise<void> {
  const frame = (): Promise<number> => new Promise((done) => view.requestAnimationFrame(done));
  await frame();
  await new Promise((done) => view.setTimeout(done));
  await frame();
  await frame();
}

/**
 * Reports the browser's jumps as a page is shown. A move to anywhere else is the app's.
 * `onReturn` runs first, for a page that comes from the cache.
 */
export function watchLoadJumps(page: Element, onReturn: () => void, onJump: () => void): Stop {
  const view = windowOf(page);
  let shownHash = view.location.hash;
  /** Whether the app has navigated to another hash. A rewrite of the URL fires no `popstate`. */
  let hasGoneOn = false;
  let stopExpecting: Stop | undefined;

  const expectJump = async ({ persisted }: Partial<PageTransitionEvent>): Promise<void> => {
    const hasHashToJumpTo = shownHash !== '' || view.location.hash !== '';
    if (persisted) {
      shownHash = view.location.hash;
      hasGoneOn = false;
      onReturn();
    } else if (!hasHashToJumpTo) return;
    const from = page.scrollTop;

    const hasJumped = (): boolean => {
      // An app that rewrites the URL may well scroll too, so only a landing on the target counts.
      if (view.location.hash !== shownHash) return wentToHash(page, shownHash);
      const wentToStart = persisted && !page.scrollTop;
      return wentToStart || wentToHash(page, shownHash, from);
    };
    const look = (): void => {
      if (!hasGoneOn && hasJumped()) onJump();
    };

    stopExpecting?.();
    const stop = listenToScroll(page, look);
    stopExpecting = stop;
    look();
    await jumpHasShown(view);
    stop();
  };

  return stopAll(
    listen(view, 'DOMContentLoaded', expectJump),
    listen(view, 'pageshow', expectJump),
    listen(view, 'popstate', () => {
      hasGoneOn ||= view.location.hash !== shownHash;
    }),
    () => stopExpecting?.(),
  );
}
