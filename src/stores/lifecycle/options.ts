type RootRef = { readonly current?: Element | null };

/** The scroller to measure against: an element, or a ref that may still be empty at first render. */
export type Root = Element | Document | RootRef | null;

/** Pixels, or a CSS margin of one to four lengths in `px` or `%`. Positive reaches further out. */
export type Margin = number | string;

/** What every store has. */
export interface Store {
  /**
   * Starts the store on an element; `null` stops it and frees everything. Calling it again with
   * the same element applies options that have changed.
   */
  ref: (element: Element | null) => void;
}

export interface Switchable {
  /** Switches the feature off while `true`. Default `false`. */
  disabled?: boolean;
}

export interface Rooted extends Switchable {
  /** The scroller to measure against. Default: whatever the element scrolls in. */
  root?: Root;
}

/** The `html` element means the page: its own box is the whole document, where everything shows. */
export function resolveRoot(root: Root | undefined): Element | Document | undefined {
  const node = ((root as Node)?.nodeType ? root : (root as RootRef)?.current) as Element | null;
  return node?.tagName === 'HTML' ? node.ownerDocument : (node as Element);
}
