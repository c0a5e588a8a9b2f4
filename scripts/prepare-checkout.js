// Lets `npm start` and `npm test` work on a fresh clone, and never against a stale build.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit' });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.keys(devDependencies).every((name) =>
    existsSync(`node_modules/${name}/package.json`),
  );
}

function isBuilt() {
  // The build writes this file last, so an interrupted build does not count.
  const built = statSync('dist/types-cjs/package.json', { throwIfNoEntry: false });
  // Folders are listed too: deleting a file changes only its folder's time.
  const sources = ['src', 'scripts/build'].flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  ]);
  const inputs = [...sources, 'package.json', 'tsconfig.json', 'scripts/build.js'];
  return built && inputs.every((file) => statSync(file).mtimeMs <= built.mtimeMs);
}

if (!isInstalled()) {
  console.log('Installing dependencies...');
  run('npm', 'ci', '--include=dev', '--no-audit', '--no-fund');
}
if (!isBuilt()) {
  console.log('Building...');
  run(process.execPath, 'scripts/build.js');
}
