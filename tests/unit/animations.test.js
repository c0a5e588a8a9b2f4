import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as animations from '../../dist/animations.js';

const { merge, ...presets } = animations;

const sides = ['Up', 'Down', 'Left', 'Right'];
const variants = {
  bounce: ['', ...sides],
  zoom: ['', ...sides],
  fade: ['', ...sides, ...sides.map((side) => `${side}Big`)],
  slide: sides,
  rotate: ['', 'DownLeft', 'DownRight', 'UpLeft', 'UpRight'],
  flip: ['X', 'Y'],
  lightSpeed: [''],
  roll: [''],
};
const namesOf = (way) =>
  Object.entries(variants).flatMap(([family, ends]) => ends.map((end) => family + way + end));
const entrances = namesOf('In');
const exits = [...namesOf('Out'), 'hinge'];
const attention =
  'bounce flash flip headShake jello pulse rubberBand shake swing tada wobble'.split(' ');

/** One property's frames, as [offset, value] pairs. */
const track = (frames, property) =>
  frames.filter((frame) => property in frame).map((frame) => [frame.offset, frame[property]]);

const isSorted = (frames) =>
  frames.every(({ offset }, index) => offset >= (frames[index - 1]?.offset ?? 0) && offset <= 1);

async function bundle(name) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} as preset } from './animations.js';`,
      resolveDir: fileURLToPath(new URL('../../dist', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test('exports the 76 presets and merge', () => {
  assert.equal(Object.keys(presets).sort(), [...entrances, ...exits, ...attention].sort());
  assert.is(Object.keys(presets).length, 76);
  assert.type(merge, 'function');
});

test('every preset is distinct, with offsets in order', () => {
  for (const [name, frames] of Object.entries(presets)) assert.ok(isSorted(frames), name);
  assert.is(new Set(Object.values(presets).map((frames) => JSON.stringify(frames))).size, 76);
});

test("entrances start hidden and end on the element's own style", () => {
  for (const name of entrances) {
    assert.equal([presets[name][0].offset, presets[name][0].opacity], [0, 0], name);
    assert.ok(presets[name].at(-1).offset < 1, name);
  }
});

test("exits start on the element's own style and end hidden", () => {
  for (const name of exits) {
    assert.ok(presets[name][0].offset > 0, name);
    assert.equal([presets[name].at(-1).offset, presets[name].at(-1).opacity], [1, 0], name);
  }
});

test('attention presets start and end at rest', () => {
  for (const name of attention)
    assert.ok(presets[name][0].offset > 0 && presets[name].at(-1).offset < 1, name);
});

test('only skew and perspective use transform', () => {
  for (const [name, frames] of Object.entries(presets))
    for (const [, value] of track(frames, 'transform'))
      assert.match(value, /^(skew|perspective)/, name);
});

test('presets travel the way their names say', () => {
  const from = { Up: [0, 1], Down: [0, -1], Left: [-1, 0], Right: [1, 0] };
  const to = { Up: [0, -1], Down: [0, 1], Left: [-1, 0], Right: [1, 0] };
  const signs = ({ translate }) =>
    translate.split(' ').map((part) => Math.sign(Number.parseFloat(part)));
  for (const family of ['bounce', 'zoom', 'fade', 'slide'])
    for (const end of variants[family].filter(Boolean)) {
      const side = end.replace('Big', '');
      assert.equal(signs(presets[`${family}In${end}`][0]), from[side], `${family}In${end}`);
      assert.equal(signs(presets[`${family}Out${end}`].at(-1)), to[side], `${family}Out${end}`);
    }
});

test('fadeIn bundles to its one frame', async () => {
  // Whatever cannot be dropped would come along with the smallest preset too.
  assert.match(
    await bundle('fadeIn'),
    /^var \w+=\[\{offset:0,opacity:0\}\];export\{\w+ as preset\};\s*$/,
  );
});

test('each preset bundles alone', async () => {
  for (const [name, frames] of Object.entries(presets)) {
    const code = await bundle(name);
    const { preset } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.equal(preset, frames, name);
    const offsets = code.match(/offset:/g).length;
    assert.ok(offsets <= frames.length, `${name} brings other frames: ${code}`);
    assert.ok(code.length < 450, `${name} takes ${code.length} bytes`);
  }
});

test('merge resolves missing offsets as the browser does', () => {
  const offsets = (frames) => merge(frames, []).map(({ offset }) => offset);
  assert.equal(offsets([{ top: 0 }]), [1]);
  assert.equal(offsets([{ top: 0 }, { top: 1, offset: null }, { top: 2 }]), [0, 0.5, 1]);
  assert.equal(
    offsets([{ top: 0 }, { top: 1 }, { top: 2, offset: 0.5 }, { top: 3 }, { top: 4 }]),
    [0, 0.25, 0.5, 0.75, 1],
  );
  assert.equal(merge([], []), []);
});

test('merge keeps each easing and composite with its own properties', () => {
  const a = [{ scale: 2, easing: 'ease-in' }, { scale: 3 }];
  const b = [{ rotate: '9deg', composite: 'add' }, { rotate: '0deg' }];
  assert.equal(merge(a, b), [
    { offset: 0, scale: 2, easing: 'ease-in' },
    { offset: 0, rotate: '9deg', composite: 'add' },
    { offset: 1, scale: 3 },
    { offset: 1, rotate: '0deg' },
  ]);
});

test("merge moves b's translate, scale or rotate into transform when a has it too", () => {
  for (const [property, own, value, transform] of [
    ['translate', '1px', '5px', 'translate(5px)'],
    ['translate', '1px', 'calc(1px + 2%) var(--y, 3px)', 'translate(calc(1px + 2%),var(--y, 3px))'],
    ['scale', 3, 2, 'scale(2)'],
    ['scale', 3, '2 4', 'scale(2,4)'],
    ['rotate', '1deg', '1turn', 'rotate(1turn)'],
    ['rotate', '1deg', 'y 9deg', 'rotatey(9deg)'],
  ])
    assert.equal(merge([{ [property]: own }], [{ [property]: value }]), [
      { offset: 1, [property]: own },
      { offset: 1, transform },
    ]);
});

test('merge passes through the frames of both where transform is taken', () => {
  const { lightSpeedIn, shake } = presets;
  const merged = merge(lightSpeedIn, shake);
  assert.equal(track(merged, 'transform'), track(lightSpeedIn, 'transform'));
  assert.is(track(merged, 'translate').length, lightSpeedIn.length + shake.length);
});

test("merge keeps the opacity with fewer frames, and b's in a tie", () => {
  const opacity = (a, b) => track(merge(presets[a], presets[b]), 'opacity');
  assert.equal(opacity('fadeInUp', 'zoomIn'), [[0, 0]]);
  assert.equal(opacity('fadeIn', 'slideInUp'), [[0, 0]]);
  assert.equal(opacity('slideInUp', 'fadeIn'), [[0, 0]]);
  assert.equal(opacity('fadeIn', 'fadeOut'), [[1, 0]]);
});

test('presets merge in order and unchanged; entrances start hidden and exits end hidden', () => {
  const before = JSON.stringify(presets);
  for (const a of Object.keys(presets))
    for (const b of Object.keys(presets)) {
      const frames = merge(presets[a], presets[b]);
      const pair = `${a} + ${b}`;
      const enters = entrances.includes(a) || entrances.includes(b);
      const leaves = exits.includes(a) || exits.includes(b);
      const opacity = track(frames, 'opacity').map(String);
      assert.ok(isSorted(frames), pair);
      assert.not.match(JSON.stringify(frames), /NaN|undefined|null/, pair);
      if (enters && leaves) continue;
      assert.equal([opacity[0] === '0,0', opacity.at(-1) === '1,0'], [enters, leaves], pair);
    }
  assert.is(JSON.stringify(presets), before);
});

test.run();
