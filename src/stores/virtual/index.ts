import { signal } from '@preact/signals-core';
import { pageOf } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/media.js';
import { nearestScroller } from '../../dom/scrollers.js';
import { observeChanges } from '../../pool/changes.js';
import { intercept } from '../../pool/events.js';
import { restResize } from '../../pool/rest-resize.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkIndex, checkList } from '../checks/virtual.js';
import type { ExtraFor, OptionsOf } from '../lifecycle/extra.js';
import { lookDown } from './axis.js';
import { rowsInUse } from './in-use.js';
import { createItems } from './items.js';
import { FAR, MOST_DRAWS, NEAR, SMOOTH_FRAMES } from './limits.js';
import { survey } from './survey.js';
import type {
  RowKey,
  VirtualListOptions,
  VirtualListStore,
  VirtualRow,
  VirtualSeam,
} from './types.js';

/** Mounts only the rows near the view. `ref` goes on the rows' parent, inside whatever scrolls. */
export function createVirtualList<Item, const Extras extends readonly ExtraFor<VirtualSeam>[] = []>(
  options: VirtualListOptions<Item> & OptionsOf<Extras>,
  ...extras: Extras
): VirtualListStore<Item> {
  const seam: VirtualSeam = { length: 'height', look: lookDown };
  for (const extra of new Set(extras)) extra.extend(seam, options as never);
  const range = signal<[number, number]>();

  let list: HTMLElement;
  let scroller: Element;
  let stops: Stop[] = [];
  let keys: RowKey[] = [];
  let drawnKeys = keys;
  /** The index of the row that a follow extra is looking for. */
  let sought = -1;
  /** Where `scrollToIndex` is going, and in how many frames. */
  let goal: number | undefined;
  let goalView: number;
  let frames = 0;
  /** What is held still, best first, and where it lay in the content. The list stands for its end. */
  let marks: [Element, number][] = [];
  /** Where the list began in the content, if that was in view. */
  let listStart: number;
  let lastOffset: number;
  let wasAtEnd: boolean;
  /** Whether the rows being drawn are those that the last pass asked for. */
  let asked: boolean;
  /** While a pass is due: the offset before others answered the same change. */
  let early: number | undefined;
  let resizing: boolean | undefined;
  let draws = 0;

  const [rows, update, sizeAt, placeOf, measure, mount, absorb] = createItems(
    options,
    seam,
    (next, reordered) => {
      sought = next.indexOf(keys[sought] as RowKey);
      keys = next;
      asked = false;
      // Holding a row that was sorted elsewhere would drag the view along.
      if (reordered) marks = [];
    },
  );

  const nextFrame = (): unknown =>
    draws++ ||
    windowOf(list).requestAnimationFrame(() => {
      draws = 0;
      frames &&= frames - 1;
      schedule();
    });

  /** The offset that keeps what is being read still. */
  const hold = (children: HTMLElement[]): number => {
    // A renderer skips a style that equals the one it last wrote, which need not be the current.
    if (asked) absorb(children, 0);
    const [offset, span, size, edgesOf] = seam.look(scroller);
    const mark = marks.find((each) => each[0].isConnected);
    // An offset that the browser pulled in to the end is no move.
    const moved = offset < lastOffset && Math.abs(span - offset) < 2 ? 0 : offset - lastOffset;
    let shift = mark ? edgesOf(mark[0])[mark[0] === list ? 1 : 0] + offset - mark[1] : 0;
    // Someone else has made up for the shift.
    if (moved && Math.abs(moved - shift) < 1) return offset;
    if (moved && mark && frames) goal = undefined;
    // Someone else has answered this change, or has jumped elsewhere.
    if (!asked && (offset !== early || Math.abs(moved) > size || (moved && !offset))) return offset;
    if (
      // What is above the list and in view is being read too, so it may push the list along.
      Math.abs(edgesOf(list)[0] + offset - listStart - shift) < 1 ||
      // Writing the offset would end a fling or a smooth scroll.
      (asked && offset > 0 && absorb(children, shift)) ||
      // Going up from the end would be taken for the reader leaving it.
      (wasAtEnd && shift < 0)
    )
      shift = 0;
    return lastOffset + moved + shift;
  };

  /** Notes what is in view, and asks for the rows that are missing. Returns whether there are any. */
  const fill = (
    current: VirtualRow<Item>[],
    children: Element[],
    target: number,
    goalIndex: number,
  ): boolean => {
    const [offset, span, size, edgesOf] = seam.look(scroller);
    const edges = children.map(edgesOf);
    const [top, bottom] = edgesOf(list);
    const [shown, from, start, landing] = survey(current, edges, top, size, placeOf, measure);
    const visible = shown.map((place) => (current[place] as VirtualRow<Item>).index);
    if (visible.includes(sought)) sought = -1;
    const kept = [from, sought, goalIndex, seam.keep?.(from), ...rowsInUse(list, current)];

    const within = (reach: number): number[] => {
      const indexes = [...kept] as number[];
      // An empty row counts as a pixel, so that a list of them is not mounted whole.
      for (let index = from, at = start; at < size + reach; at += sizeAt(index++) || 1)
        indexes.push(index);
      for (let index = from, at = start; index && at > -reach; at -= sizeAt(index) || 1)
        indexes.push(--index);
      return indexes.filter((index) => index in keys);
    };
    const lacks = within(NEAR).some((index) => placeAmong(current, index) < 0);

    // What rounding took from a correction is carried over, so that errors never add up.
    const origin = Math.abs(target - offset) < 1 ? 2 * offset - target : offset;
    lastOffset = offset;
    // Kept off the rows, the browser's anchoring would hold what shows below them instead.
    // Written only to change it, as happy-dom reports every write as a mutation.
    if (!list.style.overflowAnchor !== bottom < size)
      list.style.overflowAnchor = bottom < size ? '' : 'none';
    // A reversed column has its end at 0.
    wasAtEnd = offset ? span - offset < 2 : top < -size;
    listStart = top < 0 ? NaN : top + offset;
    // A scroll to the end must arrive there, however much the rows on the way differ.
    const nearsEnd =
      wasAtEnd ||
      (asked && marks[0]?.[0] === list) ||
      (landing === current.at(-1) && top < -10 * FAR);
    marks =
      bottom < 1 || (lacks && top < 0 && nearsEnd)
        ? [[list, bottom + origin]]
        : top < (lacks ? 0 : size / 2)
          ? shown.map((place) => [
              children[place] as Element,
              (edges[place] as [number, number])[0] + origin,
            ])
          : [];

    asked = lacks && draws < MOST_DRAWS;
    if (asked) {
      nextFrame();
      if (resizing) restResize(windowOf(list));
      mount(within(FAR), from, start - top);
    } else {
      const ends = visible.length ? ([visible[0], visible.at(-1)] as [number, number]) : undefined;
      if (`${ends}` !== `${range.peek()}`) range.value = ends;
    }
    return lacks;
  };

  const placeAmong = (current: VirtualRow<Item>[], index: number): number =>
    current.findIndex((row) => row.index === index && !row.skips);

  const pass = (): void => {
    const current = rows.peek();
    const children = [...list.children] as HTMLElement[];
    // The renderer has yet to catch up.
    if (
      `${current.map((row) => row.attributes['data-row'])}` !==
      `${children.map((row) => row.dataset.row)}`
    )
      return;
    if (keys !== drawnKeys) {
      // By how many items the list grew before the rows being read, and after them.
      const index = current.find((row) => !row.skips)?.index as number;
      const before = drawnKeys.indexOf(keys[index] as RowKey);
      if (before >= 0)
        list.dispatchEvent(
          new CustomEvent('scrollet:rows', {
            bubbles: true,
            detail: [index - before, keys.length - drawnKeys.length - index + before],
          }),
        );
      drawnKeys = keys;
    }
    if (!list.getClientRects()[0]) return;
    checkList(list);
    attach();

    let target = hold(children);
    const [offset, , size, edgesOf, jump] = seam.look(scroller);
    const goalIndex = Math.min(goal as number, keys.length - 1);
    const goalRow = children[placeAmong(current, goalIndex)];
    if (goalRow) {
      const [start, end] = edgesOf(goalRow);
      // One step a frame, of a share that slows the move toward its end.
      const share = frames && draws ? 0 : 3 / (frames + 3);
      target = offset + (start - goalView * (size - end + start)) * share;
      nextFrame();
    }
    if (Math.abs(target - offset) > 0.5) jump(target);
    // Told at once, as among the changes to the spacers a follow would take the jump for a clamp.
    if (goalRow) scroller.dispatchEvent(new CustomEvent('scroll'));
    if (!fill(current, children, target, goalIndex) && goalRow && !frames) goal = undefined;
  };

  /** A pass waits until all who heard of the same change have moved the offset. */
  const schedule = (): void => {
    if (!list || early !== undefined) return;
    [early] = seam.look(scroller);
    queueMicrotask(() => {
      if (list) pass();
      early = resizing = undefined;
    });
  };

  /** What scrolls can change, as a box scrolls only once its content overflows. */
  const attach = (): void => {
    const found = list && (nearestScroller(list, seam.length === 'width') ?? pageOf(list));
    if (list && found === scroller) return;
    for (const stop of stops) stop();
    stops = [];
    scroller = found;
    marks = [];
    if (!list) return;
    stops = [
      observeChanges('MutationObserver', found, schedule),
      // The rows are in the flow, so the list's own size tells of theirs.
      ...[list, found, ...found.children].map((box) =>
        observeChanges('ResizeObserver', box, () => {
          resizing = true;
          schedule();
        }),
      ),
      ...['scroll', 'resize', 'focusin'].map((type) =>
        intercept(found === pageOf(list) ? windowOf(list) : found, type, schedule),
      ),
      // The browser would glide to where the end was before the rows on the way were measured.
      intercept(found, 'keydown', (event: KeyboardEvent) => {
        const [, span, , , jump] = seam.look(scroller);
        if (event.target === scroller && event.key === 'End') jump(span);
        if (event.target === scroller && event.key === 'Home') jump(-span);
      }),
      intercept(list.ownerDocument, 'selectionchange', schedule),
      intercept(list, 'scrollet:seek', (event: CustomEvent) => {
        rows.peek();
        sought = keys.findIndex((key) => `${key}` === event.detail);
        if (sought >= 0) event.preventDefault();
        schedule();
      }),
    ];
    if (resizing) restResize(windowOf(list));
  };

  return {
    rows,
    range,
    update,
    scrollToIndex: (index, how) => {
      checkIndex(index);
      goal = Math.max(index, 0);
      goalView = how?.view ?? 0;
      frames = how?.behavior === 'smooth' && !prefersReducedMotion() ? SMOOTH_FRAMES : 0;
      marks = [];
      schedule();
    },
    ref: (element) => {
      if (element !== list) scroller = undefined as never;
      list = element as HTMLElement;
      attach();
      if (!list) return;
      list.dataset.virtual = '';
      // At once, so that nobody sees the shift that a spacer is about to take up.
      if (asked) pass();
      schedule();
    },
  };
}
