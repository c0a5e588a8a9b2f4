// A production build empties these functions and then drops the calls.
// The `try` is for pages with no bundler, where `process` does not exist.

import { checkExtras } from './extras.js';

declare const process: { env: { NODE_ENV?: string } };

/** The scrollers that have been complained about. */
const told: WeakSet<Element> = /*#__PURE__*/ new WeakSet();

export function checkFollowExtras(options: object, extras: readonly unknown[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkExtras(options, extras, {
        afterTurn: 'turnAtTop',
        behavior: 'smoothMoves',
        edge: 'eitherEdge',
        initial: 'openInPlace',
        initialBehavior: 'smoothMoves',
        limit: 'limitFollow',
        max: 'capRows',
        onChange: 'reportFollowing',
        onPlace: 'places',
        openAt: 'places',
        peek: 'turnAtTop',
        rows: 'countUnread',
        scroll: 'smoothMoves',
      });
    }
  } catch {}
}

export function checkEdge(options: { edge?: string }): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !/^(top|bottom)$/.test(options.edge || 'top')) {
      console.error(`Scrollet: \`edge\` must be "top" or "bottom", not "${options.edge}".`);
    }
  } catch {}
}

/** A scroller with no height shows only once its rows have pushed it past the window. */
export function checkHeight(scroller: Element): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !told.has(scroller)) {
      const view = scroller.ownerDocument.defaultView as Window;
      const { clientHeight, scrollHeight, lastElementChild } = scroller;
      const { overflowY, maxHeight, paddingBottom } = view.getComputedStyle(scroller);
      const below =
        scroller.getBoundingClientRect().bottom -
        (lastElementChild ?? scroller).getBoundingClientRect().bottom;
      const fitsRows = scrollHeight <= clientHeight && below < parseFloat(paddingBottom) + 32;
      if (
        clientHeight > view.innerHeight &&
        fitsRows &&
        maxHeight === 'none' &&
        /auto|scroll/.test(overflowY)
      ) {
        told.add(scroller);
        console.error(
          'Scrollet: this scroller grows with its rows, so there is nothing to follow. Give it a height, or in a flex column `flex: 1; min-height: 0`.',
          scroller,
        );
      }
    }
  } catch {}
}

export function checkPlace(place: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && place != null) {
      const { row, offset } = place as Record<string, unknown>;
      const isKey = (value: unknown): boolean => /string|number/.test(typeof value);
      if (!isKey(place) && !(isKey(row) && Number.isFinite(offset))) {
        console.error(
          "Scrollet: `openAt` must be a row's key or a place from `onPlace`, as { row, offset }. Opening as with none.",
          place,
        );
      }
    }
  } catch {}
}
