import { preload } from './in-page/preload.js';
import { bundledPath, entries } from './library.js';
import { callSource } from './script.js';

/** Maps the package's names to the built files, and its peers to the installed ones. */
function importMap(preactVersion, bundled) {
  const preact = `/node_modules/${preactVersion === 10 ? 'preact10' : 'preact'}`;
  const library = entries.map(({ name, specifier, path }) => [
    specifier,
    bundled ? bundledPath(name) : path,
  ]);
  return {
    ...Object.fromEntries(library),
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

const peers = { preact: 'preact', hooks: 'preact/hooks', signals: '@preact/signals' };

/**
 * Runs in the page. A module with no name holds several. Rigs come last, so that they may use the
 * globals as they load.
 */
async function loadGlobals(modules, rigs, isMini) {
  await Promise.all(
    modules.map(async ([name, specifier]) => {
      const module = await import(specifier);
      Object.assign(window, name ? { [name]: module } : module);
    }),
  );
  Object.assign(window, { isMini, full: window.scrollet });
  if (isMini) Object.assign(window, { core: window.miniCore, scrollet: window.mini });
  window.h = window.preact.h;
  window.render = window.preact.render;
  for (const { url, name, as } of rigs) window[as] = (await import(url))[name];
}

const script = (source, type = 'text/javascript') =>
  `<script type="${type}">${source.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;

export function blankPage({
  before = [],
  background = [],
  rigs = [],
  head = '',
  body = '',
  bundled = true,
  mini = false,
  preactVersion,
  ...unknown
}) {
  const [typo] = Object.keys(unknown);
  if (typo) throw new Error(`A page has no option "${typo}". See tests/support/browser.js.`);

  const imports = importMap(preactVersion, bundled);
  const library = bundled ? [['', bundledPath()]] : entries.map(({ name, path }) => [name, path]);
  const modules = [...library, ...Object.entries(peers)];
  const snippets = [background, before].flat().map((snippet) => script(callSource(snippet)));
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Scrollet test</title>
<link rel="icon" href="data:,"><style>body { margin: 0 }</style>
${script(JSON.stringify({ imports }), 'importmap')}
${script(preload)}
${snippets.join('\n')}
${script(`__harness.ready = ${callSource(loadGlobals, [modules, rigs, mini])}`, 'module')}
${head}</head><body>${body}</body></html>`;
}
