// Page functions cross as text, without their file's imports. So the page imports the same names.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const namedImport = /^import \{([^}]*)\} from '(\.[^']*)';/gm;

/**
 * What `file`, and the helpers it imports from tests/browser, import from rigs.
 * Each is `{ url, name, as }`. Paths start at the repository's root.
 */
export function rigImports(file, visited = new Set()) {
  if (visited.has(file)) return [];
  visited.add(file);
  return [...readFileSync(file, 'utf8').matchAll(namedImport)].flatMap(([, names, specifier]) => {
    const path = posix.join(posix.dirname(file), specifier);
    if (!path.startsWith('tests/browser/')) return [];
    if (!path.endsWith('.rig.js')) return rigImports(path, visited);
    return [...names.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, name, as = name]) => ({
      url: `/${path}`,
      name,
      as,
    }));
  });
}
