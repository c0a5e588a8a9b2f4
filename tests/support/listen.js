import { once } from 'node:events';

/** Puts a server on a free loopback port and resolves to that port. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}
