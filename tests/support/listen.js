import { once } from 'node:events';

/** The system gives a closed port out again, and a browser still has that origin's storage and cache. */
const used = new Set();

/** Keeps later servers off the port of an address, whoever serves it. */
export function retirePort(address) {
  used.add(Number(new URL(address).port));
}

/** Puts a server on a free loopback port that this process has not had, and resolves to that port. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  if (used.has(port)) {
    await once(server.close(), 'close');
    return listen(server);
  }
  used.add(port);
  return port;
}
