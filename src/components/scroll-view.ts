import {
  type ComponentChildren,
  type Context,
  createContext,
  h,
  type JSX,
  type VNode,
} from 'preact';
import { useContext } from 'preact/hooks';
import type { ScrollOptions, ScrollStore } from '../core.js';
import { useScroll } from '../hooks/index.js';
import { uncovered } from './host/style.js';
import {
  type HostProps,
  renderHost,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './host/use-host.js';

export type ScrollViewProps<As extends Tag = 'div'> = HostProps<
  As,
  ScrollOptions &
    WithStoreRef<ScrollStore> & {
      /** Stops the reader from scrolling. `scrollTo` still works. Default `false`. */
      disabled?: boolean;
      /** The class of the element around the children. */
      contentClass?: string;
      /** The style of the element around the children. */
      contentStyle?: JSX.IntrinsicElements['div']['style'];
      children?: ComponentChildren;
    }
>;

const OWN = [
  'horizontal',
  'tolerance',
  'keepPosition',
  'space',
  'onScroll',
  'onScrollStart',
  'onScrollEnd',
  'onStartReached',
  'onEndReached',
  'disabled',
  'contentClass',
  'contentStyle',
];

const ScrollContext: Context<ScrollStore | undefined> = /*#__PURE__*/ createContext<
  ScrollStore | undefined
>(undefined);

/** The store of the nearest `<ScrollView>`. */
export function useScrollContext(): ScrollStore {
  const store = useContext(ScrollContext);
  if (!store) throw new Error('useScrollContext needs a <ScrollView> above it.');
  return store;
}

/** A scroller that the keyboard can reach, with its position as signals. Give it a size. */
export function ScrollView<As extends Tag = 'div'>(props: ScrollViewProps<As>): VNode {
  const store = useScroll(props as ScrollOptions);
  const { horizontal, disabled, contentClass, contentStyle } = props;
  const [before, after = before] = [props.space].flat() as (number | undefined)[];
  const overflow = disabled ? 'hidden' : 'auto';
  const blank = (share?: number): ComponentChildren =>
    !!share &&
    h('div', {
      'data-no-anchor': true,
      style: `flex:none;${horizontal ? 'width' : 'height'}:${share * 100}%`,
    });

  return h(
    ScrollContext.Provider,
    { value: store },
    renderHost(
      props,
      OWN,
      {
        ref: useHostRef(store, props),
        tabIndex: disabled ? undefined : 0,
        'data-at-start': store.atStart.value || undefined,
        'data-at-end': store.atEnd.value || undefined,
        'data-scrolling': store.scrolling.value || undefined,
        'data-disabled': disabled || undefined,
        style: uncovered(
          { overflowX: overflow, overflowY: overflow, display: horizontal && 'flex' },
          props as object,
        ),
      },
      blank(before),
      renderHost(
        { class: contentClass, style: contentStyle },
        [],
        { style: { flex: horizontal && '1 0 auto' } },
        props.children,
      ),
      blank(after),
    ),
  ) as VNode;
}
