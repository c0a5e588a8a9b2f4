import { computed, useComputed } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LazyImage, useDwell } from 'scrollet';
import { savedSignal } from '../sections/parts/saved.js';
import { visit } from './visit.js';

/** Outside the cards, as one that remounts is a new component. */
const seen = savedSignal('seen-prints', []);
export const impressions = computed(() => seen.value.length);

export const pictureOf = (id) => `/api/shop/print?id=${id}`;

export function Card({ id, name, kind, price, colour }) {
  const isSeen = useComputed(() => seen.value.includes(id)).value;
  const dwell = useDwell({
    disabled: isSeen,
    onEnd: () => (seen.value = [...seen.value, id]),
  });
  const link = useRef();
  useLayoutEffect(() => visit.returnFocus(id, link.current), [id]);

  return (
    <article ref={dwell.ref} class="print" data-seen={isSeen || undefined}>
      <LazyImage
        layout="responsive"
        src={pictureOf(id)}
        width={900}
        height={600}
        alt=""
        placeholder={colour}
        delay={50}
      />
      <h2>
        <a ref={link} href={`/shop/print?id=${id}`} onClick={() => visit.begin(id)}>
          {name}
        </a>
      </h2>
      <p class="note">
        <span>
          {kind}
          <span class="wide-only">, no. {id.toLocaleString('en')}</span>
        </span>{' '}
        <b>€{price}</b>
      </p>
    </article>
  );
}
