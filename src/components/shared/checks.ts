import { isServer } from './is-server.js';

declare const process: { env: { NODE_ENV?: string } };

/**
 * In development, a ref that complains unless it is given an element. A production build drops
 * it; the `try` is for pages with no bundler, where `process` does not exist.
 */
export function checkChildTakesRef(): ((node: Element | null) => void) | undefined {
  try {
    if (process.env.NODE_ENV !== 'production' && !isServer()) {
      let taken = false;
      queueMicrotask(() => {
        if (taken) return;
        console.error(
          'Scrollet: the child of <Waypoint> takes no ref. It must be an element, or a component that passes `ref` or `innerRef` on to one.',
        );
      });
      return (node) => {
        taken ||= !!node?.nodeType;
      };
    }
  } catch {}
}
