import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { finish, opacity, playing, reveal, slow } from './stage.rig.js';

const test = browserSuite('reveal presets');

test('every preset plays, with values the browser accepts, and leaves nothing', async (page) => {
  const [count, faults] = await page.run(async () => {
    const { merge, ...presets } = animations;
    const found = [];
    const pose = (element) => {
      const { opacity, translate, rotate, scale, transform } = getComputedStyle(element);
      return [opacity, translate, rotate, scale, transform].join();
    };
    await Promise.all(
      Object.entries(presets).map(async ([name, keyframes]) => {
        const element = mount('<p style="position:fixed;top:200px;width:99px">Text</p>');
        const atRest = pose(element);
        await reveal(element, { enter: slow(keyframes, { easing: 'linear' }) });
        const animation = playing(element);
        const written = (frames) =>
          frames.flatMap(Object.keys).filter((key) => key in element.style);
        const kept = written(animation.effect.getKeyframes());
        if (kept.length !== written(keyframes).length) found.push(`${name} lost a value`);
        if (opacity(element) < 0.5 !== /In/.test(name)) found.push(`${name} starts wrongly`);
        animation.currentTime = 3.7e6;
        if (pose(element) === atRest) found.push(`${name} does nothing`);
        await finish(element);
        if (pose(element) !== atRest) found.push(`${name} left ${pose(element)}`);
      }),
    );
    return [Object.keys(presets).length, found];
  });
  assert.equal([count, faults], [76, []]);
});

test('merged presets both show', async (page) => {
  const poses = await page.run(async () => {
    const measure = async (keyframes) => {
      const element = mount(
        '<p style="position:fixed;inset:200px;margin:0;width:100px;height:100px">',
      );
      await reveal(element, { enter: slow(keyframes, { easing: 'linear' }) });
      playing(element).currentTime = 5e6;
      const { left, top, width, height } = element.getBoundingClientRect();
      const pose = [left + width / 2 - 250, top + height / 2 - 250, width, opacity(element) * 100];
      return pose.map((value) => Math.round(value) + 0);
    };
    const { merge, fadeIn, fadeInUp, fadeInLeft, slideInUp, slideInLeft, zoomIn, pulse } =
      animations;
    const turn = [{ offset: 0.5, rotate: 'y 30deg' }];
    return Promise.all(
      [
        merge(fadeIn, slideInUp),
        merge(slideInUp, fadeIn),
        merge(fadeInUp, fadeInLeft),
        merge(merge(fadeInUp, slideInLeft), pulse),
        merge(zoomIn, pulse),
        merge(turn, turn),
      ].map(measure),
    );
  });
  // Halfway: the shift across and down, the width, and the opacity in percent.
  const expected = [
    [0, 50, 100, 50],
    [0, 50, 100, 50],
    [-30, 30, 100, 50],
    [-54, 30, 108, 50],
    [0, 0, 67.5, 50],
    [0, 0, 50, 100],
  ];
  for (const [index, pose] of poses.entries())
    assert.ok(
      pose.every((value, at) => Math.abs(value - expected[index][at]) <= 1),
      `${pose} is not ${expected[index]}`,
    );
});

test.run();
