export type { Extra } from './stores/lifecycle/extra.js';
