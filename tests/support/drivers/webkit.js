import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../listen.js';
import { command, keyCode } from './webdriver.js';

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function configureGtk(configHome) {
  const folder = join(configHome, 'gtk-3.0');
  mkdirSync(folder);
  // WebKit reads this setting; GTK_OVERLAY_SCROLLING alone leaves it with overlay scrollbars.
  writeFileSync(join(folder, 'settings.ini'), '[Settings]\ngtk-overlay-scrolling=false\n');
  // The toolbar would otherwise keep the window wider than a phone.
  writeFileSync(join(folder, 'gtk.css'), 'button, entry { min-width: 0; padding: 0; margin: 0; }');
}

async function startDriver({ executable, env, group }) {
  const port = await freePort();
  const screen = '--server-args=-screen 0 1920x1440x24';
  const child = spawn('xvfb-run', ['-a', screen, executable, `--port=${port}`], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    // With no GPU, painting through emulated OpenGL takes twice as long.
    env: { ...env, GDK_BACKEND: 'x11', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
  });
  group.watch(child);
  let log = '';
  child.stderr.on('data', (text) => {
    log = (log + text).slice(-2000);
  });

  const url = `http://127.0.0.1:${port}`;
  while (!(await command(`${url}/status`).catch(() => false))) {
    if (child.exitCode !== null || child.signalCode)
      throw new Error(`WebKitWebDriver did not start:\n${log}`);
    await sleep(50);
  }
  return url;
}

export async function start(setup) {
  configureGtk(setup.env.XDG_CONFIG_HOME);
  const url = await startDriver(setup);
  const proxy = `127.0.0.1:${setup.proxyPort}`;
  const alwaysMatch = {
    // Timeouts are left to the tests.
    timeouts: { script: 3_600_000, pageLoad: 3_600_000 },
    // Not WebDriver's `proxy`: WebKit reads past the end of its `noProxy` list, and often crashes.
    'webkitgtk:browserOptions': {
      args: [
        '--automation',
        `--proxy=http://${proxy}`,
        '--ignore-host=127.0.0.1',
        '--ignore-host=localhost',
      ],
    },
  };
  const { sessionId, capabilities } = await command(`${url}/session`, {
    capabilities: { alwaysMatch },
  });

  const send = (path, body) => command(`${url}/session/${sessionId}/${path}`, body);
  const act = (type, action) =>
    send('actions', { actions: [{ type, id: type, actions: [action] }] });

  async function evaluate(source, frame) {
    const execute = () => send('execute/sync', { script: `return ${source}`, args: [] });
    if (!frame) return execute();
    await send('frame', { id: await send('element', { using: 'css selector', value: frame }) });
    return execute().finally(() => send('frame', { id: null }));
  }

  const innerSize = () => evaluate('[innerWidth, innerHeight]');
  const outer = await send('window/rect');
  const [innerWidth, innerHeight] = await innerSize();

  // WebDriver sizes the window, toolbar included, and the page hears of it later.
  async function setViewport({ width, height }) {
    await send('window/rect', {
      width: width + outer.width - innerWidth,
      height: height + outer.height - innerHeight,
    });
    const deadline = Date.now() + 5000;
    for (
      let size = await innerSize();
      `${size}` !== `${width},${height}`;
      size = await innerSize()
    ) {
      if (Date.now() > deadline)
        throw new Error(`WebKit's viewport is ${size.join('x')}, not ${width}x${height}.`);
      await sleep(20);
    }
  }
  await setViewport({ width: 800, height: 600 });

  // This driver scrolls by the difference from the previous delta, so it is sent running totals.
  const wheeled = { deltaX: 0, deltaY: 0 };
  const pointerMove = (point) => act('pointer', { type: 'pointerMove', duration: 0, ...point });
  return {
    version: capabilities.browserVersion,
    goto: (address) => send('url', { url: address }),
    evaluate,
    setViewport,
    screenshot: async () => Buffer.from(await send('screenshot'), 'base64'),
    keyDown: (key) => act('key', { type: 'keyDown', value: keyCode(key) }),
    keyUp: (key) => act('key', { type: 'keyUp', value: keyCode(key) }),
    pointerMove,
    pointerDown: () => act('pointer', { type: 'pointerDown', button: 0 }),
    pointerUp: () => act('pointer', { type: 'pointerUp', button: 0 }),
    async wheel(point, { x, y }) {
      await pointerMove(point);
      wheeled.deltaX += x;
      wheeled.deltaY += y;
      await act('wheel', { type: 'scroll', duration: 0, ...point, ...wheeled });
    },
  };
}
