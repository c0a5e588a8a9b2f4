/** Runs in the page: reports any use of the origin's storage, so that no later test gets it. */
export function watchStorage() {
  const harness = window.__harness;
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) {
    const property = Object.getOwnPropertyDescriptor(window, name);
    if (!property?.get) continue;
    Object.defineProperty(window, name, {
      ...property,
      get() {
        if (isLocked) throw new Error(`${name} was used after the test ended.`);
        harness.record('storage', name);
        return property.get.call(window);
      },
    });
  }

  // A page still runs, and hears `pagehide`, after its last report.
  let isLocked = false;
  harness.lockStorage = () => {
    isLocked = true;
  };
}
