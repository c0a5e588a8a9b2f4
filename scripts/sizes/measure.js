import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** size-limit always leaves the peers out, so what includes signals is bundled here. */
const WITH_SIGNALS = {
  'createFollow, signals included': "export { createFollow } from './dist/core.js'",
  '@preact/signals': "export { signal, computed, batch, Signal } from '@preact/signals'",
  '@preact/signals-core': "export { signal, computed, batch } from '@preact/signals-core'",
};

function weigh(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['preact', 'preact/hooks'],
    write: false,
  });
  return brotliCompressSync(outputFiles[0].contents).length;
}

/** The built files' sizes in Brotli bytes, as `{ name, size, sizeLimit }`. */
export function measureSizes() {
  // It exits with an error when a limit is passed, and still prints every size.
  const { stdout } = spawnSync(process.execPath, ['node_modules/size-limit/bin.js', '--json'], {
    cwd: root,
    encoding: 'utf8',
  });
  const limited = JSON.parse(stdout);
  if (limited.error) throw new Error(limited.error);
  const others = Object.entries(WITH_SIGNALS).map(([name, code]) => ({ name, size: weigh(code) }));
  return [...limited, ...others];
}
