import { useSignal } from '@preact/signals';
import { useEffect, useRef } from 'preact/hooks';
import { LazyImage } from 'scrollet';
import { getJson } from '../sections/parts/api.js';
import { pictureOf } from './card.jsx';
import { visit } from './visit.js';

export function Product({ query }) {
  const id = Number(query.id);
  const product = useSignal();
  const failed = useSignal(false);
  const isFromCatalogue = useRef(false);
  const heading = useRef();

  useEffect(() => {
    const request = new AbortController();
    isFromCatalogue.current = visit.isFromCatalogue(id);
    heading.current.focus({ preventScroll: true });
    getJson(`/api/shop/product?id=${id}`, request.signal).then(
      (found) => {
        product.value = found;
        document.title = `${found.name}: Scrollet demo`;
      },
      () => (failed.value = !request.signal.aborted),
    );
    return () => request.abort();
  }, [id, product, failed]);

  function back(event) {
    if (!isFromCatalogue.current || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // The router would follow the link.
    event.stopPropagation();
    history.back();
  }

  const { name, kind, price, colour } = product.value ?? {};
  return (
    <article class="product">
      <a class="back" href="/shop" onClick={back}>
        Back to the prints
      </a>
      <h1 ref={heading} tabIndex={-1}>
        {name ?? (failed.value ? 'This print could not be loaded' : 'Loading…')}
      </h1>
      {name && (
        <>
          <p class="lead">
            {kind}, no. {id.toLocaleString('en')}, €{price}. Nothing here is for sale.
          </p>
          <LazyImage
            eager
            layout="responsive"
            src={pictureOf(id)}
            width={900}
            height={600}
            alt="Hills under a low sun"
            placeholder={colour}
            wrapperProps={{ class: 'picture' }}
          />
        </>
      )}
    </article>
  );
}
