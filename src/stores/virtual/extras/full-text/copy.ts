import { countUp } from '../../model/layout.js';
import type { Stage } from '../../scene.js';
import type { TextOf } from './blocks.js';

/** Firefox splits a selection into ranges around whatever cannot be selected. */
function selectedRanges(list: Element): Range[] {
  const selection = list.ownerDocument.getSelection();
  return selection ? countUp(0, selection.rangeCount).map((at) => selection.getRangeAt(at)) : [];
}

function holdsEnd(element: Element, ranges: Range[]): boolean {
  const ends = [ranges[0]?.startContainer, ranges.at(-1)?.endContainer];
  return ends.some((node) => node && element.contains(node));
}

/** The rows where the selection starts and ends. It would lose an end with its row. */
export function selectionEnds({ list, layout, children }: Stage): number[] {
  const ranges = selectedRanges(list);
  return layout.parts.flatMap(({ index, skips }, place) =>
    !skips && holdsEnd(children[place] as Element, ranges) ? index : [],
  );
}

/** The part of the selection that lies in an element, as the browser would copy it. */
function selectedIn(element: Element, ranges: Range[]): string {
  const selection = element.ownerDocument.getSelection() as Selection;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const { startContainer, startOffset } = ranges[0] as Range;
  const { endContainer, endOffset } = ranges.at(-1) as Range;
  selection.selectAllChildren(element);
  const part = selection.getRangeAt(0);
  if (element.contains(startContainer)) part.setStart(startContainer, startOffset);
  if (element.contains(endContainer)) part.setEnd(endContainer, endOffset);
  const text = `${selection}`.replace(/^\n+|\n+$/g, '');
  selection.setBaseAndExtent(anchorNode as Node, anchorOffset, focusNode as Node, focusOffset);
  if (ranges[1]) for (const range of ranges) selection.addRange(range);
  return text;
}

/** Copies a selection that takes in a spacer, with the text of every row in it. */
export function copyRows(event: ClipboardEvent, stage: Stage, textOf: TextOf): void {
  const { list, layout, children } = stage;
  const { source, searchable } = layout.items;
  const { clipboardData } = event;
  const ranges = selectedRanges(list);
  const selected = layout.parts
    .map((part, place) => ({ ...part, child: children[place] as Element }))
    .filter(({ child }) => ranges.some((range) => range.intersectsNode(child)));
  if (!clipboardData || !selected.some(({ skips }) => skips)) return;

  const lines = selected.flatMap(({ index, skips, child }) => {
    if (!skips && holdsEnd(child, ranges)) return selectedIn(child, ranges);
    const indexes = countUp(index, index + Math.min(skips ?? 1, searchable));
    return indexes.map((at) => textOf(source.at(at), at));
  });
  // The app, or another list in the selection, may have written first.
  const whole = event.defaultPrevented
    ? clipboardData.getData('text/plain')
    : selectedIn(list.ownerDocument.body, ranges);
  const full = whole.replace(selectedIn(list, ranges), () => lines.join('\n'));
  clipboardData.setData('text/plain', full);
  event.preventDefault();
}
