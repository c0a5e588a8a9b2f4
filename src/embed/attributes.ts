import { flag, type Kind } from './kinds.js';

export const PREFIX = 'data-scrollet-';

export function attributeOf(name: string): string {
  return PREFIX + name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

const complaints: WeakMap<Element, Set<string>> = new WeakMap();

/** Says it once per element, although attributes are read again whenever one changes. */
export function complain(element: Element, message: string): void {
  const said = complaints.get(element) ?? new Set();
  if (!said.has(message)) console.error('Scrollet: %s', message, element);
  complaints.set(element, said.add(message));
}

/** The value of an attribute, or nothing if it is missing or bad. */
export function read(element: Element, name: string, [expected, parse]: Kind): unknown {
  const attribute = attributeOf(name);
  const text = element.getAttribute(attribute);
  if (text === null) return;
  const value = parse(text.trim(), element);
  if (value == null)
    complain(element, `${attribute}="${text}" is ignored. It must be ${expected}.`);
  return value;
}

/** A flag is there or not; an error shows as its message. */
export function write(element: Element, name: string, value: unknown = false): void {
  const attribute = attributeOf(name);
  const text = value === true ? '' : `${(value as Error).message ?? value}`;
  if (value === false) element.removeAttribute(attribute);
  // Writing the same text again would be reported as a change, without end.
  else if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
}

export function isOn(element: Element, feature: string): boolean {
  return element.hasAttribute(attributeOf(feature)) && read(element, feature, flag) !== false;
}
