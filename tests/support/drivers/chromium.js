import { startPuppeteer } from './puppeteer.js';

const costlyFeatures = [
  // The address bar's popups are web pages, which take more CPU than a test's own.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These build a new frame for each page, and keep a spare process ready.
  'RenderDocument',
  'SpareRendererForSitePerProcess',
];

export async function start(setup) {
  const { driver, tab } = await startPuppeteer(setup, {
    browser: 'chrome',
    pipe: true,
    issuesEnabled: false,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-gpu',
      // With no toolbar and no tab strip, the browser paints nothing of its own for each page.
      ...(setup.headed ? [] : ['--kiosk']),
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // A cached page keeps its process, so every test would pay for a new one.
      ...(setup.backForwardCache ? [] : ['--disable-back-forward-cache']),
      `--disable-features=${costlyFeatures}`,
      '--enable-features=NetworkServiceInProcess2',
      `--proxy-server=127.0.0.1:${setup.proxyPort}`,
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    ],
  });
  const session = await tab.createCDPSession();
  return {
    ...driver,
    createSession: () => tab.createCDPSession(),
    forgetHistory: () => session.send('Page.resetNavigationHistory'),
  };
}
