import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { inBench } from './paths.js';

const readJson = (path) => existsSync(path) && JSON.parse(readFileSync(path, 'utf8'));

/** The exact version of each peer. */
export const versions = readJson(inBench('package.json')).dependencies;

export function installPeers() {
  const isInstalled = ([name, version]) =>
    readJson(inBench(`node_modules/${name}/package.json`)).version === version;
  if (Object.entries(versions).every(isInstalled)) return;
  console.error('Installing the peers...');
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: inBench(''),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
