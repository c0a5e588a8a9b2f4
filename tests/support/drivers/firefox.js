import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPuppeteer } from './puppeteer.js';

/** Even headless, Firefox lays out and paints its toolbars: a third of a short test's CPU. */
function hideToolbars(profile) {
  const folder = join(profile, 'chrome');
  mkdirSync(folder);
  const rule = '#navigator-toolbox, #statuspanel { display: none !important }';
  writeFileSync(join(folder, 'userChrome.css'), rule);
}

export async function start(setup) {
  hideToolbars(setup.folder);
  const { driver } = await startPuppeteer(setup, {
    browser: 'firefox',
    extraPrefsFirefox: {
      'toolkit.legacyUserProfileCustomizations.stylesheets': true,
      'widget.gtk.overlay-scrollbars.enabled': false,
      'ui.useOverlayScrollbars': 0,
      'ui.prefersReducedMotion': 0,
      'browser.sessionhistory.max_total_viewers': 0,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': setup.proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': setup.proxyPort,
      // Each of these would let Firefox's own services go round the proxy.
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
    },
  });
  return driver;
}
