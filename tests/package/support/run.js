import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { guard } from '../../support/guard.js';
import { root } from '../../support/root.js';

/** For a test that may be the one to pack and install. */
export const slow = { timeout: 900_000, long: 'The installed package' };

/** The path of something in the checkout's node_modules. */
export const installed = (path) => join(root, 'node_modules', path);

/** A folder outside the checkout, deleted when this process ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scrollet-package-')));
  guard(folder);
  return folder;
}

/** Resolves to what a command printed. If it fails, the error holds that as `output`. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const output = stripVTControlCharacters(stdout + stderr) || error.message;
      reject(Object.assign(new Error(`${command} ${args.join(' ')}\n${output}`), { output }));
    });
  });
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

export const tsc = (cwd, ...args) =>
  node(cwd, installed('typescript/bin/tsc'), '--pretty', 'false', ...args);
