import { presets } from './presets.js';

export const PREFIX = 'data-scrollet-';

export type Options = Record<string, unknown>;

export function attributeOf(name: string): string {
  return PREFIX + name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** What a value must be, in words, and a parser that gives nothing (or throws) for any other. */
type Kind = [expected: string, parse: (text: string, element: Element) => unknown];

function numberUpTo(most: number): Kind[1] {
  return (text) => (text && +text >= 0 && +text <= most ? +text : undefined);
}

function oneOf(...words: string[]): Kind {
  return [words.join(' or '), (text) => words.find((word) => word === text)];
}

const flag: Kind = [
  'empty, true or false',
  (text) => (/^(true|false)?$/.test(text) ? text !== 'false' : undefined),
];
// A timer given more than this fires at once.
const amount: Kind = ['a number, 0 or more', numberUpTo(2 ** 31 - 1)];
const anyText: Kind = ['text', (text) => text];
const behavior = oneOf('instant', 'smooth');
const preset = oneOf(...Object.keys(presets));

/** An option means the same in every feature, so one table serves them all. */
const kinds: Record<string, Kind> = {
  disabled: flag,
  once: flag,
  initial: flag,
  eager: flag,
  delay: amount,
  duration: amount,
  stagger: amount,
  tolerance: amount,
  max: amount,
  threshold: ['a number from 0 to 1', numberUpTo(1)],
  margin: [
    'one to four lengths in px or %',
    (text) => (/^(-?\d*\.?\d+(px|%)?( +|$)){1,4}$/.test(text) ? text : undefined),
  ],
  root: ['a selector for an ancestor', (text, element) => element.parentElement?.closest(text)],
  rows: [
    'a selector',
    (text, element) => {
      element.matches(text);
      return text;
    },
  ],
  edge: oneOf('bottom', 'top'),
  behavior,
  initialBehavior: behavior,
  src: anyText,
  srcset: anyText,
  sizes: anyText,
  fallback: anyText,
  animate: preset,
  enter: preset,
  leave: preset,
};

const complaints: WeakMap<Element, Set<string>> = new WeakMap();

/** Says it once per element, although attributes are read again whenever one changes. */
export function complain(element: Element, message: string): void {
  const said = complaints.get(element) ?? new Set();
  if (!said.has(message)) console.error('Scrollet: %s', message, element);
  complaints.set(element, said.add(message));
}

function read(element: Element, name: string, [expected, parse]: Kind): unknown {
  const attribute = attributeOf(name);
  const text = element.getAttribute(attribute);
  if (text === null) return;
  try {
    const value = parse(text.trim(), element);
    if (value != null) return value;
  } catch {}
  complain(element, `${attribute}="${text}" is ignored. It must be ${expected}.`);
}

export function isOn(element: Element, feature: string): boolean {
  return element.hasAttribute(attributeOf(feature)) && read(element, feature, flag) !== false;
}

/** Sets every option, so that one whose attribute has gone is back at its default. */
export function readOptions(element: Element, feature: string, options: Options): void {
  for (const [name, kind] of Object.entries(kinds)) {
    options[name] = read(element, `${feature}-${name}`, kind) ?? read(element, name, kind);
  }
}
