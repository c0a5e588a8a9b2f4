/** Applies Chromium's overrides. They belong to the session, so detaching it ends them. */
export async function emulate(cdp, settings) {
  const { reducedMotion, colorScheme, print, offline, touch, ...unknown } = settings;
  const [typo] = Object.keys(unknown);
  if (typo) throw new Error(`page.emulate has no setting "${typo}".`);

  await cdp.send('Emulation.setEmulatedMedia', {
    media: print ? 'print' : '',
    features: [
      { name: 'prefers-reduced-motion', value: reducedMotion ? 'reduce' : '' },
      { name: 'prefers-color-scheme', value: colorScheme ?? '' },
    ],
  });
  if (touch !== undefined) await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: touch });
  if (offline !== undefined) {
    await cdp.send('Network.enable');
    await cdp.send('Network.emulateNetworkConditions', {
      offline,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
  }
}
