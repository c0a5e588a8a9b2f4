import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { build } from 'esbuild';
import { image } from '../../tests/support/image.js';
import { listen } from '../../tests/support/listen.js';
import { inBench, inRoot } from './paths.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const { exports } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
const ENTRIES = Object.fromEntries(
  Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => [`scrollet${path.slice(1)}`, inRoot(target.import.default)]),
);

/** One bundle per contender, so that none pays for another's hooks into Preact. */
async function bundle(page, readable) {
  const { outputFiles } = await build({
    absWorkingDir: inBench(''),
    entryPoints: { page: `pages/${page}.jsx` },
    outdir: 'out',
    write: false,
    bundle: true,
    format: 'esm',
    minify: !readable,
    tsconfigRaw: {},
    jsx: 'automatic',
    jsxImportSource: 'preact',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      react: 'preact/compat',
      'react-dom': 'preact/compat',
      ...ENTRIES,
    },
  });
  return {
    'page.html': readFileSync(inBench('pages/shared/page.html')),
    'page.css': '',
    ...Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
  };
}

/** Serves `pages/<page>.jsx` at `/<page>/page.html`. `readable` keeps names, for profiles. */
export async function serve(pages, readable) {
  const files = new Map();
  for (const page of new Set(pages)) {
    for (const [name, body] of Object.entries(await bundle(page, readable)))
      files.set(`/${page}/${name}`, { body, type: TYPES[extname(name)] });
  }
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const file = url.pathname.startsWith('/image/') ? await image(url) : files.get(url.pathname);
    response.writeHead(file ? 200 : 404, { 'content-type': file?.type ?? 'text/plain' });
    response.end(file?.body);
  });
  return { origin: `http://127.0.0.1:${await listen(server)}`, close: () => server.close() };
}
