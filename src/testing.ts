// A stand-in IntersectionObserver for DOMs with no layout, such as happy-dom and jsdom.

/** In or out of view, the share that shows from 0 to 1, or the side on which it is out of view. */
export type Visibility = boolean | number | 'above' | 'below';

type Place = number | 'above' | 'below';

/** How far off an element out of view is: past any preloading margin, within a waypoint's. */
const DISTANCE = 100_000;

/** A waypoint takes two timers to answer, and the render it causes may take another. */
const TURNS_TO_SETTLE = 4;

// Taken now, so that fake timers turned on later cannot stall `setInView`.
const realTimeout = globalThis.setTimeout;

let places: WeakMap<Node, { place: Place; order: number }> = /*#__PURE__*/ new WeakMap();
let placings = 0;
let restorers: (() => void)[] = [];
const observers: Set<StandInObserver> = /*#__PURE__*/ new Set();

/** The newest word on the element or on anything that holds it. */
function placeOf(element: Element): Place {
  // A store may check that its scroller shows too, which no test should have to say.
  if (!places.has(element) && [...observers].some(({ root }) => root === element)) return 1;
  let newest = { place: 'below' as Place, order: 0 };
  for (let node: Node | undefined = element; node; ) {
    const placing = places.get(node);
    if (placing && placing.order > newest.order) newest = placing;
    node = node.parentNode ?? (node as ShadowRoot).host;
  }
  return newest.place;
}

function shareWithin(place: Place, margin: string): number {
  if (typeof place === 'number') return place;
  const lengths = margin.trim().split(/\s+/).map(parseFloat);
  const [top = 0, right = top, bottom = top, left = right] = lengths;
  // Above is also to the left, and below to the right, which serves horizontal scrollers.
  const reach = place === 'above' ? Math.min(top, left) : Math.min(bottom, right);
  return reach > DISTANCE ? 1 : 0;
}

class StandInObserver implements IntersectionObserver {
  readonly root: Element | Document | null;
  readonly rootMargin: string;
  readonly thresholds: number[];
  private readonly callback: IntersectionObserverCallback;
  /** Each target, and how many thresholds it had passed when last reported. */
  private readonly targets: Map<Element, number | undefined>;

  constructor(callback: IntersectionObserverCallback, init: IntersectionObserverInit = {}) {
    this.root = init.root ?? null;
    this.rootMargin = init.rootMargin ?? '0px';
    this.thresholds = [init.threshold ?? 0].flat().sort((a, b) => a - b);
    this.callback = callback;
    this.targets = new Map();
  }

  /** On the prototype, where feature tests look for it. */
  get scrollMargin(): string {
    return '0px';
  }

  observe(target: Element): void {
    if (this.targets.has(target)) return;
    this.targets.set(target, undefined);
    observers.add(this);
    Promise.resolve().then(() => this.report());
  }

  unobserve(target: Element): void {
    this.targets.delete(target);
    if (!this.targets.size) observers.delete(this);
  }

  disconnect(): void {
    this.targets.clear();
    observers.delete(this);
  }

  takeRecords(): IntersectionObserverEntry[] {
    return [...this.targets].flatMap(([target, passedBefore]) => {
      const share = shareWithin(placeOf(target), this.rootMargin);
      const passed = share && this.thresholds.filter((threshold) => share >= threshold).length;
      if (passed === passedBefore) return [];
      this.targets.set(target, passed);
      const box = target.getBoundingClientRect();
      return {
        target,
        isIntersecting: passed > 0,
        intersectionRatio: share,
        boundingClientRect: box,
        intersectionRect: box,
        rootBounds: null,
        time: performance.now(),
      };
    });
  }

  report(): void {
    const entries = this.takeRecords();
    if (entries.length) this.callback(entries, this);
  }
}

/**
 * Replaces `IntersectionObserver` with a stand-in for which every element is below the view until
 * `setInView` says otherwise. Call it before rendering. Calling it again forgets what was said.
 */
export function installObserver(): void {
  uninstallObserver();
  const name = 'IntersectionObserver';
  // Some test setups have a `window` that is not the global object.
  const windows = [globalThis, globalThis.window, globalThis.document?.defaultView];
  restorers = [...new Set<object>(windows.map((view) => view ?? globalThis))].map((scope) => {
    const own = Object.getOwnPropertyDescriptor(scope, name);
    Object.defineProperty(scope, name, {
      value: StandInObserver,
      configurable: true,
      writable: true,
    });
    return () =>
      own ? Object.defineProperty(scope, name, own) : Reflect.deleteProperty(scope, name);
  });
}

/** Puts back whatever `IntersectionObserver` there was, and forgets what `setInView` said. */
export function uninstallObserver(): void {
  for (const restore of restorers.splice(0)) restore();
  places = new WeakMap();
}

/**
 * Puts an element, and all it holds, in or out of view. `false` and `0` mean `'below'`. Resolves
 * once the stores have answered and the app has rendered.
 */
export async function setInView(element: Element, visibility: Visibility = true): Promise<void> {
  if (!restorers.length) {
    throw new Error('Scrollet: call installObserver() before rendering, and then setInView.');
  }
  if (!element?.nodeType) {
    throw new TypeError(`Scrollet: setInView needs an element, and got ${String(element)}.`);
  }
  const place = typeof visibility === 'boolean' ? Number(visibility) : visibility;
  const isShare = typeof place === 'number' && place >= 0 && place <= 1;
  if (!isShare && place !== 'above' && place !== 'below') {
    throw new TypeError(
      `Scrollet: setInView takes a boolean, a share from 0 to 1, 'above' or 'below', and got ${place}.`,
    );
  }

  places.set(element, { place: place || 'below', order: ++placings });
  for (const observer of [...observers]) observer.report();
  for (let turn = 0; turn < TURNS_TO_SETTLE; turn++) {
    await new Promise((resolve) => realTimeout(resolve));
  }
}
