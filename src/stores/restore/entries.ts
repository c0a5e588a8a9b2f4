import type { View } from '../../pool/window.js';

/** What of a URL says which page shows. */
interface Route {
  path: string;
  query: string;
}

/** One entry of a window's history. */
export interface Entry extends Route {
  id: string;
  /** `history.length` when it was last looked at. */
  length: number;
}

/** The name of our mark in `history.state`. */
const MARK = 'scrollet';

/** The documents in which an entry has been looked at. */
const seen: WeakSet<Document> = /*#__PURE__*/ new WeakSet();

/** A hash such as `#/products?page=2` names no element: it is a router's path and query. */
function routeOf({ pathname, search, hash }: Location): Route {
  const [, path = '', query = ''] = hash.match(/^(#!?\/[^?]*)(.*)/) ?? [];
  return { path: pathname + path, query: search + query };
}

/** A URL less a hash that names an element. */
function withoutTarget(url: string): string {
  return url.replace(/#(?!!?\/).*/, '');
}

export function isSameRoute(one: Route, other: Route): boolean {
  return one.path === other.path && one.query === other.query;
}

/** Without the Navigation API, only a mark in its state tells an entry from others of its URL. */
function markedId({ history, location }: View, last?: Entry): string {
  const { state, length } = history;
  const isPlain = state == null || Object.getPrototypeOf(state)?.constructor?.name === 'Object';
  if (!isPlain) return location.href;
  const marked = state?.[MARK];
  const { path, query } = routeOf(location);
  // A router that replaces the state drops the mark, and one that pushes may copy it.
  const isPushed = !!last && (length !== last.length || path !== last.path);
  const isCopy = isPushed && marked === last.id && query !== last.query;
  if (marked && !isCopy) return marked;
  const id = last && !isPushed ? last.id : Math.random().toString(36).slice(2);
  try {
    history.replaceState({ ...state, [MARK]: id }, '');
  } catch {
    // Safari limits how often a page may do this.
    return location.href;
  }
  return id;
}

/** `last` is the entry as of the caller's last look. */
export function currentEntry(view: View, last?: Entry): Entry {
  const { document, history, location } = view;
  const key = (view as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry
    ?.key;
  const id = key || markedId(view, last);
  seen.add(document);
  return { id, ...routeOf(location), length: history.length };
}

/** Whether the document is still at the entry that it was loaded in, as far as we have seen. */
export function isAsLoaded({ document, location, performance }: View): boolean {
  const loaded = performance.getEntriesByType?.('navigation')[0]?.name ?? location.href;
  return !seen.has(document) && withoutTarget(loaded) === withoutTarget(location.href);
}
