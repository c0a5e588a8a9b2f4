import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { preload } from './in-page/preload.js';
import { root } from './root.js';
import { callSource } from './script.js';

/** Maps the package's names to the built files, and its peers to the installed ones. */
export function importMap(preactVersion = 11) {
  const preact = `/node_modules/${preactVersion === 10 ? 'preact10' : 'preact'}`;
  return {
    scrollet: '/dist/index.js',
    'scrollet/core': '/dist/core.js',
    'scrollet/mini': '/dist/mini.js',
    'scrollet/mini/core': '/dist/mini/core.js',
    'scrollet/extras': '/dist/extras.js',
    'scrollet/animations': '/dist/animations.js',
    'scrollet/testing': '/dist/testing.js',
    preact: `${preact}/dist/preact.mjs`,
    'preact/hooks': `${preact}/hooks/dist/hooks.mjs`,
    'preact/compat': `${preact}/compat/dist/compat.mjs`,
    'preact/debug': `${preact}/debug/dist/debug.mjs`,
    'preact/devtools': `${preact}/devtools/dist/devtools.mjs`,
    'preact/jsx-runtime': `${preact}/jsx-runtime/dist/jsxRuntime.mjs`,
    'preact-render-to-string': '/node_modules/preact-render-to-string/dist/index.mjs',
    '@preact/signals': '/node_modules/@preact/signals/dist/signals.mjs',
    '@preact/signals-core': '/node_modules/@preact/signals-core/dist/signals-core.mjs',
  };
}

const modules = {
  core: 'scrollet/core',
  scrollet: 'scrollet',
  mini: 'scrollet/mini',
  miniCore: 'scrollet/mini/core',
  extras: 'scrollet/extras',
  animations: 'scrollet/animations',
  preact: 'preact',
  hooks: 'preact/hooks',
  signals: '@preact/signals',
};

/** Runs in the page. Rigs come last, so that they may use the globals as they load. */
async function loadGlobals(entries, rigs) {
  await Promise.all(
    entries.map(async ([name, specifier]) => {
      window[name] = await import(specifier);
    }),
  );
  window.h = window.preact.h;
  window.render = window.preact.render;
  for (const rig of rigs) Object.assign(window, await import(`/tests/rigs/${rig}.js`));
}

const script = (source, type = 'text/javascript') =>
  `<script type="${type}">${source.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

export function blankPage({ before = [], rig = [], head = '', body = '', preactVersion }) {
  const imports = importMap(preactVersion);
  const built = Object.entries(modules).filter(([, name]) => existsSync(join(root, imports[name])));
  const snippets = [before].flat().map((snippet) => script(callSource(snippet)));
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Scrollet test</title>
<link rel="icon" href="data:,"><style>body { margin: 0 }</style>
${script(JSON.stringify({ imports }), 'importmap')}
${script(preload)}
${snippets.join('\n')}
${script(`__harness.ready = ${callSource(loadGlobals, [built, [rig].flat()])}`, 'module')}
${head}</head><body>${body}</body></html>`;
}
