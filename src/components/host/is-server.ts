import { options } from 'preact';

/** Whether markup is being rendered to a string, with or without a DOM at hand. */
export function isServer(): boolean {
  // preact-render-to-string sets `__s` to tell Preact's hooks to skip effects.
  return typeof document === 'undefined' || !!(options as { __s?: boolean }).__s;
}
