import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, dist, enterWorkshop } from './microbundle.js';

// Names that never leave one script: the follow kernel's seam, and the parts of a binding.
const inner = '^(follows|jump|toward|offsetOf|extras|extend|sync|run|feature|store)$';
enterWorkshop('embeds', {
  compress: { ecma: 2020, passes: 3 },
  mangle: { properties: { regex: inner } },
});

// The embeds have their own small signals. microbundle's `alias` fails on a path with a comma in it.
const signals = 'node_modules/@preact/signals-core';
mkdirSync(signals, { recursive: true });
writeFileSync(`${signals}/package.json`, '{ "main": "../../../src/embed/signals.js" }');

const parts = readdirSync('src/embed/scripts').map((file) => `src/embed/scripts/${file}`);
const scripts = await bundle({
  entries: ['src/embed/index.js', ...parts],
  format: 'iife',
  compress: true,
  external: 'none',
  define: 'process.env.NODE_ENV=production',
});

mkdirSync(join(dist, 'embed'));
for (const [file, code] of scripts) {
  const path = file === 'bundle.cjs' ? 'embed.js' : `embed/${file.replace('.cjs', '.js')}`;
  writeFileSync(join(dist, path), code);
}
