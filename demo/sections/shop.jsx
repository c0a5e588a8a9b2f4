import { LazyImage } from 'scrollet';

const PRINTS = [1, 2, 3, 4];

/** The shop scrolls the page, so it has a page of its own. */
export function ShopDoor() {
  return (
    <a class="panel door" href="/shop">
      {PRINTS.map((id) => (
        <LazyImage
          key={id}
          layout="responsive"
          src={`/api/shop/print?id=${id}`}
          width={900}
          height={600}
          alt=""
        />
      ))}
      <b>Open the shop</b>
    </a>
  );
}
