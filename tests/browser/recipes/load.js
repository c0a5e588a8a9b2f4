import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { samplesOf } from '../../package/support/samples.js';
import { root } from '../../support/root.js';

/** Makes the exports of a page's sample that has this text, and of `more` code, the global `recipe`. */
export async function loadSample(page, path, text, more = '') {
  const samples = samplesOf(readFileSync(join(root, path), 'utf8'));
  const { code, dialect } = samples.find(({ code }) => code.includes(text));
  // Samples for React import the hooks that the manual quotes from here.
  const resolveDir = join(root, 'examples/react-core/src');
  const { outputFiles } = await build({
    stdin: { contents: code + more, loader: 'tsx', resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    jsxImportSource: dialect,
    tsconfigRaw: {},
    external: ['preact', '@preact/signals', 'scrollet'],
    logLevel: 'silent',
  });
  page.serve('/recipe.js', { type: 'text/javascript', body: outputFiles[0].text });
  await page.run(async () => {
    window.recipe = await import('/recipe.js');
  });
}
