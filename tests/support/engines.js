import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

const known = {
  chromium: {
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
    // The same engine with no browser around it, which loads a page for far less CPU.
    shell: 'chromium-headless-shell',
    packages: 'chromium chromium-headless-shell',
  },
  firefox: {
    commands: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    packages: 'firefox-esr',
  },
  webkit: {
    commands: ['WebKitWebDriver'],
    needs: ['xvfb-run', 'xauth'],
    packages: 'webkit2gtk-driver xvfb xauth',
  },
};

export const engineNames = Object.keys(known);

const settingFor = (engine) => `SCROLLET_${engine.toUpperCase()}`;

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function which(command) {
  const folders = command.includes('/') ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => resolve(folder, command)).find(isExecutable);
}

export function assertEngineName(engine) {
  if (!engineNames.includes(engine))
    throw new Error(`Unknown engine "${engine}". Choose from ${engineNames.join(', ')}.`);
}

function find(engine) {
  assertEngineName(engine);
  const { commands, needs = [] } = known[engine];
  const setting = process.env[settingFor(engine)];
  if (setting && !which(setting))
    throw new Error(`${settingFor(engine)} is "${setting}", which is not an executable.`);
  return needs.every(which) && (setting ? [setting] : commands).map(which).find(Boolean);
}

export function installAdvice(engine) {
  const { commands, packages } = known[engine];
  return `On Debian: sudo apt-get install ${packages}\nOr set ${settingFor(engine)} to the path of ${commands[0]}.`;
}

export function executableOf(engine) {
  const path = find(engine);
  if (!path) throw new Error(`${engine} was not found.\n${installAdvice(engine)}`);
  return path;
}

/** The engine's shell, if it has one here and no setting names another executable. */
export function shellOf(engine) {
  const { shell } = known[engine];
  return shell && !process.env[settingFor(engine)] ? which(shell) : undefined;
}

/** The engines named in SCROLLET_ENGINES, which must all exist, or else the first one found. */
export function engines() {
  const required = process.env.SCROLLET_ENGINES?.match(/[^,\s]+/g);
  if (required) return [...new Set(required)].filter(executableOf);
  return engineNames.filter(find).slice(0, 1);
}
