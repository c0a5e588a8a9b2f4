import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** size-limit always leaves the peers out, so what includes signals is bundled here. */
const WITH_SIGNALS = {
  'createFollow, signals included': "export { createFollow } from './dist/core.js'",
  'mini createFollow, signals included': "export { createFollow } from './dist/mini/core.js'",
  '@preact/signals': "export { signal, computed, batch, Signal } from '@preact/signals'",
  '@preact/signals-core': "export { signal, computed, batch } from '@preact/signals-core'",
};

function weigh(contents, options) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    ...options,
  });
  return brotliCompressSync(outputFiles[0].contents).length;
}

const PREACT_APP = {
  preact: '{ Fragment, h, render }',
  'preact/hooks': '{ useEffect, useMemo, useRef, useState }',
};
const APPS = {
  'without signals': PREACT_APP,
  'with signals': { ...PREACT_APP, '@preact/signals': '{ computed, signal, useSignal }' },
};

/** The size of a production bundle that uses these imports, written as for size-limit. */
function weighApp(imports) {
  const lines = Object.entries(imports).map(([file, names]) => {
    const path = JSON.stringify(file.startsWith('dist/') ? `./${file}` : file);
    return `import ${names} from ${path}; console.log(${names.replace(/[{}]/g, '')});`;
  });
  return weigh(lines.join('\n'), {
    absWorkingDir: root,
    alias: { react: 'preact/compat', 'react-dom': 'preact/compat' },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}

/** What imports add to a Preact app with and without signals, with all that they need. */
export const addedToApps = (name, imports) =>
  Object.entries(APPS).map(([kind, app]) => ({
    name: `${name} ${kind}`,
    size: weighApp({ ...app, ...imports }) - weighApp(app),
  }));

export function runSizeLimit(...flags) {
  const command = ['node_modules/size-limit/bin.js', '--json', ...flags];
  // It exits with an error when a limit is passed, and still prints every size.
  const { stdout } = spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' });
  const sizes = JSON.parse(stdout);
  if (sizes.error) throw new Error(sizes.error);
  return sizes;
}

/** The built files' sizes in Brotli bytes, as `{ name, size, sizeLimit }`. */
export function measureSizes() {
  const others = Object.entries(WITH_SIGNALS).map(([name, code]) => ({
    name,
    size: weigh(code, { format: 'esm', external: ['preact'] }),
  }));
  // A screen is named as "A log" is.
  const screens = JSON.parse(readFileSync(join(root, '.size-limit.json'), 'utf8'))
    .filter(({ name }) => name.startsWith('A '))
    .flatMap((screen) => addedToApps(screen.name, screen.import));
  return [...runSizeLimit(), ...others, ...screens];
}

/** The bytes that an extra adds to a hook of an entry, both bundled as size-limit does. */
export function bytesAdded(extra, hook, entry) {
  const use = (name, file) => `import { ${name} } from './dist/${file}.js'; console.log(${name});`;
  const options = { external: ['preact', '@preact/signals', '@preact/signals-core'] };
  return weigh(use(hook, entry) + use(extra, 'extras'), options) - weigh(use(hook, entry), options);
}

/** An extra lies beside its kernel. Those that several kernels share are weighed on `useInView`. */
function hookFor(path) {
  if (path.includes('/virtual')) return 'VirtualList';
  if (path.includes('/dwell')) return 'useDwell';
  if (path.includes('/load-more')) return 'useLoadMore';
  return /\/(in-)?view\b/.test(path) ? 'useInView' : 'useFollow';
}

/** What each export of scrollet/extras adds to its mini hook or to `VirtualList`, as `{ name, size, hook }`. */
export function measureExtras() {
  const lists = readFileSync(join(root, 'dist/extras.js'), 'utf8').matchAll(
    /{(.*?)} from '(.*?)'/g,
  );
  return [...lists].flatMap(([, names, path]) =>
    (names.match(/\w+(?= *(,|$))/g) ?? []).map((name) => {
      const hook = hookFor(path);
      return {
        name,
        size: bytesAdded(name, hook, 'mini'),
        hook,
      };
    }),
  );
}
