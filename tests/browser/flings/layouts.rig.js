// The layouts that must hold through a gesture, and the changes that they must hold through.
import { actAsSafari } from './safari.rig.js';

const BOX = { height: '300px', width: '300px' };
const idsFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);

/**
 * Mounts a layout under a profile of the model, or with none in the browser as it is. Its 60 rows
 * are 50px tall. `props` go to the follower, and `load` adds a `LoadMore` above the rows.
 */
export async function openLayout(profile, layout, { props, load, css = '', realTimers } = {}) {
  const start = profile && actAsSafari(profile, { realTimers });
  const { Follow, LoadMore, VirtualList } = scrollet;
  const ids = signals.signal(idsFrom(0, 60));
  const settings = signals.signal(props);
  const sheet = mount(`<style>[data-id] { height: 50px; flex: none } ${css}</style>`).sheet;
  const host = mount('<div></div>');
  const follow = {};
  const list = {};
  const row = (id) => h('div', { key: id, 'data-id': id, 'data-row': id }, `Row ${id}`);
  const { holdThroughFlings, keepPlace, eitherEnd, places } = extras;

  const rows = () => ids.value.map(row);
  const virtualRows = () =>
    h(
      VirtualList,
      {
        items: ids.value,
        getKey: (id) => id,
        storeRef: list,
        extras: isMini ? [holdThroughFlings] : [],
      },
      (id) => h('div', { 'data-id': id }, `Row ${id}`),
    );
  const loader = () =>
    load &&
    !settings.value?.isDone &&
    h(LoadMore, { load, margin: 100, extras: isMini ? [eitherEnd] : [] });
  const chat = (content, own) => {
    const { isDone, ...given } = settings.value ?? {};
    const more = [...(isMini ? own : []), places];
    const all = { id: 'scroller', style: BOX, storeRef: follow, extras: more, ...given };
    return h(Follow, all, loader(), content);
  };

  /** Rows that no framework owns, so that `max` may remove them. */
  function OwnRows() {
    follow.current = scrollet.useFollow({ max: 60 });
    const { ref } = follow.current;
    hooks.useLayoutEffect(() => {
      const log = $('#scroller');
      let last = -1;
      return ids.subscribe((all) => {
        while (last < all.at(-1))
          log.insertAdjacentHTML('beforeend', `<div data-id="${++last}"></div>`);
      });
    }, []);
    return h('div', { id: 'scroller', ref, style: { ...BOX, overflowY: 'auto' } });
  }

  const App = {
    'a log with max': OwnRows,
    'a plain chat': () => chat(rows(), [holdThroughFlings, keepPlace]),
    'a virtual chat': () => chat(virtualRows(), [holdThroughFlings]),
    'a virtual list': () =>
      h('div', { id: 'scroller', style: { ...BOX, overflowY: 'auto' } }, loader(), virtualRows()),
    'plain rows': () => h('div', { id: 'scroller', style: { ...BOX, overflowY: 'auto' } }, rows()),
    'plain rows on the page': () => h('main', null, rows()),
    'a virtual feed on the page': () => h('main', null, loader(), virtualRows()),
    'a feed on the page'() {
      const { ref } = scrollet.useAnchor();
      hooks.useLayoutEffect(() => {
        ref(document.scrollingElement);
        return () => ref(null);
      }, []);
      return h('main', null, loader(), rows());
    },
  }[layout];
  render(h(App), host);
  await frames(3);

  const scroller = $('#scroller') ?? document.scrollingElement;
  const append = (count) => [...ids.value, ...idsFrom(ids.value.at(-1) + 1, count)];
  const changes = {
    'history lands'(count = 20) {
      ids.value = [...idsFrom(ids.value[0] - count, count), ...ids.value];
    },
    // By a style sheet, so that only a resize tells of it.
    'a picture above loads'() {
      const top = Math.max(scroller.getBoundingClientRect().top, 0);
      const all = [...scroller.querySelectorAll('[data-id]')];
      const above = all.findLast((each) => each.getBoundingClientRect().bottom < top - 50);
      sheet.insertRule(`div[data-id="${above.dataset.id}"] { height: 250px }`);
    },
    'a capped log drops rows'(count = 4) {
      ids.value = append(count).slice(count);
    },
    'a message arrives'() {
      ids.value = append(1);
    },
  };
  return {
    scroller,
    safari: start?.(scroller),
    changes,
    ids,
    settings,
    follow: follow.current,
    list: list.current,
    unmount: () => render(null, host),
  };
}

export const gapOf = (scroller) =>
  scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;

/** The properties that are animated anywhere, but for a follower's own `overflow-anchor`. */
export function animated() {
  return document
    .getAnimations()
    .flatMap(({ effect }) => Object.keys(effect.getKeyframes()[0] ?? {}))
    .filter((name) => /margin|overflowY/.test(name));
}
