import { startDemo } from './server/index.js';

const DEFAULT_PORT = 4173;

function start(setting) {
  if (setting) {
    if (!/^\d+$/.test(setting) || Number(setting) > 65535)
      throw new Error(`PORT must be a whole number from 0 to 65535, not "${setting}".`);
    return startDemo(Number(setting)).catch((error) => {
      if (error.code !== 'EADDRINUSE') throw error;
      throw new Error(`Port ${setting} is in use. Choose another PORT, or 0 for any free one.`);
    });
  }
  return startDemo(DEFAULT_PORT).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return startDemo(0);
  });
}

try {
  const { address } = await start(process.env.PORT);
  console.log(`The Scrollet demo is at ${address}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
