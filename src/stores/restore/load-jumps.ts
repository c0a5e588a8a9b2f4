// Although restoration is off, WebKit goes to a URL's hash once it has parsed a reloaded page, and
// to the start on a return from its cache.
import { clamp, scrollRange } from '../../dom/geometry.js';
import { linkTargetIn } from '../../dom/link-target.js';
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

/** A hash, and the element that it names. */
interface Link {
  hash: string;
  target?: Element | null;
}

/** Whether the page is where a link would put it or, given an offset, is gliding there from it. */
function wentTo(page: Element, { hash, target }: Link, from: number = page.scrollTop): boolean {
  const { scrollTop: offset, clientHeight } = page;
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
  /** Any other hash is one that the app has set since. */
  let shownHash = view.location.hash;
  let stopExpecting: Stop | undefined;

  const expectJump = async ({ persisted }: Partial<PageTransitionEvent>): Promise<void> => {
    if (persisted) {
      shownHash = view.location.hash;
      onReturn();
    } else if (!shownHash) return;
    const from = page.scrollTop;

    const hasJumped = (): boolean => {
      const { hash } = view.location;
      const shown: Link = { hash: shownHash, target: view.document.querySelector(':target') };
      const wentToStart = persisted && !page.scrollTop;
      if (hash === shownHash) return wentToStart || wentTo(page, shown, from);
      // An app that sets a hash may well scroll there, and that looks the same as a jump.
      const setByApp: Link = { hash, target: linkTargetIn(page, hash) };
      return wentTo(page, shown) && !wentTo(page, setByApp);
    };
    const look = (): void => {
      if (hasJumped()) onJump();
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
    () => stopExpecting?.(),
  );
}
