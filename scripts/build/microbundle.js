import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export const dist = resolve('dist');

/**
 * Moves this process into a folder that has the compiled files in `src`. microbundle takes its
 * settings from the package.json of the folder that it runs in.
 */
export function enterWorkshop(label, minify) {
  const folder = join('build', `.${label}`);
  for (const file of readdirSync('build').filter((file) => !file.startsWith('.')))
    cpSync(join('build', file), join(folder, 'src', file), { recursive: true });
  process.chdir(folder);

  const { name, type, peerDependencies, browserslist } = manifest;
  // Of its targets only 'node' leaves async functions and rest parameters as they are. These
  // replace the old version of Node that comes with it.
  const targets = { browsers: browserslist, node: '20' };
  const babel = { presets: [['@babel/preset-env', { targets }]] };
  writeFileSync('package.json', JSON.stringify({ name, type, peerDependencies, babel, minify }));
}

/** Resolves to what microbundle made, as `[file name, code]` pairs. */
export async function bundle(options) {
  await createRequire(import.meta.url)('microbundle')({
    cwd: '.',
    output: 'out/bundle.js',
    target: 'node',
    strict: true,
    sourcemap: false,
    generateTypes: false,
    workers: false,
    'pkg-main': true,
    ...options,
  });
  return readdirSync('out').map((file) => [file, readFileSync(join('out', file), 'utf8')]);
}
