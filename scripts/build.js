// tsc compiles and microbundle bundles, because microbundle's own TypeScript is too old for src/.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const entries = {
  index: 'build/index.js',
  core: 'build/core.js',
  animations: 'build/animations/index.js',
  testing: 'build/testing.js',
};

function compile() {
  const tsc = 'node_modules/typescript/bin/tsc';
  return promisify(execFile)(process.execPath, [tsc]).catch(({ stdout, stderr }) => {
    console.error(stdout + stderr);
    process.exit(1);
  });
}

/** Each bundle gets its own folder, as microbundle names its files after package.json. */
async function bundle(entry, format, file, options) {
  const microbundle = createRequire(import.meta.url)('microbundle');
  const folder = `build/bundles/${file}`;
  await microbundle({
    cwd: '.',
    entries: [entry],
    output: `${folder}/bundle.js`,
    format,
    target: 'web',
    compress: true,
    sourcemap: false,
    generateTypes: false,
    workers: false,
    'pkg-main': false,
    ...options,
  });
  renameSync(`${folder}/${readdirSync(folder)[0]}`, `dist/${file}`);
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
await compile();

const external = 'scrollet/core';
for (const [name, entry] of Object.entries(entries)) {
  await bundle(entry, 'esm', `${name}.js`, { external });
  await bundle(entry, 'cjs', `${name}.cjs`, { external, strict: true });
}
await bundle('build/embed/index.js', 'iife', 'embed.js', {
  external: 'none',
  define: 'process.env.NODE_ENV=production',
  strict: true,
});

// The same declarations, marked as CommonJS for those who `require` the package.
cpSync('dist/types', 'dist/types-cjs', { recursive: true });
writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
rmSync('build', { recursive: true });
