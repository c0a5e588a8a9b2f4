import { setTimeout as sleep } from 'node:timers/promises';
import { EXCHANGES, LONG_ANSWER, PICTURE_ANSWER, SHORT_ANSWER } from './conversation.js';
import { HttpError, integer, json, readJson } from './http.js';

const PAGE_SIZE = 10;
const MOST_CHARACTERS = 500;

/** Slow, and sent with no size, so that it pushes the rows around it when it arrives. */
const lateImage = (seed) => `/api/picture?seed=${seed}&width=320&delay=900`;

const MESSAGES = EXCHANGES.flatMap(([question, text, seed]) => [
  { from: 'reader', text: question },
  { from: 'guide', text, image: seed && lateImage(seed) },
]).map((message, id) => ({ id, ...message }));

export async function history(query) {
  const before = integer(query, 'before', 0, MESSAGES.length, MESSAGES.length);
  const first = Math.max(before - PAGE_SIZE, 0);
  if (query.has('before')) await sleep(500);
  return json({ messages: MESSAGES.slice(first, before), more: first > 0 });
}

async function* stream(text, image) {
  for (const words of text.match(/(\S+\s*){1,2}/g)) {
    await sleep(40);
    yield `${JSON.stringify({ text: words })}\n`;
  }
  if (image) yield `${JSON.stringify({ image })}\n`;
}

function reply(question) {
  if (/picture|image|photo/i.test(question))
    return stream(PICTURE_ANSWER, lateImage(1 + Math.floor(Math.random() * 200)));
  return stream(/long|how|why|explain/i.test(question) ? LONG_ANSWER : SHORT_ANSWER);
}

/** Streams one JSON object a line: `{ text }` to append, or `{ image }`. */
export async function answer(_query, request) {
  const question = (await readJson(request))?.question;
  if (typeof question !== 'string' || !question.trim() || question.length > MOST_CHARACTERS)
    throw new HttpError(400, `"question" must be text of 1 to ${MOST_CHARACTERS} characters.`);
  return { type: 'application/x-ndjson', body: reply(question) };
}
