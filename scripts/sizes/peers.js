import { installPeers } from '../../bench/lib/install.js';
import checks, { stacks } from '../../bench/sizes.js';
import { addedToApps, runSizeLimit } from './measure.js';

/** Whether a quoted size is another library's. Those need an install, so no test weighs them. */
export const isPeer = (quoted) =>
  checks.some(({ name }) => quoted.replace(/ with(out)? signals$/, '') === name);

/** The other libraries' sizes, as `{ name, size }`. */
export function measurePeers() {
  installPeers();
  return [
    ...runSizeLimit('--config', 'bench/sizes.js'),
    ...Object.entries(stacks).flatMap(([name, imports]) => addedToApps(name, imports)),
  ];
}
