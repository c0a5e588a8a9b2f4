/** What a value must be, in words, and a parser that gives nothing for any other. */
export type Kind = [expected: string, parse: (text: string, element: Element) => unknown];

export const flag: Kind = [
  'empty, true or false',
  (text) => (/^(true|false)?$/.test(text) ? text !== 'false' : undefined),
];

export const amount: Kind = [
  'a number, 0 or more',
  // A timer given more than this fires at once.
  (text) => (text && +text >= 0 && +text < 2 ** 31 ? +text : undefined),
];

export const share: Kind = [
  'a number from 0 to 1',
  (text) => (text && +text >= 0 && +text <= 1 ? +text : undefined),
];

export const lengths: Kind = [
  'one to four lengths in px or %',
  (text) => (/^(-?\d*\.?\d+(px|%)?( +|$)){1,4}$/.test(text) ? text : undefined),
];

export const anyText: Kind = ['text', (text) => text];

function isSelector(text: string, element: Element): boolean {
  try {
    element.matches(text);
    return true;
  } catch {
    return false;
  }
}

export const selector: Kind = [
  'a selector',
  (text, element) => (isSelector(text, element) ? text : undefined),
];

export const ancestor: Kind = [
  'a selector for an ancestor',
  (text, element) =>
    (isSelector(text, element) && element.parentElement?.closest(text)) || undefined,
];

export function oneOf(...words: string[]): Kind {
  return [words.join(' or '), (text) => words.find((word) => word === text)];
}
