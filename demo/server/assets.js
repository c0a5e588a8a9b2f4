import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const demo = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.jsx': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
};

async function bundle() {
  if (!existsSync(join(demo, '../dist/index.js')))
    throw new Error('Scrollet is not built. `npm start` builds it and serves the demo.');

  const { outputFiles } = await build({
    absWorkingDir: demo,
    entryPoints: ['page/main.jsx', 'shop/shop.jsx', 'build-log/build-log.jsx'],
    entryNames: '[name]',
    outdir: 'assets',
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    // The repository's tsconfig is for src alone.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"development"' },
    logLevel: 'silent',
  });
  return outputFiles;
}

/** Every file that the server hands out, by its address. */
export async function buildAssets() {
  const assets = new Map();
  const add = (path, file, body) => assets.set(path, { type: TYPES[extname(file)], body });
  const copy = async (path, file) => add(path, file, await readFile(join(demo, file)));

  for (const { path, text } of await bundle()) add(`/assets/${basename(path)}`, path, text);
  await copy('/', 'page/index.html');
  for (const path of ['/shop', '/shop/print']) await copy(path, 'shop/index.html');
  for (const name of ['shop/shop.jsx', 'shop/catalogue.jsx', 'shop/card.jsx'])
    await copy(`/source/${name}`, name);
  await copy('/build-log', 'build-log/index.html');
  for (const name of ['build-log/log.jsx', 'build-log/link.js', 'build-log/steps.js'])
    await copy(`/source/${name}`, name);
  for (const name of ['icon.svg', 'missing.svg']) await copy(`/${name}`, `page/${name}`);
  for (const name of await readdir(join(demo, 'sections')))
    if (name.endsWith('.jsx')) await copy(`/source/${name}`, `sections/${name}`);
  return assets;
}
