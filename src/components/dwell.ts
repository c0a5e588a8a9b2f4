import type { VNode } from 'preact';
import { useDwell } from '../hooks/use-dwell.js';
import type { DwellExtra, DwellOptions } from '../stores/dwell/index.js';
import { type DwellContent, useDwellBox } from './dwell-box.js';
import type { WithExtras } from './host/extras.js';
import type { HostProps, Tag } from './host/use-host.js';

export type DwellProps<
  As extends Tag = 'div',
  Extras extends readonly DwellExtra[] = [],
> = HostProps<As, DwellOptions & DwellContent> & WithExtras<Extras>;

/** An element that counts as seen after staying visible for a time, and shows it as `data-seen`. */
export function Dwell<As extends Tag = 'div', const Extras extends readonly DwellExtra[] = []>(
  props: DwellProps<As, Extras>,
): VNode;
export function Dwell(props: DwellProps): VNode {
  const { extras = [] } = props;
  return useDwellBox(useDwell(props, ...extras), props, extras);
}
