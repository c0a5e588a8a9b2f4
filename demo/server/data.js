import { HttpError, integer, json } from './http.js';
import { PLANTS } from './plants.js';

const PAGE_SIZE = 8;
const FEED_LENGTH = 400;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export async function feed(query, { pause }) {
  const after = integer(query, 'after', 0, FEED_LENGTH, 0);
  const fail = integer(query, 'fail', 0, 1, 0);
  await pause(400);
  if (fail) throw new HttpError(503, 'This request failed, as you asked.');

  const items = Array.from({ length: Math.min(PAGE_SIZE, FEED_LENGTH - after) }, (_, index) => {
    const id = after + index + 1;
    const [name, species] = PLANTS[(id * 7) % PLANTS.length];
    return { id, name, species, hue: (id * 47) % 360 };
  });
  return json({ items, more: after + items.length < FEED_LENGTH });
}

/** The hours between sunrise and sunset in the middle of each month, ignoring refraction. */
export async function daylight(query, { pause }) {
  const radians = Math.PI / 180;
  const latitude = integer(query, 'latitude', -66, 66) * radians;
  await pause(700);
  return json(
    MONTHS.map((month, index) => {
      const daysSinceSolstice = index * 30.4 + 25;
      const declination = -23.44 * radians * Math.cos((2 * Math.PI * daysSinceSolstice) / 365);
      const hours = (24 / Math.PI) * Math.acos(-Math.tan(latitude) * Math.tan(declination));
      return { month, hours: Math.round(hours * 10) / 10 };
    }),
  );
}

export async function time(_query, { pause }) {
  await pause(700);
  return json({ now: Date.now() });
}
