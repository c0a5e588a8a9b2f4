import { idLinkedBy } from '../../dom/link-target.js';
import { observeMutations } from '../../pool/mutation.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { createRef } from '../../stores/lifecycle/create-ref.js';
import {
  createScrollSpy,
  type ScrollSpyOptions,
  type ScrollSpyStore,
} from '../../stores/scroll-spy/index.js';
import type { Feature } from '../feature.js';
import { flag, selector } from '../kinds.js';

/** Keeps `aria-current` on the links to the current section, but for those in the text itself. */
function markLinks(content: Element, { current }: ScrollSpyStore): Stop {
  const root = content.getRootNode() as Document;
  let marked: Element[] = [];
  const mark = (id?: string): void => {
    const links = [...root.querySelectorAll<HTMLAnchorElement>('a[href*="#"]')].filter(
      (link) => id && idLinkedBy(link) === id && (!content.contains(link) || link.closest('nav')),
    );
    for (const link of marked) link.removeAttribute('aria-current');
    for (const link of links) link.setAttribute('aria-current', 'location');
    marked = links;
  };
  const addsElements = ({ addedNodes }: MutationRecord): boolean =>
    [...addedNodes].some((node) => node.nodeType === node.ELEMENT_NODE);
  return stopAll(
    current.subscribe(mark),
    observeMutations(root, (records) => records.some(addsElements) && mark(current.peek())),
    mark,
  );
}

function createWithLinks(options: ScrollSpyOptions): ScrollSpyStore {
  const spy = createScrollSpy(options);
  const links = createRef((content) => markLinks(content, spy));
  return {
    ...spy,
    ref(element) {
      spy.ref(element);
      links(element);
    },
  };
}

export const scrollspy: Feature = {
  name: 'scrollspy',
  create: createWithLinks,
  members: { createScrollSpy },
  options: { disabled: flag, sections: selector },
  state: [['current', 'current']],
};
