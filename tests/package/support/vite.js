import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { build as viteBuild } from 'vite';
import { guard } from '../../support/guard.js';
import { memoize } from './apps.js';
import { installed } from './run.js';

const vite = installed('vite/bin/vite.js');

/**
 * Builds the project in a folder, or the file `ssr` for a server, and resolves to the folder of the
 * result. Vite runs in this process, because starting it takes longer than most of these builds.
 */
export const build = memoize(async (folder, mode = 'production', ssr = undefined) => {
  const outDir = join(folder, 'dist', mode);
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = mode;
  try {
    await viteBuild({ root: folder, mode, logLevel: 'error', build: { outDir, ssr } });
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
  return outDir;
});

/** All the JavaScript of a build. */
export function codeIn(output) {
  return readdirSync(output, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(output, file), 'utf8'))
    .join('\n');
}

/** Calls `use` with the address of Vite's development server. */
export async function withDevServer(folder, use) {
  const server = spawn(process.execPath, [vite, '--host', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    detached: true,
    env: { ...process.env, NODE_ENV: 'development' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const group = guard();
  group.watch(server);
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      const [address] = stripVTControlCharacters(line).match(/http:\/\/127\S+/) ?? [];
      if (address) return await use(address);
    }
    throw new Error('Vite ended without giving its address.');
  } finally {
    await group.stop();
  }
}
