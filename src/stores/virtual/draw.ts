import type { Layout } from './model/layout.js';
import type { Row, Spacer } from './model/spacers.js';
import type { Drawing } from './scene.js';
import type { VirtualRow, VirtualSeam } from './types.js';

function sizeStyle({ size }: Spacer, seam: VirtualSeam): object {
  return { [seam.horizontal ? 'width' : 'height']: `${size}px` };
}

/** What the renderer is to draw for a layout. `role` is that of the list's element. */
export function describe(
  { parts, items }: Layout,
  seam: VirtualSeam,
  role: unknown,
): VirtualRow<unknown>[] {
  const describeSpacer = (spacer: Spacer): VirtualRow<unknown> => {
    const { index, skips } = spacer;
    const style = Object.assign(
      { flex: 'none', overflowAnchor: 'none' },
      sizeStyle(spacer, seam),
      ...seam.steps.map((steps) => steps.styleSpacer?.()),
    );
    // Otherwise the spacers at the two ends keep their keys, and so their elements.
    const place = index + skips < items.length ? index : 'end';
    const key = `\0${seam.renewsSpacers ? [index, skips] : place}`;
    return { key, index, skips, attributes: { 'data-no-anchor': '', 'aria-hidden': true, style } };
  };

  const describeRow = ({ key, index, item, isQuiet }: Row): VirtualRow<unknown> => {
    const attributes = Object.assign(
      {
        'data-row': key,
        role: role === 'feed' ? 'article' : 'listitem',
        'aria-posinset': index + 1,
        'aria-setsize': seam.setSize?.() ?? items.length,
      },
      isQuiet && { 'aria-live': 'off' },
      ...seam.steps.map((steps) => steps.label?.(item, index)),
    );
    return { key, index, item, attributes };
  };

  return parts.map((part) => (part.skips ? describeSpacer(part) : describeRow(part as Row)));
}

/** Whether the renderer has caught up with a layout. */
export function isDrawn({ layout: { parts }, children }: Drawing): boolean {
  return (
    parts.length === children.length &&
    parts.every((part, place) => (part as Row).key === children[place]?.dataset.row)
  );
}

/** Sizes the spacers without the renderer. */
export function sizeSpacers({ layout, children }: Drawing, seam: VirtualSeam): void {
  layout.parts.forEach((part, place) => {
    if (part.skips) Object.assign((children[place] as HTMLElement).style, sizeStyle(part, seam));
  });
}
