// One build for all the entries, so that what they share exists once: the pool, each extra and
// each context. microbundle splits only at dynamic imports, so a stand-in imports every entry.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { bundle, dist, enterWorkshop, manifest } from './microbundle.js';

const entries = Object.values(manifest.exports).flatMap(
  (target) => target.require?.default.match(/^\.\/dist\/(.*)\.cjs$/)[1] ?? [],
);

enterWorkshop('commonjs');
// Nothing else imports these files, so each becomes a chunk with exactly its entry's exports.
for (const [index, entry] of entries.entries())
  writeFileSync(`entry${index}.js`, `export * from './src/${entry}.js';`);
writeFileSync('all.js', entries.map((_, index) => `import('./entry${index}.js');`).join('\n'));

const made = await bundle({ entries: ['all.js'], format: 'cjs', compress: false });
// The stand-in is the one file that ends in .cjs.
const chunks = made.filter(([file]) => file.endsWith('.js'));
const shared = chunks.map(([file]) => file).filter((file) => !/^entry\d/.test(file));

function pathOf(chunk) {
  const entry = entries[chunk.match(/^entry(\d+)-/)?.[1]];
  return entry ? `${entry}.cjs` : `cjs/shared-${shared.indexOf(chunk) + 1}.cjs`;
}

for (const [chunk, code] of chunks) {
  const path = pathOf(chunk);
  const relink = (_, other) => {
    const link = posix.relative(posix.dirname(path), pathOf(other));
    return `require('${link.startsWith('.') ? link : `./${link}`}')`;
  };
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), code.replace(/require\('\.\/(.+?)'\)/g, relink));
}
