// tsc compiles and microbundle bundles, because microbundle's own TypeScript is too old for src/.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));
process.chdir(root);

const { name, type, peerDependencies, browserslist } = JSON.parse(readFileSync('package.json'));

const entries = {
  index: 'index.js',
  core: 'core.js',
  animations: 'animations.js',
  testing: 'testing.js',
};

/** Functions stay whole and apart, so that an app's bundler can drop the ones it does not use. */
const forBundlers = { passes: 1, inline: 1, reduce_funcs: false };

function compile() {
  const tsc = 'node_modules/typescript/bin/tsc';
  return promisify(execFile)(process.execPath, [tsc]).catch(({ stdout, stderr }) => {
    console.error(stdout + stderr);
    process.exit(1);
  });
}

/** microbundle takes its settings from the package.json of the folder it runs in. */
function configure(compress) {
  // Of its targets only 'node' leaves async functions and rest parameters as they are. These
  // replace the old version of Node that comes with it.
  const targets = { browsers: browserslist, node: '20' };
  const babel = { presets: [['@babel/preset-env', { targets }]] };
  const minify = { compress: { ecma: 2020, ...compress } };
  writeFileSync('package.json', JSON.stringify({ name, type, peerDependencies, babel, minify }));
}

/** Each bundle gets its own folder, as microbundle names its files after package.json. */
async function bundle(entry, format, file, options) {
  const microbundle = createRequire(import.meta.url)('microbundle');
  const folder = `bundles/${file}`;
  await microbundle({
    cwd: '.',
    entries: [entry],
    output: `${folder}/bundle.js`,
    format,
    target: 'node',
    compress: true,
    sourcemap: false,
    generateTypes: false,
    workers: false,
    'pkg-main': false,
    ...options,
  });
  renameSync(`${folder}/${readdirSync(folder)[0]}`, `../dist/${file}`);
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
await compile();
cpSync('build', 'dist', { recursive: true, filter: (path) => path !== 'build/embed' });
// Enough for most browser tests, and ten times as quick.
if (process.argv.includes('--modules')) process.exit();

process.chdir('build');
configure(forBundlers);
for (const [name, entry] of Object.entries(entries)) {
  await bundle(entry, 'cjs', `${name}.cjs`, { strict: true });
}

// The embed has its own small signals. microbundle's `alias` fails on a path with a comma in it.
const signals = 'node_modules/@preact/signals-core';
mkdirSync(signals, { recursive: true });
writeFileSync(`${signals}/package.json`, '{ "main": "../../../embed/signals.js" }');
configure({ passes: 3 });
await bundle('embed/index.js', 'iife', 'embed.js', {
  external: 'none',
  define: 'process.env.NODE_ENV=production',
  strict: true,
});
process.chdir(root);

// The same declarations, marked as CommonJS for those who `require` the package.
cpSync('dist/types', 'dist/types-cjs', { recursive: true });
writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
rmSync('build', { recursive: true });
