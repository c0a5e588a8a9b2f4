import type { VNode } from 'preact';
import { useInView } from '../hooks/use-in-view.js';
import type { InViewExtra, InViewOptions } from '../stores/in-view/index.js';
import type { WithExtras } from './host/extras.js';
import type { HostProps, Tag } from './host/use-host.js';
import { type InViewContent, useViewBox } from './view-box.js';

export type InViewProps<
  As extends Tag = 'div',
  Extras extends readonly InViewExtra[] = [],
> = HostProps<As, InViewOptions & InViewContent> & WithExtras<Extras>;

/** An element that knows whether it is in view, and shows it as `data-in-view`. */
export function InView<As extends Tag = 'div', const Extras extends readonly InViewExtra[] = []>(
  props: InViewProps<As, Extras>,
): VNode;
export function InView(props: InViewProps): VNode {
  const { extras = [] } = props;
  return useViewBox(useInView(props, ...extras), props, extras);
}
