import { hostFrom } from './server/host.js';
import { startDemo } from './server/index.js';

const DEFAULT_PORT = 4173;

function start(setting, host) {
  if (setting) {
    if (!/^\d+$/.test(setting) || Number(setting) > 65535)
      throw new Error(`PORT must be a whole number from 0 to 65535, not "${setting}".`);
    return startDemo(Number(setting), host).catch((error) => {
      if (error.code !== 'EADDRINUSE') throw error;
      throw new Error(`Port ${setting} is in use. Choose another PORT, or 0 for any free one.`);
    });
  }
  return startDemo(DEFAULT_PORT, host).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return startDemo(0, host);
  });
}

try {
  const host = hostFrom(process.argv.slice(2));
  const { address } = await start(process.env.PORT, host);
  const warning = host ? '\nAnyone who can reach that address can open it.' : '';
  console.log(`The Scrollet demo is at ${address}${warning}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
