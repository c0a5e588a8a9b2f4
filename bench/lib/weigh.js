import { execFileSync } from 'node:child_process';
import { pairs } from '../sizes.js';
import { number, table } from './format.js';
import { versions } from './install.js';
import { inBench, inRoot } from './paths.js';

export function weigh() {
  const command = [inRoot('node_modules/size-limit/bin.js'), '--json', '--config'];
  const output = execFileSync(process.execPath, [...command, inBench('sizes.js')], {
    cwd: inRoot(''),
    encoding: 'utf8',
  });
  const sizes = new Map(JSON.parse(output).map(({ name, size }) => [name, size]));
  return table(
    ['Import', 'Bytes', 'Peer', 'Its bytes', 'Ratio'],
    pairs.map(([names, peer], index) => {
      const [ours, theirs] = [sizes.get(`ours ${index}`), sizes.get(`theirs ${index}`)];
      return [
        names.replace(/\w+/g, '`$&`'),
        number(ours),
        `${peer} ${versions[peer]}`,
        number(theirs),
        number(ours / theirs, 2),
      ];
    }),
  );
}
