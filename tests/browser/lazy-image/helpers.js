import sharp from 'sharp';
import { image } from '../../support/image.js';
import { show as showInPage, statusOf } from './gallery.rig.js';

/** Uncacheable, so that every fetch reaches the server. */
export const url = (name, query = '') => `/image/${name}?no-store&w=200&h=100${query}`;
export const broken = (name) => url(name, '&status=404');
export const names = (page) =>
  page.requests('/image/').map((path) => path.match(/\/image\/([^?]*)/)[1]);
export const reach = (page, status, selector) =>
  page.until((status, selector) => statusOf(selector ?? undefined) === status, status, selector);
export const show = (page, ...items) => page.run((items) => showInPage(...items), items);
export const png = () => image(new URL('http://localhost/any?no-store'));

/** Makes an image wait at the server. The result lets it through. */
export function hold(page, name, reply = image) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  page.serve(`/image/${name}`, async (request) => {
    await released;
    return reply(new URL(request.url, page.origin));
  });
  return release;
}

export async function requested(page, name) {
  while (!names(page).includes(name)) await page.frames();
}

/** Reads colours off the screen, as hexadecimal digits. */
export async function colours(page, name, ...points) {
  await page.frames(2);
  const shot = sharp(await page.screenshot(`lazy-image-${name}`)).removeAlpha();
  const { data, info } = await shot.raw().toBuffer({ resolveWithObject: true });
  return points.map(([x, y]) => data.toString('hex', (y * info.width + x) * 3).slice(0, 6));
}
