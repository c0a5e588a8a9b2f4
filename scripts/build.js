// tsc compiles and microbundle bundles, because microbundle's own TypeScript is too old for src/.
import { execFile } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function node(...args) {
  return promisify(execFile)(process.execPath, args).then(
    ({ stdout, stderr }) => process.stderr.write(stdout + stderr),
    ({ stdout, stderr }) => {
      console.error(stdout + stderr);
      process.exit(1);
    },
  );
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
await node('node_modules/typescript/bin/tsc');

// The embeds are classic scripts: they have neither modules nor types.
cpSync('build', 'dist', { recursive: true, filter: (path) => path !== join('build', 'embed') });
rmSync('dist/types/embed', { recursive: true });

// The modules are enough for most browser tests.
if (!process.argv.includes('--modules')) {
  await Promise.all([node('scripts/build/commonjs.js'), node('scripts/build/embeds.js')]);
  // The same declarations, marked as CommonJS for those who `require` the package.
  cpSync('dist/types', 'dist/types-cjs', { recursive: true });
  writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
}
rmSync('build', { recursive: true });
