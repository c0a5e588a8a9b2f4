import { guard } from './guard.js';

export type Stop = () => void;

/** Gets the items of one delivery, oldest first. An empty list means there is no such observer. */
export type Listener<Item> = (items: Item[]) => void;

/** Hands items to the listeners of the targets that each item concerns. */
type Deliver<Item> = (items: Item[], targetsOf: (item: Item) => object[]) => void;

/** What the pool needs of a native observer. */
interface Source<Target> {
  observe(target: Target, options?: object): void;
  unobserve?(target: Target): void;
  disconnect?(): void;
}

type Targets<Item> = Map<object, Set<Listener<Item>>>;
type Call<Item> = [peers: Set<Listener<Item>>, items: Item[]];
type Channel<Target, Item> = [source: Source<Target> | undefined, targets: Targets<Item>];

const pool: WeakMap<object, Map<string, unknown>> = /*#__PURE__*/ new WeakMap();

function ensure<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  if (!map.get(key)) map.set(key, create());
  return map.get(key) as Value;
}

function openChannel<Target, Item>(
  connect: (deliver: Deliver<Item>) => Source<Target> | undefined,
): Channel<Target, Item> {
  const targets: Targets<Item> = new Map();
  const deliver: Deliver<Item> = (items, targetsOf) => {
    const calls = new Map<Listener<Item>, Call<Item>>();
    for (const item of items) {
      for (const target of targetsOf(item)) {
        targets.get(target)?.forEach((listener, _, listeners) => {
          ensure(calls, listener, (): Call<Item> => [listeners, []])[1].push(item);
        });
      }
    }
    calls.forEach(([listeners, own], listener) => {
      // An earlier listener of this delivery may have unsubscribed this one.
      if (listeners.has(listener)) guard(() => listener(own));
    });
  };
  return [guard(() => connect(deliver)), targets];
}

/**
 * Adds a listener to the one source kept for `owner` and `key`. The source is connected for its
 * first listener and disconnected after its last.
 */
export function subscribe<Target extends object, Item>(
  owner: object,
  key: string,
  connect: (deliver: Deliver<Item>) => Source<Target> | undefined,
  target: Target,
  listener: Listener<Item>,
  options?: object,
): Stop {
  const channels = ensure(pool, owner, () => new Map());
  const [source, targets]: Channel<Target, Item> = ensure(channels, key, () =>
    openChannel(connect),
  );
  const listeners = ensure(targets, target, () => new Set());

  // Only a fresh observation reports the current state, which a second listener needs too.
  if (listeners.size) source?.unobserve?.(target);
  listeners.add(listener);
  if (source) source.observe(target, options);
  else listener([]);

  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    targets.delete(target);
    source?.unobserve?.(target);
    if (targets.size) return;
    source?.disconnect?.();
    channels.delete(key);
  };
}
