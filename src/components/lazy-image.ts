import type { JSX, Ref, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { LazyImageOptions, LazyImageStore } from '../core.js';
import { useLazyImage } from '../hooks/use-lazy-image.js';
import { giveWayInRow, KEEPS_SIZE } from '../stores/lazy-image/give-way.js';
import { isServer } from './host/is-server.js';
import { type OrSignals, readSignals } from './host/read-signals.js';
import type { Style } from './host/style.js';
import {
  renderHost,
  type Tag,
  useHostRef,
  type Without,
  type WithStoreRef,
} from './host/use-host.js';

type Layout = 'responsive' | 'fixed' | 'intrinsic' | 'fill' | 'none';

interface Settings extends LazyImageOptions {
  /** The same as `srcset`, as React spells it. */
  srcSet?: string;
  width?: number | string;
  height?: number | string;
  /** Shown until the image is: a colour, or the URL of a thumbnail. */
  placeholder?: string;
  /** Blurs the thumbnail by this many pixels; `true` is 12. Default `false`. */
  blur?: boolean | number;
  /** The length of the cross-fade, in milliseconds. Default `300`. */
  duration?: number;
  /**
   * 'intrinsic' is `width` wide but shrinks to fit, 'responsive' is as wide as its container,
   * 'fixed' never scales, 'fill' covers its positioned parent, and 'none' is a bare `<img>` for
   * your CSS to size. Default `'intrinsic'`.
   */
  layout?: Layout;
}

interface OwnProps extends OrSignals<Settings>, WithStoreRef<LazyImageStore> {
  /** The element that wraps the image and its placeholder. Default `'span'`. */
  as?: Tag;
  /** Props for that wrapper. All other props go to the `<img>`. */
  wrapperProps?: Omit<JSX.IntrinsicElements['span'], 'ref' | 'children'>;
  /** Receives the `<img>`. */
  elementRef?: Ref<HTMLImageElement>;
  children?: never;
}

export type LazyImageProps = OwnProps &
  Without<JSX.IntrinsicElements['img'], keyof OwnProps | 'ref'>;

const OWN = [
  'root',
  'margin',
  'delay',
  'disabled',
  'eager',
  'src',
  'srcset',
  'srcSet',
  'fallback',
  'onLoad',
  'onError',
  'placeholder',
  'blur',
  'duration',
  'layout',
  'as',
  'wrapperProps',
];

/** A name, a hexadecimal colour or a CSS function, with nothing that could end a declaration. */
const COLOUR = /^(#?\w+|[a-z-]+\([\w\s.,%/#()+-]*\))$/i;

function placeholderStyle(placeholder: string, blur?: Settings['blur']): Style {
  if (COLOUR.test(placeholder)) return { backgroundColor: placeholder };
  const radius = blur === true ? 12 : Number(blur);
  return {
    // Only these characters can end a quoted CSS string.
    background: `url("${placeholder.replace(/["\\\n\r\f]/g, encodeURIComponent)}") center/cover`,
    filter: radius > 0 && `blur(${radius}px)`,
    // A blur fades out at its edges, so they are moved out of sight.
    margin: radius > 0 && `${-radius * 2}px`,
  };
}

/** An `<img>` that loads as it comes near and fades in over a placeholder. */
export function LazyImage(given: LazyImageProps): VNode {
  const props = readSignals<Settings & { alt?: string }>(given, [
    ...OWN,
    'sizes',
    'width',
    'height',
  ]);
  const { src, srcset = props.srcSet, eager, placeholder, layout, duration = 300 } = props;
  const bare = layout === 'none';

  const fade = `opacity ${+duration}ms`;
  const onLoad = (image: HTMLImageElement): void => {
    // Once the fade is over, the `transition` of the app's class applies again.
    setTimeout(() => {
      if (image.style.transition === fade) image.style.transition = '';
    }, duration * 2);
    props.onLoad?.(image);
  };
  const store = useLazyImage({ ...props, src, srcset, onLoad });
  const status = store.status.value;
  const ready = store.currentSrc.value;
  // In the browser the store writes the source. Markup from the server must work without it.
  const source = isServer() && !props.disabled && (src || srcset) && { srcset, src };
  // A failed image shows its alt text.
  const waits = !(source || ready || status === 'error');
  const fills = layout === 'fill';
  const fluid = fills || layout === 'responsive';
  const intrinsic = !fluid && layout !== 'fixed';
  const ratio = Number(props.width) / Number(props.height);
  const maxWidth = layout === 'fixed' ? 'none' : '100%';
  // Positioned boxes and clips cost the browser time on every scrolled frame.
  const layered = placeholder && 'relative';

  const wrapper = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => (wrapper.current && intrinsic ? giveWayInRow(wrapper.current) : undefined),
    [layout, given.as],
  );

  // Only the way in fades: on the way out the old image is gone already.
  const transition = ready && fade;
  // Chromium gives an inline image with alt text and no source no size at all.
  const unnamed = bare && status === 'idle' && !source && { alt: '', 'aria-label': props.alt };

  const image = renderHost({ ...props, ...unnamed }, OWN, {
    as: 'img',
    ref: useHostRef(store, props),
    loading: eager ? 'eager' : 'lazy',
    fetchpriority: eager ? 'high' : undefined,
    'data-status': status,
    ...source,
    style: {
      opacity: waits && !(bare && placeholder) && 0,
      // Without it, an image takes the size of its alt text, or in WebKit that of its container.
      contain: ratio > 0 && (bare ? waits : !ready) && 'size',
      ...(bare
        ? placeholder && !ready && placeholderStyle(placeholder)
        : {
            display: 'block',
            position: layered,
            width: fluid && '100%',
            height: fills ? '100%' : ratio > 0 && 'auto',
            maxWidth,
            aspectRatio: ratio > 0 && `${Number(props.width)}/${Number(props.height)}`,
            objectFit: 'cover',
            // Spares the browser laying out the alt text of every image that has no source yet.
            contentVisibility: waits && 'hidden',
            transition,
          }),
    },
  });
  if (bare) return image;

  return renderHost(
    given.wrapperProps ?? {},
    [],
    {
      as: given.as ?? 'span',
      ref: wrapper,
      'data-status': status,
      style: {
        display: fluid ? 'block' : 'inline-block',
        position: fills ? 'absolute' : layered,
        inset: fills && 0,
        // A grid or flex parent would stretch the placeholder beyond the image.
        width: fluid ? '100%' : 'fit-content',
        height: !fills && 'fit-content',
        maxWidth,
        flex: layout === 'fixed' && 'none',
        // Unlike an image, the wrapper has no least size of its own.
        ...(intrinsic && KEEPS_SIZE),
        overflow: !!props.blur && 'clip',
        verticalAlign: 'top',
      },
    },
    placeholder &&
      renderHost({}, [], {
        as: 'span',
        style: {
          position: 'absolute',
          inset: 0,
          // Gone once the image shows, as it would show through a transparent one.
          opacity: ready && 0,
          // It starts late, or the page would shine through both halfway.
          transition: transition && `${transition} ${duration / 2}ms`,
          ...placeholderStyle(placeholder, props.blur),
        },
      }),
    image,
  );
}
