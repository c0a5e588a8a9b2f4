// Messages about misuse. A production build empties these functions and then drops the calls.
// The `try` is for pages with no bundler, where `process` does not exist.

import { isServer } from './host/is-server.js';

declare const process: { env: { NODE_ENV?: string } };

/** The stores that were found in order, or have been complained about. */
const settled: WeakSet<object> = /*#__PURE__*/ new WeakSet();

export function noteChildElement(waypoint: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') settled.add(waypoint);
  } catch {}
}

export function checkChildTakesRef(waypoint: object, child: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && child && !isServer()) {
      // By then the render is committed and its refs are filled.
      queueMicrotask(() => {
        if (settled.has(waypoint)) return;
        settled.add(waypoint);
        console.error(
          'Scrollet: the child of <Waypoint> takes no ref. It must be an element, or a component that passes `ref` or `innerRef` on to one.',
        );
      });
    }
  } catch {}
}

export function checkNoMax(follow: object, props: object): void {
  try {
    if (process.env.NODE_ENV !== 'production' && 'max' in props && !settled.has(follow)) {
      settled.add(follow);
      console.error(
        'Scrollet: <Follow> ignores `max`, as Preact owns its rows. Render fewer instead.',
      );
    }
  } catch {}
}
