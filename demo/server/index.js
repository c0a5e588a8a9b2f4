import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildAssets } from './assets.js';
import { runBuild } from './build-log.js';
import { answer, history } from './chat.js';
import { daylight, feed, time } from './data.js';
import { HttpError } from './http.js';
import { gallery, picture } from './pictures.js';
import { print, product, products } from './shop.js';

const HEADERS = {
  // Scrollet needs no inline script or stylesheet, and the demo shows it.
  'content-security-policy': "default-src 'self'; img-src 'self' data:",
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** A handler takes the query and `{ request, pause }`, and returns `{ type, body, headers }`. */
const API = [
  ['/api/build', { POST: runBuild }],
  ['/api/chat/history', { GET: history }],
  ['/api/chat/answer', { POST: answer }],
  ['/api/daylight', { GET: daylight }],
  ['/api/feed', { GET: feed }],
  ['/api/gallery', { GET: gallery }],
  ['/api/picture', { GET: picture }],
  ['/api/shop/print', { GET: print }],
  ['/api/shop/product', { GET: product }],
  ['/api/shop/products', { GET: products }],
  ['/api/time', { GET: time }],
];

function dispatch(routes, request, pause) {
  const [path, ...query] = request.url.split('?');
  const route = routes.get(path);
  if (!route) throw new HttpError(404, 'The demo has nothing at this address.');
  const handler = route[request.method === 'HEAD' ? 'GET' : request.method];
  const allow = route.GET ? 'GET, HEAD' : 'POST';
  if (!handler) throw new HttpError(405, `${path} takes ${allow}.`, { allow });
  return handler(new URLSearchParams(query.join('?')), {
    request,
    pause: (milliseconds) => pause(milliseconds, request.url),
  });
}

function explain(error) {
  if (!(error instanceof HttpError)) {
    console.error(error);
    return explain(new HttpError(500, 'The demo server failed. Its terminal says why.'));
  }
  const { status, headers, message } = error;
  return { status, headers, type: 'text/plain; charset=utf-8', body: `${message}\n` };
}

async function respond(routes, request, response, pause) {
  let reply;
  try {
    reply = await dispatch(routes, request, pause);
  } catch (error) {
    reply = explain(error);
  }
  const { status = 200, type, headers, body } = reply;
  response.writeHead(status, { ...HEADERS, 'content-type': type, ...headers });
  if (!body[Symbol.asyncIterator]) return response.end(body);
  await pipeline(Readable.from(body), response).catch((error) => {
    // A reader may leave in the middle of an answer.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') console.error(error);
  });
}

/**
 * Serves the demo at one address. Assets are held in memory, so no request reaches the disk.
 * Replies are slowed so that one can watch them, each time by `pause(milliseconds, url)`.
 */
export async function startDemo(port, host = '127.0.0.1', pause = sleep) {
  const routes = new Map(API);
  for (const [path, asset] of await buildAssets()) routes.set(path, { GET: () => asset });

  const server = createServer((request, response) => respond(routes, request, response, pause));
  await once(server.listen(port, host), 'listening');
  return {
    address: `http://${isIPv6(host) ? `[${host}]` : host}:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
