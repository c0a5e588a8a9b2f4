import { type Stop, subscribe } from './subscribe.js';

let deliveries = 0;
let delivering = false;

/**
 * Calls the listener after layout and before paint. It is given the number of the delivery, so
 * that a listener with many targets can act once.
 */
export function observeResize(
  target: Element,
  listener: (delivery: number) => void,
  box?: ResizeObserverBoxOptions,
): Stop {
  return subscribe<Element, number>(
    window,
    'ResizeObserver',
    (deliver) =>
      window.ResizeObserver &&
      new window.ResizeObserver((entries) => {
        deliveries++;
        delivering = true;
        for (const entry of entries) deliver(deliveries, entry.target);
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
