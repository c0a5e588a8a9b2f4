import { combine, type Sample, type Stop, type Track } from './tracks.js';

interface TransformFunction {
  name: string;
  values: string[];
}

/** Splits at `separator`, but not inside parentheses, so that `calc()` and `var()` stay whole. */
function split(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let part = '';
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth === 0 && separator.test(character)) {
      parts.push(part);
      part = '';
    } else part += character;
  }
  return parts
    .concat(part)
    .map((each) => each.trim())
    .filter(Boolean);
}

/** Rewrites a value of the `translate`, `scale` or `rotate` property as a transform function. */
export function toTransform(property: string, value: string | number): string {
  if (value === 'none') return value;
  const parts = split(String(value), /\s/);
  const [x, y, z] = parts;
  if (property === 'translate') return `translate3d(${x}, ${y ?? 0}, ${z ?? 0})`;
  if (property === 'scale') return `scale3d(${x}, ${y ?? x}, ${z ?? 1})`;

  // The angle may come before or after the axis.
  const isAxis = (part: string): boolean => /^([xyz]|[-+.\d]+)$/i.test(part);
  const angle = parts.find((part) => !isAxis(part));
  const axis = parts.filter(isAxis);
  if (axis.length === 3) return `rotate3d(${axis.join(', ')}, ${angle})`;
  return `rotate${axis.join('').toUpperCase()}(${angle})`;
}

function parse(stop: Stop | undefined): TransformFunction[] {
  // A closing parenthesis ends a function even when no space follows it.
  const calls = split(String(stop?.value ?? '').replace(/\)(?=[a-z])/gi, ') '), /\s/);
  return calls
    .filter((call) => call.includes('('))
    .map((call) => {
      const open = call.indexOf('(');
      return { name: call.slice(0, open), values: split(call.slice(open + 1, -1), /,/) };
    });
}

/** The same function doing nothing. Matching lists are what let a turn pass 180 degrees. */
function atRest({ name, values }: TransformFunction): TransformFunction[] {
  if (name === 'perspective') return [{ name, values }];
  if (name === 'rotate3d') return [{ name, values: values.slice(0, 3).concat('0') }];
  if (!/^(translate|scale|rotate|skew)/.test(name)) return [];
  return [{ name, values: values.map(() => (name.startsWith('scale') ? '1' : '0')) }];
}

/** Leaves the sum to `calc()`, which can mix units but takes no bare zero as a length. */
function mix(from: string, to: string, progress: number): string {
  if (from === to || Number(from) === Number(to)) return from;
  const term = (value: string, weight: number): string[] =>
    Number(value) === 0 ? [] : [`${value} * ${Number(weight.toFixed(4))}`];
  return `calc(${term(from, 1 - progress)
    .concat(term(to, progress))
    .join(' + ')})`;
}

function shapeOf(functions: TransformFunction[]): string {
  return functions.map(({ name, values }) => `${name}/${values.length}`).join();
}

function interpolate({ from, to, progress }: Sample): TransformFunction[] {
  let start = parse(from);
  let end = parse(to);
  if (start.length === 0) start = end.flatMap(atRest);
  if (end.length === 0) end = start.flatMap(atRest);
  if (progress === 0 || progress === 1 || shapeOf(start) !== shapeOf(end))
    return progress < 0.5 ? start : end;
  return start.map(({ name, values }, call) => ({
    name,
    values: values.map((value, index) => mix(value, end[call]?.values[index] ?? value, progress)),
  }));
}

/** Makes one `transform` track that applies all the given ones, outermost first. */
export function chainTransforms(tracks: Track[]): Track {
  return combine(tracks, (samples) => {
    const calls = samples.flatMap(interpolate);
    return calls.map(({ name, values }) => `${name}(${values.join(', ')})`).join(' ') || 'none';
  });
}
