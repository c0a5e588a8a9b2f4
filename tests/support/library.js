import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './root.js';

/** The package's entries that are built, by the name each has in the page. */
export const entries = Object.entries({
  scrollet: 'index',
  core: 'core',
  mini: 'mini',
  miniCore: 'mini/core',
  extras: 'extras',
  animations: 'animations',
  testing: 'testing',
})
  .map(([name, file]) => ({
    name,
    specifier: file === 'index' ? 'scrollet' : `scrollet/${file}`,
    path: `/dist/${file}.js`,
  }))
  .filter(({ path }) => existsSync(join(root, path)));

// Under /dist/, which is how a stack tells the library's calls from others.
export const bundledPath = (name = 'all') => `/dist/bundled/${name}.js`;

const options = {
  absWorkingDir: root,
  alias: Object.fromEntries(entries.map(({ specifier, path }) => [specifier, `.${path}`])),
  bundle: true,
  format: 'esm',
  logLevel: 'silent',
  packages: 'external',
  // For a browser, esbuild would fix `process.env.NODE_ENV`, which tests set in the page.
  platform: 'neutral',
  tsconfigRaw: {},
  write: false,
};

async function bundle() {
  const contents = entries.map(({ name, path }) => `export * as ${name} from '.${path}';`).join('');
  const entryPoints = entries.map(({ name, path }) => ({ in: `.${path}`, out: name }));
  const [whole, apart] = await Promise.all([
    build({ ...options, stdin: { contents, resolveDir: root } }),
    build({ ...options, entryPoints, outdir: '.', metafile: true }),
  ]);
  const files = new Map([[bundledPath(), whole.outputFiles[0].text]]);
  for (const { name } of entries) {
    const { exports } = apart.metafile.outputs[`${name}.js`];
    const source = `import { ${name} as $ } from './all.js'; export const { ${exports} } = $;`;
    files.set(bundledPath(name), source);
  }
  return files;
}

let bundling;

/**
 * The built modules as one file, by path, and for each entry a file that takes its exports from it.
 * A page would otherwise spend most of its test fetching a hundred modules.
 */
export function bundledFiles() {
  bundling ??= bundle();
  return bundling;
}
