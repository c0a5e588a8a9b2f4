// Calls cross into the page as source text and come back as JSON, the same in every driver.

function sourceOf(value) {
  if (typeof value === 'function' || typeof value === 'number') return String(value);
  return JSON.stringify(value) ?? 'undefined';
}

/** Source text that calls `fn`. An argument may itself be a function, which is sent as source. */
export const callSource = (fn, args = []) => `(${fn})(${args.map(sourceOf).join(', ')})`;

/** Reads what `call` in in-page/probe.js wrote. */
export const parseReply = (text) =>
  JSON.parse(text, (_, value) => (value?.$number ? Number(value.$number) : value));
