import { HttpError, integer, json } from './http.js';
import { drawLandscape, skyOf } from './landscape.js';

const COUNT = 20_000;
const PAGE_SIZE = 60;
const PRICES = { Postcard: 2, Poster: 18, Canvas: 64, Framed: 95 };
const KINDS = Object.keys(PRICES);
const TIMES = [
  'Dawn',
  'Noon',
  'Dusk',
  'First light',
  'Haze',
  'A still evening',
  'The last warm day',
];
const PLACES = [
  'the downs',
  'the moor',
  'the fells',
  'the pass',
  'the dunes',
  'the ridge',
  'the far hills',
  'the foothills',
  'the high pasture',
  'the old drove road',
  'the valley where the two rivers meet',
];

const PRODUCTS = Array.from({ length: COUNT }, (_, index) => {
  const id = index + 1;
  const kind = KINDS[(id + Math.floor(id / 5)) % KINDS.length];
  return {
    id,
    name: `${TIMES[(id * 3) % TIMES.length]} over ${PLACES[(id * 4) % PLACES.length]}`,
    kind,
    price: PRICES[kind] + (id % 3),
    colour: skyOf(id),
  };
});

/** The page `after` a product. With `through`, it goes on to a page beyond that product. */
export async function products(query, { pause }) {
  const after = integer(query, 'after', 0, COUNT, 0);
  const through = integer(query, 'through', 0, COUNT, 0);
  const kind = query.get('kind');
  const words = (query.get('search') ?? '').toLowerCase().split(/\s+/);
  if (kind && !KINDS.includes(kind))
    throw new HttpError(400, `"kind" must be one of ${KINDS.join(', ')}.`);
  await pause(250);

  const found = PRODUCTS.filter(
    (product) =>
      (!kind || product.kind === kind) &&
      words.every((word) => product.name.toLowerCase().includes(word)),
  );
  const countUpTo = (last) => found.filter(({ id }) => id <= last).length;
  const end = countUpTo(Math.max(after, through)) + PAGE_SIZE;
  return json({ items: found.slice(countUpTo(after), end), total: found.length });
}

export async function product(query, { pause }) {
  const id = integer(query, 'id', 1, COUNT);
  await pause(100);
  return json(PRODUCTS[id - 1]);
}

export async function print(query, { pause }) {
  const id = integer(query, 'id', 1, COUNT);
  await pause(100);
  return {
    type: 'image/svg+xml',
    headers: { 'cache-control': 'max-age=3600' },
    body: drawLandscape(id, 900),
  };
}
