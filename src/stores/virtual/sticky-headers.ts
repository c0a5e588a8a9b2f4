import type { ReadonlySignal } from '@preact/signals-core';
import { styleOf } from '../../dom/scrollers.js';
import type { Sight } from './axis.js';
import type { VirtualExtra, VirtualListOptions } from './types.js';

export interface StickyHeadersOptions {
  /** Whether an item heads a group. */
  // biome-ignore lint/suspicious/noExplicitAny: an extra cannot know the type of the list's items.
  isHeader: (item: any, index: number) => unknown;
}

/** A stuck header is not where it lies in the flow, which is just after the row before it. */
function unstick([offset, span, size, edgesOf, jump]: Sight, gap: 'rowGap' | 'columnGap'): Sight {
  const inFlow: Sight[3] = (element) => {
    const [start, end] = edgesOf(element);
    if (!element.hasAttribute('data-header')) return [start, end];
    const list = element.parentElement as Element;
    const before = element.previousElementSibling;
    const place = before
      ? inFlow(before)[1] + (parseFloat(styleOf(list)[gap]) || 0)
      : edgesOf(list)[0];
    return [place, place + end - start];
  };
  return [offset, span, size, inFlow, jump];
}

/** The last of the ascending numbers that is at most `limit`. */
function lastUpTo(numbers: number[], limit: number): number | undefined {
  let low = 0;
  for (let high = numbers.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return numbers[low - 1];
}

/** Keeps the header of the current group of a virtual list mounted, and stuck at the top. */
export const stickyHeaders: VirtualExtra<StickyHeadersOptions> = {
  options: ['isHeader'],
  extend(seam, options) {
    let { label, look } = seam;
    let known: readonly unknown[] | undefined;
    let headers: number[] = [];
    const isSideways = (): boolean => seam.length === 'width';

    seam.label = (item, index) => ({
      ...label?.(item, index),
      ...(!!options.isHeader(item, index) && {
        'data-header': '',
        style: {
          position: 'sticky',
          [isSideways() ? 'insetInlineStart' : 'top']: 'var(--header-offset, 0px)',
          zIndex: 1,
        },
      }),
    });

    seam.keep = (first) => {
      const given = (options as unknown as VirtualListOptions<unknown>).items;
      const items = (given as ReadonlySignal<unknown[]>).peek?.() ?? given;
      if (items !== known) {
        known = items;
        headers = [];
        items.forEach((item, index) => {
          if (options.isHeader(item, index)) headers.push(index);
        });
      }
      return lastUpTo(headers, first);
    };

    // An accessor, so that an extra later in the list may still bring its own way to look.
    Object.defineProperty(seam, 'look', {
      get: () => (scroller: Element) =>
        unstick(look(scroller), isSideways() ? 'columnGap' : 'rowGap'),
      set: (next) => {
        look = next;
      },
    });
  },
};
