import { spawnSync } from 'node:child_process';
import { engines, installAdvice, which } from '../engines.js';

function apt(...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync('apt-get', args, { stdio: 'inherit', env }).status === 0;
}

/** Installs Debian's Chromium where that needs no password, and otherwise throws the advice. */
export function installChromium() {
  if (process.getuid?.() === 0 && which('apt-get')) {
    console.log('No browser was found. Installing Chromium...');
    const packages = ['chromium', 'chromium-headless-shell', 'fonts-dejavu-core'];
    if (apt('update')) apt('install', '--yes', '--no-install-recommends', ...packages);
  }
  if (!engines().length) throw new Error(`The tests need a browser.\n${installAdvice('chromium')}`);
}
