import { guard } from './guard.js';

export type Stop = () => void;

type Listener<Item> = (item: Item) => void;

/** Hands an item to the listeners of one target. */
type Deliver<Item> = (item: Item, target: object) => void;

/** What the pool needs of a native observer. */
interface Source<Target> {
  observe(target: Target, options?: object): void;
  unobserve?(target: Target): void;
  disconnect(): void;
}

type Connect<Target, Item> = (deliver: Deliver<Item>) => Source<Target> | undefined;
export type Channel<Target, Item> = [Source<Target> | undefined, Map<object, Set<Listener<Item>>>];

/** The open channels of each owner, by key. */
export const owners: WeakMap<
  object,
  Record<string, Channel<never, never>>
> = /*#__PURE__*/ new WeakMap();

/** Apart from `subscribe`, so that a channel does not keep its first subscriber alive. */
function openChannel<Target, Item>(connect: Connect<Target, Item>): Channel<Target, Item> {
  const targets = new Map<object, Set<Listener<Item>>>();
  return [
    connect((item, target) => {
      targets.get(target)?.forEach((listener) => {
        guard(() => listener(item));
      });
    }),
    targets,
  ];
}

/**
 * Adds a listener to the one source kept for `owner` and `key`. The source is connected for its
 * first listener and disconnected after its last. Where there is no source to be had, the
 * listener is called once with nothing.
 */
export function subscribe<Target extends object, Item>(
  owner: object,
  key: string,
  connect: Connect<Target, Item>,
  target: Target,
  listener: Listener<Item>,
  options?: object,
): Stop {
  const channels = (owners.get(owner) ?? {}) as Record<string, Channel<Target, Item>>;
  owners.set(owner, channels);
  // biome-ignore lint/suspicious/noAssignInExpressions: it is made on first use.
  const [source, targets] = (channels[key] ??= openChannel(connect));
  const listeners = targets.get(target) ?? new Set();

  // Only a fresh observation reports the current state, which a second listener needs too.
  source?.unobserve?.(target);
  targets.set(target, listeners.add(listener));
  if (source) source.observe(target, options);
  else (listener as () => void)();

  return () => {
    if (listeners.delete(listener) && !listeners.size) {
      targets.delete(target);
      source?.unobserve?.(target);
      if (!targets.size) {
        source?.disconnect();
        delete channels[key];
      }
    }
  };
}
