import { EXCHANGES, LONG_ANSWER, PICTURE_ANSWER, READINGS, SHORT_ANSWER } from './conversation.js';
import { HttpError, integer, json, readJson } from './http.js';

const PAGE_SIZE = 10;
const MOST_CHARACTERS = 500;

/** Slow, and sent with no size, so that it pushes the rows around it when it arrives. */
const lateImage = (seed) => `/api/picture?seed=${seed}&width=320&delay=900`;

const toMessages = (exchanges) =>
  exchanges
    .flatMap(([question, text, seed, quotes]) => [
      { from: 'reader', text: question },
      { from: 'guide', text, image: seed && lateImage(seed), quotes },
    ])
    .map(({ quotes, ...message }, id, all) => ({
      id,
      ...message,
      quote: quotes && { id: quotes, text: all[quotes].text },
    }));

const TALKS = new Map([
  ['guide', toMessages(EXCHANGES)],
  ['readings', toMessages(READINGS)],
]);

/** One page of a conversation: `before`, `after` or `around` a message, or else the newest. */
export async function history(query, { pause }) {
  const all = TALKS.get(query.get('talk') ?? 'guide');
  if (!all) throw new HttpError(400, `"talk" must be ${[...TALKS.keys()].join(' or ')}.`);
  const read = (name) => integer(query, name, 0, all.length, all.length);
  let [first, end] = [read('before') - PAGE_SIZE, read('before')];
  if (query.has('after')) [first, end] = [read('after') + 1, read('after') + 1 + PAGE_SIZE];
  if (query.has('around'))
    [first, end] = [read('around') - PAGE_SIZE, read('around') + 2 * PAGE_SIZE];
  await pause(query.has('before') || query.has('after') ? 500 : 0);
  return json({
    messages: all.slice(Math.max(first, 0), end),
    more: first > 0,
    newer: end < all.length,
  });
}

async function* stream(pause, text, image) {
  for (const words of text.match(/(\S+\s*){1,2}/g)) {
    await pause(40);
    yield `${JSON.stringify({ text: words })}\n`;
  }
  if (image) yield `${JSON.stringify({ image })}\n`;
}

function reply(question, pause) {
  if (/picture|image|photo/i.test(question))
    return stream(pause, PICTURE_ANSWER, lateImage(1 + Math.floor(Math.random() * 200)));
  return stream(pause, /long|how|why|explain/i.test(question) ? LONG_ANSWER : SHORT_ANSWER);
}

/** Streams one JSON object a line: `{ text }` to append, or `{ image }`. */
export async function answer(_query, { request, pause }) {
  const question = (await readJson(request))?.question;
  if (typeof question !== 'string' || !question.trim() || question.length > MOST_CHARACTERS)
    throw new HttpError(400, `"question" must be text of 1 to ${MOST_CHARACTERS} characters.`);
  return { type: 'application/x-ndjson', body: reply(question, pause) };
}
