// A module hook: tests import plain `uvu` and get it with timeouts and the name filter added.
const wrapper = new URL('uvu.js', import.meta.url).href;

export function resolve(specifier, context, next) {
  return next(specifier === 'uvu' && context.parentURL !== wrapper ? wrapper : specifier, context);
}
