import { type Stop, subscribe } from './subscribe.js';

let delivering = false;

/** Calls the listener after layout and before paint, once however many of its targets resized. */
export function observeResize(
  target: Element,
  listener: () => void,
  box?: ResizeObserverBoxOptions,
): Stop {
  return subscribe<Element, ResizeObserverEntry>(
    window,
    'ResizeObserver',
    (deliver) =>
      globalThis.ResizeObserver &&
      new ResizeObserver((entries) => {
        delivering = true;
        deliver(entries, (entry) => [entry.target]);
        delivering = false;
      }),
    target,
    listener,
    { box },
  );
}

/**
 * Runs now, or in the next frame during a resize delivery: app code that changed a size there
 * would raise a "ResizeObserver loop" error.
 */
export function outsideResize(run: () => void): void {
  if (delivering) requestAnimationFrame(run);
  else run();
}
