import { pageOf, scaleOf } from '../../dom/geometry.js';
import { correct } from '../../dom/moves/correct.js';
import { styleOf } from '../../dom/scrollers.js';

/** A scroller at one moment, along the list and in layout pixels. */
export type Sight = [
  offset: number,
  /** The greatest offset. */
  span: number,
  /** The size of the view, less the scroll padding at its start. */
  size: number,
  /** Where an element starts and ends, counted from the start of the view. */
  edgesOf: (element: Element) => [start: number, end: number],
  jump: (offset: number) => void,
];

export function lookDown(scroller: Element): Sight {
  const scale = scaleOf(scroller);
  const padding = parseFloat(styleOf(scroller).scrollPaddingTop) || 0;
  const origin =
    padding +
    (scroller === pageOf(scroller)
      ? 0
      : scroller.getBoundingClientRect().top / scale + scroller.clientTop);
  return [
    scroller.scrollTop,
    scroller.scrollHeight - scroller.clientHeight,
    scroller.clientHeight - padding,
    (element) => {
      return [
        element.getBoundingClientRect().top / scale - origin,
        element.getBoundingClientRect().bottom / scale - origin,
      ];
    },
    (offset) => correct(scroller, offset),
  ];
}
