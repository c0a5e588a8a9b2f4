import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  calls as callsInPage,
  finish as finishInPage,
  go as goInPage,
  look as lookInPage,
  opacity,
  playing,
  reveal,
  slow,
  stage as stageInPage,
} from './stage.rig.js';

// Set on the page's window.
const { options, store } = globalThis;

const test = browserSuite('reveal');

const stage = (page, options) => page.run((given) => stageInPage(given), options);
const go = (page, top) => page.run((offset) => goInPage(offset), top);
const finish = (page) => page.run(() => finishInPage());
const look = (page) => page.run(() => lookInPage());
const calls = (page) => page.run(() => callsInPage.join());

test('enter waits hidden, plays on crossing, leaves nothing, and repeats', async (page) => {
  assert.is(await stage(page, { enter: 'fadeInUp' }), 'hidden');
  await page.wheel({ x: 100, y: 100 }, { y: 500 });
  await page.until(() => !!playing());
  await page.run(() => settle());
  assert.is(await finish(page), 'shown');
  assert.equal(
    await page.run(() => [getComputedStyle($('#box')).translate, $('#box').style.opacity]),
    ['none', ''],
  );
  assert.is(await go(page, 0), 'hidden');
  assert.is(await go(page, 600), 'playing');
  assert.is(await calls(page), 'enter,leave,enter');
});

test('what starts on screen is never painted before its entrance', async (page) => {
  const seen = await page.run(async () => {
    await painted(() => void stageInPage({ above: 0, enter: 'fadeIn' }));
    const opacities = [opacity()];
    while (!playing()) opacities.push(await painted().then(() => opacity()));
    return Math.max(...opacities);
  });
  assert.ok(seen < 0.01);
});

test('animate plays on mount, off screen too, and enter does not repeat it', async (page) => {
  assert.is(await stage(page, { animate: 'zoomIn', enter: 'fadeIn' }), 'playing');
  await go(page, 600);
  assert.is(await finish(page), 'shown');
  assert.is(await calls(page), 'enter');
});

test('leave plays at the threshold and stays hidden until the next entrance', async (page) => {
  assert.is(await stage(page, { above: 200, leave: 'slideOutUp', threshold: 0.5 }), 'shown');
  assert.is(await go(page, 240), 'shown');
  assert.is(await go(page, 270), 'playing');
  assert.is(await finish(page), 'hidden');
  assert.is(await go(page, 0), 'shown');
  assert.is(await calls(page), 'enter,leave,enter');
});

test('what never left the screen does not blink when it crosses again', async (page) => {
  await stage(page, { enter: 'fadeIn', threshold: 0.5 });
  assert.is(await go(page, 420), 'hidden');
  assert.is(await go(page, 480), 'playing');
  await finish(page);
  assert.is(await go(page, 420), 'shown');
  assert.is(await go(page, 480), 'shown');
});

test('an entrance that starts visible waits visible, and a reversed exit waits hidden', async (page) => {
  assert.is(await stage(page, { enter: 'pulse' }), 'shown');
  assert.is(await go(page, 600), 'playing');
  const looks = await page.run(() =>
    Promise.all(
      [
        slow('fadeOut', { direction: 'reverse' }),
        { opacity: [0, 1] },
        [{ opacity: 0 }, { opacity: 1 }],
        [animations.fadeIn, animations.pulse],
        [{ opacity: 0 }],
      ].map((enter) => reveal(mount('<p>Text</p>'), { enter })),
    ),
  );
  assert.equal(looks, ['hidden', 'hidden', 'hidden', 'hidden', 'shown']);
});

test('once enters one time and frees the observer', async (page) => {
  await stage(page, { enter: 'fadeIn', leave: 'fadeOut', once: true });
  await go(page, 600);
  await finish(page);
  assert.is(await go(page, 0), 'shown');
  assert.is(await go(page, 600), 'shown');
  assert.equal(await page.run(() => [callsInPage, live().intersection]), [['enter'], 0]);
});

test('delay skips what is swept past', async (page) => {
  await stage(page, { enter: 'fadeIn', delay: 1e7 });
  assert.is(await go(page, 600), 'hidden');
  await go(page, 0);
  await page.run(() => Object.assign(options, { delay: 20 }).delay);
  await go(page, 600);
  await page.until(() => !!playing());
  assert.is(await calls(page), 'enter');
});

