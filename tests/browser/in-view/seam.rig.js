import { log } from './view.rig.js';

/** An extra of a user's own, which wraps `seam.observe` as the manual does. */
export const wrapping = (wrap) => ({
  extend(seam) {
    seam.observe = wrap(seam.observe);
  },
});

/** The manual's example. */
export const opaqueOnly = wrapping(
  (observe) =>
    (element, report, ...view) =>
      observe(
        element,
        (shows, entry) => report(shows && getComputedStyle(element).opacity !== '0', entry),
        ...view,
      ),
);

/** Logs each observation with what it was given, each report, and each stop. */
export const spy = wrapping((observe) => (element, report, root, margin, threshold) => {
  log.push(`observe ${element.id} ${root?.id} ${margin} ${threshold}`);
  const tell = (shows, entry) => {
    log.push(`${shows} ${entry.target.id}`);
    report(shows, entry);
  };
  const stop = observe(element, tell, root, margin, threshold);
  return () => {
    log.push('stop');
    stop();
  };
});

/** Puts its own `margin` or `threshold` in place of the kernel's. */
export const overriding = (own) =>
  wrapping(
    (observe) => (element, report, root, margin, threshold) =>
      observe(element, report, root, own.margin ?? margin, own.threshold ?? threshold),
  );

/** Starts one of the three kernels on an element. Returns the store, and whether it has answered. */
export function startKernel(name, element, options, list) {
  let asked = false;
  const load = () => {
    asked = true;
    return new Promise(() => {});
  };
  const store = core[name](
    { ...(name === 'createDwell' && { delay: 0 }), load, ...options },
    ...list,
  );
  store.ref(element);
  return { store, answered: () => (store.inView ?? store.seen)?.value ?? asked };
}

export const ordersOf = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((first, at) =>
        ordersOf(list.filter((_, index) => index !== at)).map((rest) => [first, ...rest]),
      );
