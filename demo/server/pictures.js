import { HttpError, integer, json } from './http.js';
import { drawLandscape } from './landscape.js';

const GALLERY_LENGTH = 12;
const MISSING_SEED = 5;

async function render(seed, width) {
  // Loaded on first use, which keeps the server's start quick.
  const { default: sharp } = await import('sharp');
  return sharp(Buffer.from(drawLandscape(seed, width)));
}

export async function picture(query, { pause }) {
  const seed = integer(query, 'seed', 1, 1000);
  const width = integer(query, 'width', 16, 1600, 640);
  await pause(integer(query, 'delay', 0, 3000, 0));
  if (integer(query, 'missing', 0, 1, 0))
    throw new HttpError(404, 'This picture is missing on purpose.');
  return {
    type: 'image/webp',
    headers: { 'cache-control': 'max-age=3600' },
    body: await (await render(seed, width)).webp({ quality: 90, effort: 1 }).toBuffer(),
  };
}

/** What an app works out for each picture at build time: a thumbnail and a dominant colour. */
async function describe(seed) {
  const image = await render(seed, 96);
  const { dominant } = await image.stats();
  const thumbnail = await image.resize(24).webp().toBuffer();
  return {
    id: seed,
    url: `/api/picture?seed=${seed}${seed === MISSING_SEED ? '&missing=1' : ''}`,
    colour: `rgb(${dominant.r} ${dominant.g} ${dominant.b})`,
    thumbnail: `data:image/webp;base64,${thumbnail.toString('base64')}`,
  };
}

let descriptions;

export async function gallery() {
  descriptions ??= Promise.all(
    Array.from({ length: GALLERY_LENGTH }, (_, index) => describe(index + 1)),
  );
  return json(await descriptions);
}
