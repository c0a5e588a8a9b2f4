import { answerSeeks, type Growth, tellGrowth } from '../../dom/moves/lists.js';
import { tellMoved } from '../../dom/moves/move-to.js';
import { restResize } from '../../pool/rest-resize.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkItems, checkLines, checkList } from '../checks/virtual.js';
import { isDrawn, sizeSpacers } from './draw.js';
import { createFiller, type Findings, lacksRows } from './fill.js';
import type { Goal } from './goal.js';
import { type Bearings, type Held, hold, takeBearings } from './hold.js';
import { createKeeper } from './keep.js';
import { headOf, tailOf } from './model/growth.js';
import type { Change, Layout } from './model/layout.js';
import { followMarks } from './model/marks.js';
import { type Edges, hasSize, measure, type Scene, type Stage } from './scene.js';
import { scrollerOf } from './scroller.js';
import { extentsOf, rememberSizes, spotOf, surveyOf } from './survey.js';
import type { VirtualSeam } from './types.js';
import { watchList } from './watch.js';

/** Rows that never settle must not hang the page: further draws wait for the next frame. */
const MOST_DRAWS = 50;

/** What a list's passes share with its store. */
export interface Shared {
  /** The layout as of the last pass. */
  layout: Layout;
  goal?: Goal;
  /** That layout with the newest items, which is what the renderer is given. */
  latest(): Layout;
  /** Tells the renderer of a new `layout`. */
  draw(): void;
  /** Publishes the indexes in view. `prepare` runs first if that is a change. */
  show(indexes: number[], prepare: () => void): void;
}

export interface Running {
  schedule(): void;
  /** Is told that the renderer has drawn. */
  rendered(): void;
  stop: Stop;
}

/**
 * Runs a list on an element. Each scroll or change causes a pass before paint, which holds the row
 * being read, moves toward a goal, and then asks for the rows that are missing.
 */
