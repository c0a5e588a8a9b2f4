import { fileURLToPath } from 'node:url';

export const inBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const inRoot = (path) => inBench(`../${path}`);
