// Without this import, reading `.value` in a component would not subscribe it.
import '@preact/signals';

export type * from './mini/core.js';
export { mergeRefs } from './stores/merge-refs.js';