test('steps play in order, each with its own timing', async (page) => {
  const timing = {
    duration: 5e6,
    delay: 3,
    iterations: 2,
    direction: 'alternate',
    easing: 'linear',
  };
  const steps = await page.run(async (second) => {
    await stageInPage({ animate: [slow('fadeIn'), slow('pulse', second), animations.shake] });
    const seen = [];
    for (let animation = playing(); animation; animation = playing()) {
      const { duration, delay, iterations, direction, easing } = animation.effect.getTiming();
      seen.push([
        $('#box').getAnimations().length,
        { duration, delay, iterations, direction, easing },
      ]);
      animation.finish();
      await animation.finished;
      await Promise.resolve();
    }
    return seen;
  }, timing);
  const usual = { duration: 600, delay: 0, iterations: 1, direction: 'normal', easing: 'ease' };
  assert.equal(steps, [
    [1, { ...usual, duration: 1e7 }],
    [1, timing],
    [1, usual],
  ]);
  assert.is(await look(page), 'shown');
});

test('siblings that start together are staggered in document order, and wait hidden', async (page) => {
  const [first, second] = await page.run(async () => {
    const list = mount(`<div>${'<p style="height:250px;margin:0"></p>'.repeat(9)}</div>`);
    const items = [...list.children];
    for (const item of [...items].reverse())
      reveal(item, { enter: 'fadeIn', leave: 'fadeOut', stagger: 1000 });
    const delays = async () => {
      await frames(6);
      return items.map((item) => playing(item)?.effect.getTiming().delay ?? '-').join(' ');
    };
    const atTop = [await delays(), opacity(items[2])];
    await Promise.all(items.slice(0, 3).map((item) => finishInPage(item)));
    scrollTo(0, 1010);
    return [atTop, await delays()];
  });
  assert.equal(first, ['0 1000 2000 - - - - - -', 0]);
  assert.is(second, '0 1000 2000 - 0 1000 2000 - -');
});

for (const [edge, enter, top] of [
  ['bottom', 'slideInUp', 405],
  ['top', 'slideInDown', 1095],
])
  test(`a slide-in stopped with 5px showing at the ${edge} starts once`, async (page) => {
    await stage(page, { enter });
    assert.is(await go(page, top), 'playing');
    assert.is(await finish(page), 'shown');
    assert.is(await calls(page), 'enter');
  });

test('an endless step after a slide-in starts once, and stops on leaving', async (page) => {
  await page.run(() =>
    stageInPage({ enter: [slow('slideInUp'), slow('flash', { iterations: Infinity })] }),
  );
  await go(page, 405);
  assert.is(await finish(page), 'playing');
  assert.is(await go(page, 0), 'hidden');
  assert.is(await calls(page), 'enter,leave');
});

test('a negative margin holds the entrance back, but not from a short footer', async (page) => {
  await stage(page, { enter: 'slideInUp', margin: -200, below: 0 });
  assert.is(await go(page, 470), 'hidden');
  await page.press('End');
  await page.until(() => !!playing());
  await page.run(() => settle());
  assert.is(await finish(page), 'shown');
  assert.is(await calls(page), 'enter');
});

test('a header inside the margin reveals at the top of the page', async (page) => {
  assert.is(await stage(page, { enter: 'fadeIn', margin: -200, above: 0 }), 'playing');
});

for (const [name, style, axis, sign] of [
  ['a nested scroller', 'flex-direction:column', 'top', 1],
  ['a reversed column', 'flex-direction:column-reverse', 'top', -1],
  ['a carousel', '', 'left', 1],
  ['a right-to-left carousel', 'direction:rtl', 'left', -1],
])
  test(`the last item of ${name} waits for the end, then reveals`, async (page) => {
    const looks = await page.run(
      async (css, side, way) => {
        const scroller =
          mount(`<div style="display:flex;width:400px;height:400px;overflow:auto;${css}">
          <div style="flex:0 0 1000px"></div><div id="box" style="flex:0 0 60px"></div></div>`);
        const margin = side === 'top' ? '-100px 0px' : '0px -100px';
        await reveal($('#box'), { enter: 'fadeIn', margin });
        scroller.scrollTo({ [side]: 630 * way });
        const early = await lookInPage();
        scroller.scrollTo({ [side]: 999 * way });
        return [early, await lookInPage()];
      },
      style,
      axis,
      sign,
    );
    assert.equal(looks, ['hidden', 'playing']);
  });

