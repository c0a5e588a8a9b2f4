import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../support/root.js';
import { installed, temporaryFolder, tsc } from './run.js';

const packages = [
  'preact',
  'preact-render-to-string',
  '@preact',
  '@tanstack',
  '@types',
  'happy-dom',
  'uvu',
];

const compilerOptions = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  lib: ['ES2023', 'DOM', 'DOM.Iterable'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  jsx: 'react-jsx',
  jsxImportSource: 'preact',
};

/** A word after the fence's language, as in "```tsx react", picks one of these. */
const dialects = {
  preact: {},
  react: { jsxImportSource: 'react' },
  compat: {
    paths: {
      react: ['./node_modules/preact/compat'],
      'react-dom': ['./node_modules/preact/compat'],
      'react-dom/*': ['./node_modules/preact/compat/*'],
    },
  },
};

/** The TypeScript blocks of a page. `line` is that of the opening fence. */
export function samplesOf(markdown) {
  const fences = /^([ \t]*)(`{3,})[ \t]*(\w*)[ \t]*(\w*).*\n([\s\S]*?)^[ \t]*\2`*[ \t]*$/gm;
  return [...markdown.matchAll(fences)]
    .map(({ 3: language, 4: dialect, 5: code, index }) => ({
      language: language === 'typescript' ? 'ts' : language,
      dialect: dialect in dialects ? dialect : 'preact',
      code,
      line: markdown.slice(0, index).split('\n').length,
    }))
    .filter(({ language }) => /^tsx?$/.test(language));
}

function createProject() {
  const folder = temporaryFolder();
  for (const file of ['package.json', 'dist'])
    cpSync(join(root, file), join(folder, 'node_modules/scrollet', file), { recursive: true });
  for (const name of packages) symlinkSync(installed(name), join(folder, 'node_modules', name));
  // The manual quotes these hooks, and its samples for React import them.
  cpSync(join(root, 'examples/react-core/src/hooks.ts'), join(folder, 'react/hooks.ts'));
  return folder;
}

/** A relative import stands for a file of the reader's own app. */
const isOwnFile = (message) => /^Cannot find module .*?'\.\.?\//.test(message);

/** Compiles the samples of `{ name: markdown }`, and lists the errors as "page:line: message". */
export async function checkSamples(pages) {
  const folder = createProject();
  const samples = new Map();
  for (const [page, markdown] of Object.entries(pages)) {
    for (const sample of samplesOf(markdown)) {
      const file = `${sample.dialect}/${samples.size}.${sample.language}`;
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), sample.code);
      samples.set(file, { ...sample, page });
    }
  }

  const errors = [];
  for (const dialect of new Set([...samples.values()].map((sample) => sample.dialect))) {
    const project = {
      compilerOptions: { ...compilerOptions, ...dialects[dialect] },
      include: [dialect],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    const output = await tsc(folder).catch((error) => error.output);
    // The further lines of one error are indented.
    for (const error of output.split(/\n(?=\S|$)/).filter(Boolean)) {
      const [, file, line, message] = error.match(/^(.+?)\((\d+),\d+\): error \w+: (.*)/s) ?? [];
      const sample = samples.get(file);
      if (!sample) errors.push(error);
      else if (!isOwnFile(message))
        errors.push(`${sample.page}:${sample.line + Number(line)}: ${message}`);
    }
  }
  return errors;
}
