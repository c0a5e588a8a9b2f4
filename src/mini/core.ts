export type { Margin, Root, Store } from '../stores/lifecycle/options.js';
export { type AnyRef, mergeRefs } from '../stores/merge-refs.js';