export function run(list: HTMLElement, seam: VirtualSeam, shared: Shared): Running {
  const keeper = createKeeper(seam);
  const nextLayout = createFiller(seam);
  let bearings: Bearings | undefined;
  /** As the last pass left it, unless the list was hidden. */
  let seen: Scene | undefined;
  /** How many items at each end have come since the rows were last complete. */
  let news: Growth | undefined;
  let drawsThisFrame = 0;
  /** Whether the renderer is drawing what the last pass asked for, and nothing else. */
  let awaitsOwnDraw = false;
  /** Set from a move until the view is filled. Until then the first row that shows may not be the top one. */
  let isLanding = false;
  let isDue = false;
  let requests = 0;
  /** The layouts of new items whose spacers have their sizes. */
  const sized = new WeakSet<Layout>();
  /** Whether anything but a scroll has happened since the last pass. */
  let hasChanged = true;
  let isResizing = false;
  let isStopped = false;

  /** Sizes must not change in a resize delivery while the observer listens. */
  const mayChangeSizes = (): void => {
    if (isResizing) restResize(windowOf(list));
  };

  const adopt = (change: Change): void => {
    const { layout, goal } = shared;
    awaitsOwnDraw = false;
    // It holds on to the old items.
    layout.change = undefined;
    if (bearings) bearings.marks = followMarks(bearings.marks, change.shifts);
    goal?.follow(change.shifts);
    news = change.growth;
    for (const steps of seam.steps) steps.change?.(change, layout);
    if (change.isEdit) return;
    checkItems(layout.items);
    if (change.growth) tellGrowth(list, change.growth);
  };

  const draw = (layout: Layout, scene: Scene): void => {
    if (!drawsThisFrame++)
      windowOf(list).requestAnimationFrame(() => {
        if (drawsThisFrame >= MOST_DRAWS) schedule();
        drawsThisFrame = 0;
      });
    mayChangeSizes();
    for (const steps of seam.steps) steps.draw?.(scene);
    awaitsOwnDraw = true;
    shared.layout = layout;
    shared.draw();
  };

  /** Takes note of how things stand, for the next pass and for the next items. */
  const note = ({ scene, survey, spot, lacks }: Findings, { owed, stays }: Held): void => {
    const { layout, view } = scene;
    isLanding ||= stays === undefined;
    const hasLanded = isLanding && !lacks && survey.shown.length > 0;
    const cause = isLanding || survey.landing ? 'after a move' : 'in place';
    const reading = hasLanded ? survey.first : spot;
    bearings = takeBearings(scene, survey, reading, lacks ? cause : 'none', owed);
    isLanding &&= lacks;
    seen = scene;
    layout.pivot = spot.index;
    if (view.start <= 0) layout.head = headOf(layout.items);
    if (scene.isAtEnd || !scene.span) layout.tail = tailOf(layout.items);
    // Kept off the rows, the browser's anchoring would hold what shows below them instead.
    const anchoring = scene.length < view.end ? '' : 'none';
    if (list.style.overflowAnchor !== anchoring) list.style.overflowAnchor = anchoring;
  };

  const fill = (held: Held, isOwnDraw: boolean): void => {
    const { scene, stays } = held;
    const extents = extentsOf(scene, seam);
    rememberSizes(scene.layout, extents);
    const survey = surveyOf(scene, extents, seam);
    const spot = spotOf(scene, survey, stays, isOwnDraw);
    const kept = keeper.keptIn(scene, survey, shared.goal?.wanted(scene) ?? []);
    const findings = { scene, survey, spot, kept, lacks: lacksRows(scene, seam, spot, kept) };
    note(findings, held);
    checkLines(scene, seam);

    const next = drawsThisFrame < MOST_DRAWS && nextLayout(findings, news);
    if (next) return draw(next, scene);
    news = undefined;
    if (!findings.lacks) shared.goal?.settle();
    for (const steps of seam.steps) steps.settle?.(scene);
    shared.show(survey.shown, mayChangeSizes);
  };

  const advance = (stage: Stage, isOwnDraw: boolean, known?: Edges[]): void => {
    const held = hold(measure(stage, seam, known), bearings, isOwnDraw, seam);
    const hasMoved = shared.goal?.approach(stage, isOwnDraw);
    fill(hasMoved ? { scene: measure(stage, seam), owed: 0 } : held, isOwnDraw);
  };

  const pass = (): void => {
    const layout = shared.latest();
    // Most passes follow a scroll alone, and need not look at each row again.
    if (!hasChanged && seen?.layout === layout) return advance(seen, false, seen.edges);
    hasChanged = false;
    seen = undefined;
    const drawing = { list, layout, children: [...list.children] as HTMLElement[] };
    if (!isDrawn(drawing)) return;
    const isNew = layout !== shared.layout;
    // A renderer skips a style that equals the one it last wrote, which need not be the current.
    if (isNew || awaitsOwnDraw) sizeSpacers(drawing, seam);
    // That may have been the first that the page saw of new items, so others answer it first.
    if (isNew && !sized.has(layout)) {
      sized.add(layout);
      return schedule();
    }
    shared.layout = layout;
    if (isNew) adopt(layout.change as Change);
    const isOwnDraw = awaitsOwnDraw;
    awaitsOwnDraw = false;
    for (const steps of seam.steps) if (steps.prepare?.(drawing)) mayChangeSizes();
    if (!list.getClientRects().length) return;
    checkList(list);

    // What scrolls can change, as a box does only once its content overflows.
    const scroller = scrollerOf(list, seam.horizontal);
    if (watch.aim(scroller)) mayChangeSizes();
    // Rows drawn at the start push the others down. Whoever else holds a row must let them.
    if (isOwnDraw && bearings?.marks.length === 0) tellMoved(scroller);
    advance({ ...drawing, scroller }, isOwnDraw);
  };

  /**
   * A pass waits until all who heard of the same change have answered it. So a further change, as in
   * a stream that renders from one microtask to the next, sends it to the back of the queue.
   */
  const passSoon = (): void => {
    if (isStopped) return;
    const request = ++requests;
    isDue = true;
    queueMicrotask(() => {
      if (request !== requests) return;
      isDue = false;
      if (!isStopped) pass();
      isResizing &&= isDue;
    });
  };

  const schedule = (): void => {
    hasChanged = true;
    passSoon();
  };

  const watch = watchList(list, {
    changed: schedule,
    scrolled: passSoon,
    resized(changes) {
      isResizing = true;
      if (!changes.every((change) => seen && hasSize(seen, change, seam))) schedule();
      // Another feature may yet answer this delivery with a move.
      else
        queueMicrotask(() => {
          isResizing &&= isDue;
        });
    },
    moved() {
      // The move has aimed at the layout as it is.
      bearings = undefined;
      schedule();
    },
  });

  list.dataset.virtual = '';
  return {
    schedule,
    rendered() {
      // At once, so that nobody sees the shift that a spacer is about to take up.
      if (awaitsOwnDraw && shared.latest() === shared.layout) pass();
      else if (shared.latest() !== shared.layout) schedule();
    },
    stop: stopAll(
      watch.stop,
      answerSeeks(list, (key) => {
        const isThere = keeper.seek(shared.latest(), key);
        if (isThere) schedule();
        return isThere;
      }),
      ...seam.steps.map((steps) => steps.start?.(list)),
      () => {
        isStopped = true;
      },
    ),
  };
}
