import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Goes to a URL and waits until it has loaded. The drivers of Firefox and WebKit answer at the first
 * navigation of any kind, such as a `replaceState` by the old page or the new.
 */
export async function navigate(driver, url) {
  const from = await driver.evaluate('(document.isLeft = true, document.URL)');
  await driver.goto(url);
  const [address, hash] = url.split('#');
  const keepsDocument = hash !== undefined && from.split('#')[0] === address;
  if (keepsDocument) return;

  const deadline = Date.now() + 60_000;
  // A call fails while its document goes away.
  const hasLoaded = () =>
    driver.evaluate("!document.isLeft && document.readyState === 'complete'").catch(() => false);
  while (!(await hasLoaded())) {
    if (Date.now() > deadline) throw new Error(`${url} did not load.`);
    await sleep(10);
  }
}
