import { isIP } from 'node:net';
import { networkInterfaces } from 'node:os';

function suggestions() {
  return Object.entries(networkInterfaces()).flatMap(([name, addresses]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => `\n  npm start -- --host ${address}   # ${name}`),
  );
}

/** The address given with `--host`, or nothing without that flag. */
export function hostFrom(words) {
  if (!words.length) return;
  const [flag, host = '', ...more] = words.flatMap((word) => word.split('='));
  if (flag !== '--host' || more.length)
    throw new Error(`The demo's only flag is --host <address>, not "${words.join(' ')}".`);
  if (isIP(host)) return host;
  const choices = suggestions().join('') || ' It is on no network.';
  throw new Error(`--host needs one of this machine's IP addresses.${choices}`);
}
