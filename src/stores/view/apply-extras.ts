import type { ExtraFor } from '../lifecycle/extra.js';

export interface Layered {
  /**
   * Where one of Scrollet's own extras lies beneath those of users, which have no depth. The
   * deepest wraps `observe` first, and so is nearest to the browser. Not public.
   */
  depth?: number;
}

/** Runs each extra once, by depth and so whatever their order, and adds what it gives to the store. */
export function applyExtras<Seam>(
  store: object,
  seam: Seam,
  options: object,
  extras: (ExtraFor<Seam> & Layered)[],
): void {
  for (const extra of new Set(extras.sort((a, b) => (b.depth ?? 0) - (a.depth ?? 0)))) {
    // `list.map(createInView)` passes an index and the list, which are no extras.
    Object.assign(store, extra.extend?.(seam, options as never));
  }
}