test('waiting elements cause no sideways scrollbar', async (page) => {
  await stage(page, { enter: 'fadeInRightBig' });
  assert.ok(await page.run(() => document.documentElement.scrollWidth <= innerWidth));
});

test('an element set up outside the page, or in a closed tab, enters when it shows', async (page) => {
  const looks = await page.run(async () => {
    const loose = document.createElement('p');
    const tab = mount('<div hidden><p>Text</p></div>');
    await Promise.all([loose, tab.firstChild].map((each) => reveal(each, { enter: 'fadeIn' })));
    tab.append(loose);
    tab.hidden = false;
    return Promise.all([...tab.children].map((each) => lookInPage(each)));
  });
  assert.equal(looks, ['playing', 'playing']);
});

test('keyboard focus shows a waiting element', async (page) => {
  assert.is(await stage(page, { above: 520, enter: 'fadeIn', margin: -200 }), 'hidden');
  await page.press('Tab');
  assert.is(await look(page), 'shown');
});

test('printing shows what waits and what plays, and entrances go on afterwards', async (page) => {
  const opacities = await page.run(async () => {
    await reveal(mount('<p id="top">Text</p>'), { enter: 'fadeIn' });
    await stageInPage({ enter: 'fadeIn' });
    dispatchEvent(new Event('beforeprint'));
    return [opacity($('#top')), opacity()];
  });
  assert.equal(opacities, [1, 1]);
  assert.is(await go(page, 600), 'shown');
  assert.is(await go(page, 0), 'hidden');
  assert.is(await go(page, 600), 'playing');
});

test.onlyIn('chromium', 'media emulation needs CDP', 'print media hides nothing', async (page) => {
  await stage(page, { enter: 'fadeIn' });
  await page.emulate({ print: true });
  assert.is(await look(page), 'shown');
  await go(page, 600);
  assert.is(await go(page, 0), 'shown');
});

test('under reduced motion nothing hides or moves, and callbacks still fire', async (page) => {
  if (page.engine === 'chromium') await page.emulate({ reducedMotion: true });
  else
    await page.run(() => {
      const native = matchMedia;
      window.matchMedia = (query) => native(query.replace(/\(prefers-reduced-motion.*?\)/, 'all'));
    });
  assert.is(await stage(page, { animate: 'tada', enter: 'fadeIn', leave: 'fadeOut' }), 'shown');
  assert.is(await go(page, 600), 'shown');
  assert.is(await go(page, 0), 'shown');
  assert.is(await calls(page), 'enter,leave');
});

test('bad keyframes or timing are reported, and the content ends visible', async (page) => {
  const looks = await page.run(async () => {
    const faulty = [
      slow('fadeIn', { easing: 'bouncy' }),
      slow('fadeIn', { duration: -1 }),
      [{ opacity: 0, offset: 2 }],
      [slow('fadeIn', { duration: 0 }), slow('pulse', { easing: 'bouncy' })],
      [null, slow('fadeIn', { easing: 'bouncy' })],
    ];
    const items = faulty.map(() => mount('<p>Text</p>'));
    await Promise.all(items.map((item, index) => reveal(item, { enter: faulty[index] })));
    return Promise.all(items.map((item) => lookInPage(item)));
  });
  assert.equal(looks, Array(5).fill('shown'));
  assert.is((await page.takeErrors()).length, 5);
});

test('an onEnter that throws does not keep the content hidden', async (page) => {
  await page.run(() => stageInPage({ above: 0, enter: 'fadeIn', onEnter: () => JSON.parse('') }));
  assert.is(await finish(page), 'shown');
  assert.is((await page.takeErrors()).length, 1);
});

test('an animation that the app cancels ends visible and is no error', async (page) => {
  await stage(page, { above: 0, enter: 'fadeIn' });
  await page.run(() => playing().cancel());
  assert.is(await look(page), 'shown');
  assert.is(await go(page, 500), 'hidden');
});

test('disabling or stopping shows the element and frees everything', async (page) => {
  const disable = (disabled) =>
    page.run((value) => {
      options.disabled = value;
      store.ref($('#box'));
      return lookInPage();
    }, disabled);
  await stage(page, { enter: 'fadeIn' });
  assert.is(await disable(true), 'shown');
  await go(page, 600);
  assert.is(await disable(false), 'shown');
  await go(page, 0);
  assert.is(await go(page, 600), 'playing');
  await page.run(() => store.ref(null));
  assert.is(await look(page), 'shown');
  assert.is(await page.run(() => live().intersection), 0);
});

test.run();
