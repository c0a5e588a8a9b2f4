import { createFollow, type FollowStore } from '../../stores/follow/index.js';
import { attributeOf } from '../attributes.js';
import type { Feature } from '../feature.js';
import { amount, flag, oneOf, selector } from '../kinds.js';

const behavior = oneOf('instant', 'smooth');

export const follow: Feature = {
  name: 'follow',
  create: createFollow,
  members: { createFollow },
  options: {
    disabled: flag,
    tolerance: amount,
    initial: flag,
    max: amount,
    rows: selector,
    edge: oneOf('bottom', 'top'),
    behavior,
    initialBehavior: behavior,
  },
  adapt(options, element, _painted, before) {
    // A chat that opens away from its end would count the rest of its markup as unread.
    const page = element.ownerDocument;
    if (options.initial === false && page.readyState === 'loading') {
      const name = attributeOf('follow');
      // Writing the attribute has the embed look at the element again.
      const again = (): void => {
        if (element.hasAttribute(name))
          element.setAttribute(name, element.getAttribute(name) as string);
      };
      page.addEventListener('DOMContentLoaded', again);
      return false;
    }
    // A reader who had left the end under follow-mini stays where they are.
    if ((before as FollowStore)?.following.peek() === false) options.initial = false;
  },
  state: [
    ['following', 'following'],
    ['unread', 'unread'],
  ],
};
