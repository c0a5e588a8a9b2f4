// One of each component, as small as it can be while it still does its work.

const line = (text) => h('p', { style: 'height:30px;margin:0' }, text);
const lines = (count) => Array.from({ length: count }, (_, index) => line(`Line ${index}`));
const box = { style: 'height:60px;overflow:auto', 'aria-label': 'Box' };
const never = () => new Promise(() => {});
const slow = { keyframes: [{ opacity: 0 }, { opacity: 1 }], duration: 60_000 };

function Hooked({ use }) {
  const { ref } = use();
  return h('div', { ref, ...box }, lines(4), h('input'));
}

/** With `busy`, each is caught with a timer, a request or an animation under way. */
export const components = {
  InView: (busy) => h(scrollet.InView, { delay: busy && 60_000, margin: -1 }, line('In view')),
  Dwell: (busy) => h(scrollet.Dwell, { delay: busy ? 60_000 : 1 }, line('Dwell')),
  Waypoint: () => h(scrollet.Waypoint, null, line('Waypoint')),
  Follow: (busy) =>
    h(scrollet.Follow, { ...box, initialBehavior: busy ? 'smooth' : 'instant' }, lines(6)),
  LoadMore: (busy) => h(scrollet.LoadMore, { load: busy ? never : () => false }),
  Lazy: (busy) =>
    h(scrollet.Lazy, { height: 30, unmount: true, load: busy && never }, line('Lazy')),
  LazyImage: (busy) =>
    h(scrollet.LazyImage, {
      src: '/image/one?w=30&h=30',
      alt: '',
      width: 30,
      height: 30,
      placeholder: 'grey',
      delay: busy && 60_000,
    }),
  Reveal: (busy) =>
    h(scrollet.Reveal, { enter: { ...slow, duration: busy ? slow.duration : 1 } }, line('Reveal')),
  ScrollView: () => h(scrollet.ScrollView, box, lines(4)),
  StickySection: () => h(scrollet.StickySection, { sticky: 'Header' }, line('Section')),
  PullToRefresh: () => h(scrollet.PullToRefresh, { onRefresh: never }, line('Pull')),
  VirtualList: () =>
    h(
      scrollet.Follow,
      { ...box, extras: [extras.places, extras.turnAtTop], openAt: 20, onPlace() {} },
      h(
        scrollet.VirtualList,
        { items: Array(500).fill('Row'), extras: [extras.fullText], getText: String },
        line,
      ),
    ),
  useAnchor: () => h(Hooked, { use: scrollet.useAnchor }),
  usePlace: () => h(Hooked, { use: () => scrollet.usePlace({ openAt: 'late', onPlace() {} }) }),
  useRestore: () => h(Hooked, { use: scrollet.useRestore }),
  useScrollSpy: () => h(Hooked, { use: scrollet.useScrollSpy }),
  useKeepFocus: () => h(Hooked, { use: scrollet.useKeepFocus }),
};

export const everything = (busy) => Object.values(components).map((make) => make(busy));
