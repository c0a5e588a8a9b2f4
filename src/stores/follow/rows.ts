import { FEW } from '../../dom/wrappers.js';

export interface RowsOptions {
  /** A selector for the rows that `unread` and `max` count. Default: the children of the list. */
  rows?: string;
}

/**
 * The element whose children are the rows: the scroller, or a wrapper or a column in it. What comes
 * after a wrapper is put in `after`.
 */
function listIn(parent: Element, after?: Element[]): Element {
  if (parent.children[FEW]) return parent;
  const [fullest, ...others] = ([...parent.children] as HTMLElement[]).sort(
    (a, b) => b.children.length - a.children.length,
  );
  // A hidden chat has no layout to tell by.
  const isHidden = !fullest?.getClientRects().length && !parent.getClientRects().length;
  const stacked = others.filter((other) =>
    isHidden
      ? other.textContent && !other.matches('[data-jump],[hidden],script,style')
      : other.clientHeight && other.offsetTop !== fullest?.offsetTop,
  );
  // Rows come in kinds, one above the other, and a wrapper is the only one of its kind.
  const isWrapper =
    fullest?.children[stacked[0] ? others.length + 1 : 0] &&
    !stacked.some((other) => other.classList.contains(fullest.classList[0] as string));
  if (!isWrapper) return parent;
  after?.unshift(...[...parent.children].slice([...parent.children].indexOf(fullest) + 1));
  return listIn(fullest, after);
}

/**
 * The rows, in the order of the document: those that match the selector, or else the list's
 * elements or its bare text. With an empty `after`, what follows the list counts too: a lone long
 * message looks like a wrapper of its paragraphs.
 */
export function rowsIn(scroller: Element, selector?: string, after?: Element[]): Element[] {
  const list = listIn(scroller, after);
  const nodes = selector
    ? scroller.querySelectorAll(selector)
    : [...(list.children[0] ? list.children : list.childNodes), ...(after ?? [])];
  return [...nodes] as Element[];
}
