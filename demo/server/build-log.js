const BURSTS = [400, 3100, 50, 5200, 900, 2350];
const PARTS = ['vents', 'misting', 'lamps', 'pumps', 'shades', 'sensors', 'heating'];
const FILES = ['schedule', 'limits', 'report', 'alarm', 'history', 'valve', 'calibrate', 'index'];

const part = (number) => PARTS[number % PARTS.length];
const path = (number) => `${part(number)}/${FILES[(number >> 3) % FILES.length]}-${number % 997}`;
const time = (number) => `${2 + ((number * 37) % 180)} ms`;

/** Each step has a title, a number of lines, and a way to write one. They add up to 200,000. */
const STEPS = [
  ['Check out', 40, (number) => `Receiving objects: pack ${number} of 40`],
  ['Install', 9960, (number) => `fetched ${part(number)}-driver ${number % 9}.${number % 31}.0`],
  ['Compile', 70_000, (number) => `compiled src/${path(number)}.c in ${time(number)}`],
  ['Test', 110_000, (number) => `passed tests/${path(number)} (${time(number)})`],
  ['Package', 10_000, (number) => `added lib/${path(number)}.o to the firmware`],
];

/** Few and far apart, to give the browser's find something to do. */
const warning = (number) =>
  number % 23_456 === 0 &&
  `warning: ${path(number)} reads the frost sensor before it has settled, and may open the vents at night`;

async function* bursts(pause) {
  let number = 0;
  let turn = 0;
  for (const [step, count, write] of STEPS) {
    const end = number + count;
    while (number < end) {
      await pause(120 + (turn % 3) * 100);
      const length = Math.min(BURSTS[turn++ % BURSTS.length], end - number);
      const lines = Array.from({ length }, () => warning(++number) || write(number));
      yield `${JSON.stringify({ step, lines })}\n`;
    }
  }
}

/** Runs a build, and streams one `{ step, lines }` a line. */
export function runBuild(_query, { pause }) {
  return { type: 'application/x-ndjson', body: bursts(pause) };
}
