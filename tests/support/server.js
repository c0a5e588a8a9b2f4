import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { image } from './image.js';
import { bundledFiles } from './library.js';
import { listen } from './listen.js';
import { root } from './root.js';

export const blankPath = '/blank.html';

const publicFolders = /^\/(bench|demo|dist|node_modules|tests)\//;
// What every blank page loads. Fetching and compiling it again costs more than most tests.
const lasting = /^\/(dist\/bundled|node_modules)\/|\.rig\.js$/;
const notFound = { status: 404, type: 'text/plain', body: 'Not found' };
const types = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

function send(response, path, reply) {
  const { status = 200, type, headers, body } = typeof reply === 'string' ? { body: reply } : reply;
  response.setHeader('content-type', type ?? types[extname(path)] ?? 'text/html; charset=utf-8');
  response.setHeader('cache-control', lasting.test(path) ? 'max-age=3600, immutable' : 'no-store');
  response.writeHead(status, headers).end(body);
}

/** A server for one test at a time. Its new port is a new origin, with no cache and no storage. */
export async function startServer() {
  const bundled = await bundledFiles();
  const routes = new Map();
  const requests = [];
  const errors = [];
  let tests = 1;

  // The last test's page lives on until the next one has loaded.
  function isFromEarlierTest({ headers }) {
    const test = headers.referer?.match(/\/blank\.html\?(\d+)-/)?.[1];
    return test && Number(test) < tests;
  }

  function routeFor(path) {
    const isWildcard = (key) => key.endsWith('*') && path.startsWith(key.slice(0, -1));
    return routes.get(path) ?? routes.get([...routes.keys()].findLast(isWildcard));
  }

  function answer(request, response, url) {
    const path = url.pathname;
    const route = routeFor(path);
    if (!route && bundled.has(path)) return bundled.get(path);
    if (!route && publicFolders.test(path))
      return readFile(join(root, path)).then(
        (body) => ({ body }),
        () => notFound,
      );
    if (path !== blankPath && isFromEarlierTest(request)) return notFound;
    if (path !== blankPath && path !== '/favicon.ico') requests.push(request.url);
    if (route) return typeof route === 'function' ? route(request, response) : route;
    return path.startsWith('/image/') ? image(url) : notFound;
  }

  const server = createServer(async (request, response) => {
    try {
      const url = new URL(request.url, 'http://127.0.0.1');
      const reply = await answer(request, response, url);
      if (reply && reply !== response && !response.headersSent) send(response, url.pathname, reply);
    } catch (error) {
      errors.push(`The route for ${request.url} threw ${error}`);
      response.destroy();
    }
  });
  const port = await listen(server);
  server.unref();

  return {
    origin: `http://127.0.0.1:${port}`,
    crossOrigin: `http://localhost:${port}`,
    requests,
    errors,
    blankAddress: (visit) => `${blankPath}?${tests}-${visit}`,
    serve(path, reply) {
      if (lasting.test(path)) throw new Error(`${path} may be cached. Serve another path.`);
      routes.set(path, reply);
    },
    /** Readies the server for another test. */
    reset() {
      routes.clear();
      tests++;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
