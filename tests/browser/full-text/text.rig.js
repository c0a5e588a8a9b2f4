// A virtual list with `fullText`, and what a search or a copy meets in it.
import { box, list, mountedRows, rig, rowOf, scroller, show } from '../virtual-list/list.rig.js';

/** `rig.reads` counts the calls that the library makes. */
export const textOf = ({ id, text }) => text ?? `line ${id} of the log`;

export function textList({ extras: others = [], ...props } = {}) {
  rig.reads ??= 0;
  return list({
    extras: [extras.fullText, ...others],
    getText(item) {
      rig.reads++;
      return textOf(item);
    },
    children: (item) => h('p', { style: `margin:0;height:${item.height}px` }, textOf(item)),
    ...props,
  });
}

/** The text of every row in the order of the document, whether it is mounted or hidden. */
export function findable(element = rig.host.querySelector('[data-virtual]')) {
  return [...element.children].flatMap((child) => {
    if (child.dataset.row) return child.textContent;
    const blocks = child.firstChild?.shadowRoot.querySelectorAll('[hidden=until-found]') ?? [];
    return [...blocks].flatMap((block) => block.textContent.split('\n '));
  });
}

/** Whether each item can be found once, and in order. */
export function isComplete(expected = textOf) {
  const items = rig.items.value;
  const lines = findable();
  return (
    lines.length === items.length && lines.every((line, at) => line === expected(items.at(at), at))
  );
}

export async function completed(expected) {
  while (!isComplete(expected)) await frame();
}

export async function showText(items, view = () => box('', textList())) {
  await show(items, view);
  await completed();
}

/** Whether the middle of a row is what the reader sees there. */
export function isShown(id) {
  const row = rowOf(id);
  if (!row) return false;
  const { left, top, width, height } = row.getBoundingClientRect();
  return row.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

export function offerLink(text) {
  $('#link')?.remove();
  const link = mount('<a id="link" style="position:fixed;top:0;right:20px">go</a>');
  link.href = `#:~:text=${encodeURIComponent(text).replaceAll('-', '%2D')}`;
}

/** The row that holds the selection, and the text that is selected. */
export function selected() {
  const selection = getSelection();
  const row = mountedRows().find((each) => each.contains(selection.anchorNode));
  return [Number(row?.dataset.row), `${selection}`];
}

/** Pastes are kept in `rig.pasted`, as a field would be slow to lay out so many lines. */
export function awaitPaste() {
  rig.pasted = undefined;
  const field = $('#paste') ?? mount('<textarea id="paste"></textarea>');
  field.onpaste = (event) => {
    event.preventDefault();
    rig.pasted = event.clipboardData.getData('text/plain');
  };
  field.focus({ preventScroll: true });
}

/** Adds a row in every frame, and drops the oldest past `most`. */
export function stream(most = Infinity) {
  const items = rig.items.value;
  rig.items.value = [...items, { id: items.at(-1).id + 1, height: 30 }].slice(-most);
  requestAnimationFrame(() => stream(most));
}

export const isAtEnd = () => {
  const { scrollHeight, clientHeight, scrollTop } = scroller();
  return scrollHeight - clientHeight - scrollTop < 2;
};
