import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { which } from './engines.js';
import { guard } from './guard.js';

/**
 * Starts a virtual screen for a headed browser, and names it in `env`. Its keys reach the browser's
 * own controls, such as the find bar, which no driver does.
 */
export async function startScreen(env) {
  if (!['Xvfb', 'xdotool'].every(which))
    throw new Error(
      'A headed browser needs a screen. On Debian: sudo apt-get install xvfb xdotool',
    );

  const group = guard();
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-noreset'], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  group.watch(server);
  const [number] = await once(server.stdout, 'data');
  Object.assign(env, { DISPLAY: `:${`${number}`.trim()}`, GDK_BACKEND: 'x11' });
  delete env.WAYLAND_DISPLAY;

  const xdotool = (...words) => promisify(execFile)('xdotool', words, { env });
  return {
    /** With no window manager, keys go to the window under the pointer. */
    click: ({ x, y }) => xdotool('mousemove', `${x}`, `${y}`, 'click', '1'),
    /** Takes X's names, such as `shift+Return`. */
    press: (key) => xdotool('key', key),
    type: (text) => xdotool('type', '--', text),
    stop: group.stop,
  };
}
