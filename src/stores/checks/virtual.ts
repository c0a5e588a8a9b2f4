// Messages about misuse. A production build empties these functions and then drops the calls.
// The `try` is for pages with no bundler, where `process` does not exist.
import type { Items } from '../virtual/model/items.js';
import type { Scene } from '../virtual/scene.js';
import { checkExtras } from './extras.js';

declare const process: { env: { NODE_ENV?: string } };

/** The lists that have been complained about, in one set for each kind of complaint. */
const toldOfOverflow: WeakSet<Element> = /*#__PURE__*/ new WeakSet();
const toldOfColumns: WeakSet<Element> = /*#__PURE__*/ new WeakSet();
const toldOfSelection: WeakSet<Element> = /*#__PURE__*/ new WeakSet();
const toldOfText: WeakSet<Element> = /*#__PURE__*/ new WeakSet();

export function checkListOptions(options: { estimate?: unknown }, extras: unknown[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkExtras(options, extras, {
        overscan: 'drawAhead',
        keepMounted: 'keepRows',
        getText: 'fullText',
      });
      const { estimate } = options;
      if (estimate !== undefined && !(Number.isFinite(estimate) && (estimate as number) >= 1))
        console.error(
          `Scrollet: \`estimate\` must be a number of pixels, 1 or more, not "${estimate}".`,
        );
    }
  } catch {}
}

export function checkOverscan(overscan: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (overscan !== undefined && !(Number.isFinite(overscan) && (overscan as number) >= 0))
        console.error(
          `Scrollet: \`overscan\` must be a number of pixels, 0 or more, not "${overscan}".`,
        );
    }
  } catch {}
}

/** Checks the keys of the first and the last 5,000 items, so that a long list stays usable. */
export function checkItems({ source, length, getKey }: Items): void {
  try {
    if (process.env.NODE_ENV !== 'production' && getKey) {
      const complain = (message: string): void => console.error(`Scrollet: ${message}`);
      const seen = new Set<string>();
      for (let index = 0; index < length; index++) {
        if (index === 5000) index = Math.max(index, length - 5000);
        const key: unknown = getKey(source.at(index) as never, index);
        if (typeof key !== 'string' && typeof key !== 'number') {
          complain(`\`getKey\` must return a string or a number, not "${key}" (item ${index}).`);
          return;
        }
        if (seen.size === seen.add(`${key}`).size) {
          complain(`two items of a virtual list have the key "${key}". Keys must differ.`);
          return;
        }
      }
    }
  } catch {}
}

export function checkIndex(
  index: unknown,
  how: { behavior?: string },
  seam: { glide?: unknown },
): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      if (Math.floor(index as number) !== index)
        console.error(`Scrollet: scrollToIndex needs a whole number, not "${index}".`);
      if (how.behavior === 'smooth' && !seam.glide)
        console.error(
          'Scrollet: a smooth scrollToIndex needs the extra `glideToIndex`. Import it from scrollet/extras.',
        );
    }
  } catch {}
}

export function checkSelection(
  list: Element,
  count: number,
  most: number,
  seam: { copiesAll?: boolean },
): void {
  try {
    if (process.env.NODE_ENV !== 'production' && count > most && !toldOfSelection.has(list)) {
      if (seam.copiesAll) return;
      toldOfSelection.add(list);
      console.warn(
        `Scrollet: a copy of this selection has only ${most} of its ${count} rows. The extra \`fullText\` copies them all.`,
      );
    }
  } catch {}
}

export function checkFullText(
  stage: { list: Element; layout: { items: Items } },
  options: { getText?: unknown },
  most: number,
): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !toldOfText.has(stage.list)) {
      const { length } = stage.layout.items;
      if (typeof options.getText !== 'function')
        console.error('Scrollet: `fullText` needs the option `getText(item, index)`.');
      else if (length > most)
        console.warn(
          `Scrollet: \`fullText\` finds text in only the first ${most} of ${length} rows.`,
        );
      else return;
      toldOfText.add(stage.list);
    }
  } catch {}
}

export function checkList(list: HTMLElement): void {
  try {
    // Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`.
    if (process.env.NODE_ENV !== 'production' && list.scrollHeight > list.clientHeight + 200) {
      const { overflowY } = getComputedStyle(list);
      if (/auto|scroll/.test(overflowY) && !toldOfOverflow.has(list)) {
        toldOfOverflow.add(list);
        console.error(
          'Scrollet: a virtual list must not scroll itself. Give the height and the overflow to an element around it.',
        );
      }
    }
  } catch {}
}

export function checkGrid(list: Element): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !toldOfColumns.has(list)) {
      if (getComputedStyle(list).display.endsWith('grid')) return;
      toldOfColumns.add(list);
      console.error(
        'Scrollet: the extra `grid` needs `display: grid` and its columns on the list itself.',
      );
    }
  } catch {}
}

export function checkLines({ list, edges }: Scene, seam: { lines?: unknown }): void {
  try {
    if (process.env.NODE_ENV !== 'production' && !seam.lines && !toldOfColumns.has(list)) {
      const [first, second] = edges;
      const isBeside = !!first && first.end > first.start + 1 && second?.start === first.start;
      if (!isBeside || !getComputedStyle(list).display.endsWith('grid')) return;
      toldOfColumns.add(list);
      console.error(
        'Scrollet: a virtual list with columns needs the extra `grid`. Import it from scrollet/extras.',
      );
    }
  } catch {}
}
