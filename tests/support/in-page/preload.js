import { installHelpers } from './helpers.js';
import { installObserverCounts } from './observers.js';
import { installProbe } from './probe.js';
import { watchStorage } from './storage.js';

/** A classic script that readies any page for the harness. Running it twice is harmless. */
export const preload = `if (!window.__harness) {
  (${installProbe})();
  (${watchStorage})();
  (${installObserverCounts})();
  (${installHelpers})();
}`;
