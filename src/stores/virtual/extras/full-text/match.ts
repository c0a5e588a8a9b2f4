// `beforematch` names the element that holds a match, but not the place in it, and an element for each
// row is far too slow. Each kind of search gives the place away differently.
import { windowOf } from '../../../../pool/window.js';

/** The height of a line of hidden text while the browser scrolls to it, in pixels. */
const LINE = 100;

/** What is known of a search. */
export interface Search {
  text?: string;
  isBackward?: boolean;
}

/** Is told the line of a match. */
export type Found = (line: number, search: Search) => void;

function createHidden(page: Document, textContent: string, onbeforematch: () => void): HTMLElement {
  const hidden = 'until-found';
  return Object.assign(page.createElement('div'), { hidden, textContent, onbeforematch });
}

/** Where a spacer keeps its text. In a shadow root, the app's styles, queries and observers miss it. */
export function rootIn(spacer: Element): ShadowRoot {
  const root = spacer.firstElementChild?.shadowRoot;
  if (root) return root;
  const page = spacer.ownerDocument;
  const host = spacer.appendChild(page.createElement('div'));
  // Fixed, it is all that a search scrolls. Text of no size is laid out faster.
  host.style.cssText =
    'all:initial;position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0;white-space:pre;font-size:0;user-select:none';
  host.attachShadow({ mode: 'open' }).append(page.createElement('slot'));
  // WebKit looks for a link's text only from the first text that is in no shadow root.
  host.append(' ');
  return host.shadowRoot as ShadowRoot;
}

/** Text that only a search meets. It must be put alone in an element, in the root of a spacer. */
export function createFindable(page: Document, text: string, found: Found): HTMLElement {
  const element = createHidden(page, text, () => {
    const lines = text.split('\n');
    const selection = page.getSelection();
    const host = (element.getRootNode() as ShadowRoot).host as HTMLElement;

    // Firefox's find selects the match.
    if (selection?.anchorNode === element.firstChild) {
      const line = text.slice(0, selection.anchorOffset).split('\n').length - 1;
      return found(line, { text: `${selection.getRangeAt(0)}` });
    }

    // A text link scrolls to it: to the middle of its line, or about to the top.
    element.style.cssText = `font:9px/${LINE}px serif;height:${lines.length * LINE}px`;
    host.onscroll = () => {
      if (host.scrollTop) found(Math.round(host.scrollTop / LINE - 0.25), {});
    };

    // Chromium's find goes on if the match stays hidden. It then meets the same line in one of two
    // copies, which tells its direction too. Other engines would no longer scroll for a link.
    if (!/Chrome/.test(navigator.userAgent)) return;
    const copy = (isBackward: boolean): Element[] =>
      lines.map((each, line) => createHidden(page, each, () => found(line, { isBackward })));
    element.style.contentVisibility = 'hidden';
    element.before(...copy(true));
    element.after(...copy(false));
  });
  return element;
}

/** Has a search go on in the real row. Chromium's does so by itself, from the caret. */
export function resumeSearch(row: Element, { text, isBackward }: Search): void {
  // The list has moved only its own scroller.
  row.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  row.ownerDocument.getSelection()?.collapse(row, isBackward ? row.childNodes.length : 0);
  if (text) (windowOf(row) as Window & { find?(text: string): boolean }).find?.(text);
}
