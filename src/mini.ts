export type * from './mini/core.js';
export { mergeRefs } from './stores/merge-refs.js';
