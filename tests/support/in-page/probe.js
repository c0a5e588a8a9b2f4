/** Runs in the page before anything else: records problems and answers `page.run`. */
export function installProbe() {
  const events = [];

  function record(kind, text) {
    if (window === top) events.push({ kind, text });
    else top.postMessage({ harnessEvent: { kind, text: `In a frame: ${text}` } }, '*');
  }

  addEventListener('message', (event) => {
    if (!event.data?.harnessEvent) return;
    event.stopImmediatePropagation();
    events.push(event.data.harnessEvent);
  });
  addEventListener('error', (event) => record('error', String(event.error ?? event.message)));
  addEventListener('unhandledrejection', (event) =>
    record('error', `Unhandled rejection: ${event.reason}`),
  );
  addEventListener('securitypolicyviolation', (event) =>
    record('error', `Content-Security-Policy: ${event.violatedDirective} ${event.blockedURI}`),
  );

  function replace(_, value) {
    if (value instanceof Node) return `<${value.nodeName.toLowerCase()}>`;
    if (value instanceof Error) return String(value);
    // JSON would make these null, which passes for 0 in a comparison.
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    return value;
  }

  function describe(value) {
    try {
      const isData = typeof value === 'object' && !(value instanceof Error);
      return isData ? JSON.stringify(value, replace) : String(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  }

  for (const [method, kind] of Object.entries({ error: 'message', warn: 'message', log: 'log' }))
    console[method] = (...values) => record(kind, values.map(describe).join(' '));

  async function call(body) {
    try {
      // A module that failed to load is reported once, so that the page can still be tidied up.
      await harness.ready?.catch((error) => {
        harness.ready = undefined;
        throw error;
      });
      const value = JSON.stringify(await body(), replace);
      return JSON.stringify({ value, events: events.splice(0) });
    } catch (error) {
      return JSON.stringify({ error: describe(error), events: events.splice(0) });
    }
  }

  const harness = { call, record };
  Object.defineProperty(window, '__harness', { value: harness });
}
