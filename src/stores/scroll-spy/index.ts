import { type ReadonlySignal, signal } from '@preact/signals-core';
import { pageOf, scaleOf, styleLength, viewTopOf } from '../../dom/geometry.js';
import { idIn, idLinkedBy } from '../../dom/link-target.js';
import { nearestScroller, scrolls } from '../../dom/scrollers.js';
import { wait } from '../../dom/wait.js';
import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import { observeMutations } from '../../pool/mutation.js';
import { observeResize } from '../../pool/resize.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { createRef } from '../lifecycle/create-ref.js';
import type { Store, Switchable } from '../lifecycle/options.js';
import { sectionAt } from './section-at.js';

export interface ScrollSpyOptions extends Switchable {
  /** A selector for the sections, or their headings. Each needs an `id`. Default `'section[id]'`. */
  sections?: string;
}

export interface ScrollSpyStore extends Store {
  /** The id of the section being read. Undefined while the first is still below the view. */
  current: ReadonlySignal<string | undefined>;
}

/** The scroll to a link's target is over when the offset has rested for this many milliseconds. */
const REST_TIME = 300;
/** And then for this many frames, as a smooth scroll takes a few to start. */
const REST_FRAMES = 4;

/** The section that a link has named. It is current until the view moves on from where that left it. */
interface Choice {
  id: string;
  restedAt?: number;
}

/** Tells which section is being read. `ref` goes on an element around the sections. */
export function createScrollSpy(options: ScrollSpyOptions = {}): ScrollSpyStore {
  const current = signal<string>();

  const ref = createRef(
    (content) => {
      if (options.disabled) return;
      const view = windowOf(content);
      const page = view.document;
      const selector = options.sections ?? 'section[id]';
      // A selector that the browser refuses is reported once.
      if (!guard(() => content.querySelectorAll(selector))) return;
      let choice: Choice | undefined;
      let frame = 0;
      let stopWaiting: Stop | undefined;

      const findScroller = (): Element =>
        scrolls(content) ? content : (nearestScroller(content, false) ?? pageOf(content));

      const update = (): void => {
        const scroller = findScroller();
        const { scrollTop, scrollHeight, clientHeight } = scroller;
        const viewTop = viewTopOf(scroller);
        const scale = scaleOf(scroller);
        const padding = styleLength(scroller, 'scroll-padding-top', clientHeight);
        const sections = [...content.querySelectorAll(selector)].filter(
          (section) => section.id && section.getClientRects()[0],
        );
        const topOf = (section: Element): number =>
          (section.getBoundingClientRect().top - viewTop) / scale;
        const landings = sections.map(
          (section) =>
            scrollTop + topOf(section) - padding - styleLength(section, 'scroll-margin-top', 0),
        );
        const index = sectionAt(landings, scrollTop, scrollHeight - clientHeight, clientHeight);
        const shows = (section?: Element): boolean => !!section && topOf(section) < clientHeight;
        const read = sections[index] ?? (shows(sections[0]) ? sections[0] : undefined);

        if (Math.abs(scrollTop - (choice?.restedAt ?? scrollTop)) > 2) choice = undefined;
        const chosen = sections.find(({ id }) => id === choice?.id);
        const isOnTheWay = choice?.restedAt === undefined;
        const holds = chosen && (isOnTheWay || (shows(chosen) && topOf(chosen) > -2));
        current.value = (holds ? chosen : read)?.id;
      };

      const updateSoon = (): void => {
        frame ||= view.requestAnimationFrame(() => {
          frame = 0;
          update();
        });
      };

      const rest = (): void => {
        if (!choice || choice.restedAt !== undefined) return;
        choice.restedAt = findScroller().scrollTop;
        updateSoon();
      };

      const awaitRest = (): void => {
        stopWaiting?.();
        if (choice) stopWaiting = wait(view, REST_TIME, REST_FRAMES, rest);
      };

      const choose = (id?: string): void => {
        choice = id ? { id } : undefined;
        awaitRest();
        updateSoon();
      };

      const onScroll = ({ target }: Event): void => {
        if (target !== page && !(target as Node).contains(content)) return;
        awaitRest();
        update();
      };

      choose(idIn(view.location.hash));
      return stopAll(
        observeMutations(content, updateSoon),
        observeResize(content, updateSoon),
        listen(view, 'resize', updateSoon),
        // A scroll does not leave its shadow root.
        ...[...new Set([page, content.getRootNode()])].map((root) =>
          listen(root, 'scroll', onScroll, true),
        ),
        listen(view, 'hashchange', () => choose(idIn(view.location.hash))),
        // A link that is followed again, or by the app's own script, changes no hash.
        listen(view, 'click', (event) => {
          const link = (event.composedPath() as HTMLAnchorElement[]).find(
            (node) => node.tagName === 'A' && node.hash,
          );
          if (link) choose(idLinkedBy(link));
        }),
        ...['wheel', 'touchmove', 'keydown'].map((type) => listen(view, type, rest, true)),
        () => {
          view.cancelAnimationFrame(frame);
          stopWaiting?.();
          current.value = undefined;
        },
      );
    },
    () => [options.sections, !options.disabled],
  );
  return { ref, current };
}
