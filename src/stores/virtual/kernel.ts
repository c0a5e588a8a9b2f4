import { computed, signal, untracked } from '@preact/signals-core';
import { guard } from '../../pool/guard.js';
import { checkIndex, checkListOptions } from '../checks/virtual.js';
import { amountOr } from '../lifecycle/amount.js';
import { describe } from './draw.js';
import { createGoal } from './goal.js';
import { createFinder } from './model/finder.js';
import { type ItemSource, itemsOf } from './model/items.js';
import { emptyLayout, withItems } from './model/layout.js';
import { type Running, run, type Shared } from './passes.js';
import { scrollerOf } from './scroller.js';
import type {
  Arrival,
  ListExtra,
  ListOptionsOf,
  VirtualListOptions,
  VirtualListStore,
  VirtualSeam,
} from './types.js';

/** Mounts only the rows near the view. `ref` goes on the rows' parent, inside whatever scrolls. */
export function createVirtualList<Item, const Extras extends readonly ListExtra[] = []>(
  options: VirtualListOptions<Item> & ListOptionsOf<Extras, Item>,
  ...extras: Extras
): VirtualListStore<Item>;
export function createVirtualList(
  options: VirtualListOptions<unknown> & { role?: unknown },
  ...extras: ListExtra[]
): VirtualListStore {
  checkListOptions(options, extras);
  const revision = signal(0);
  const range = signal<readonly [number, number]>();
  /** The role of the element, where the options do not tell it. */
  const role = signal<string | null>();
  let list: HTMLElement | null = null;
  let running: Running | undefined;
  let given = options.items;

  // `valueOf` reads a signal and leaves anything else as it is.
  const readSource = (): ItemSource<unknown> => options.items.valueOf() as ItemSource<unknown>;
  const redraw = (): void => {
    guard(() => {
      revision.value = revision.peek() + 1;
    });
  };

  const latest = computed(() => {
    revision.value;
    const source = readSource();
    const { layout } = shared;
    if (source === layout.items.source && source.length === layout.items.length) return layout;
    const items = itemsOf(source, options.getKey);
    return withItems(layout, items, options.initialCount ?? 20, seam.squeeze);
  });

  const rows = computed(() => {
    revision.value;
    return describe(latest.value, seam, options.role ?? role.value);
  });

  const shared: Shared = {
    layout: emptyLayout(itemsOf([]), amountOr(options.estimate, 50, 1)),
    latest: () => latest.peek(),
    draw: redraw,
    show(indexes, prepare) {
      const ends = indexes.length ? ([indexes[0], indexes.at(-1)] as [number, number]) : undefined;
      if (`${ends}` === `${range.peek()}`) return;
      prepare();
      guard(() => {
        range.value = ends;
      });
    },
  };

  const seam: VirtualSeam = {
    steps: [],
    overscan: 200,
    find: createFinder(),
    schedule: () => running?.schedule(),
    relabel: redraw,
    scrollToIndex: (index, how = {}) =>
      new Promise<boolean>((done) => {
        checkIndex(index, how, seam);
        shared.goal?.giveUp();
        if (Number.isNaN(Number(index))) return done(false);
        shared.goal = createGoal(Math.max(Math.floor(index), 0), how, seam, done);
        if (list) shared.goal.take(scrollerOf(list, seam.horizontal));
      }) as Arrival,
  };
  for (const extra of new Set(extras)) extra.extend(seam, options as never);

  return {
    rows,
    range,
    scrollToIndex: seam.scrollToIndex,
    update: () =>
      untracked(() => {
        for (const steps of seam.steps) steps.update?.();
        const isReplaced = options.items !== given;
        given = options.items;
        if (isReplaced || readSource().length !== latest.value.items.length) redraw();
      }),
    ref: (element) =>
      untracked(() => {
        if (element && element === list) return running?.rendered();
        running?.stop();
        if (list && !element) shared.goal?.giveUp();
        list = element as HTMLElement | null;
        running = list ? run(list, seam, shared) : undefined;
        running?.schedule();
        if (list?.getAttribute('role') === 'feed') role.value = 'feed';
      }),
  };
}
