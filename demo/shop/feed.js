import { batch, computed, signal } from '@preact/signals';
import { getJson } from '../sections/parts/api.js';

function createFeed(filter) {
  const items = signal([]);
  /** How many match. Undefined until the first page is in. */
  const total = signal();
  const hasMore = computed(() => items.value.length !== total.value);
  const lastId = computed(() => items.value.at(-1)?.id ?? 0);

  /** Loads the next page, or all the pages `through` a product. */
  async function load(abort, through = 0) {
    const query = `${filter}&after=${lastId.value}&through=${through}`;
    const page = await getJson(`/api/shop/products?${query}`, abort);
    batch(() => {
      items.value = [...items.value, ...page.items];
      total.value = page.total;
    });
    return hasMore.value;
  }

  return { filter, items, total, hasMore, lastId, load };
}

let feed;

/** The products that match a query string. The last feed is kept, so Back finds its rows at once. */
export function feedFor(filter) {
  if (feed?.filter !== filter) feed = createFeed(filter);
  return feed;
}
