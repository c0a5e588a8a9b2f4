import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { holdClock, jump, pass, rest } from '../in-view/view.rig.js';
import { calls, finish, look, opacity, playing, reveal, slow } from './stage.rig.js';

const test = browserSuite('reveal in awkward layouts');

const gap = (height) => `<div style="height:${height}px"></div>`;
const box = (style) => `<div id="box" style="height:60px;background:teal;${style}"></div>`;

/** How `#box` looks at each offset of `#scroller`, or else of the page. */
const looksAt = (page, html, options, offsets) =>
  page.run(
    async (html, options, offsets) => {
      mount(html);
      await reveal($('#box'), { enter: 'fadeIn', ...options });
      const looks = [];
      for (const top of offsets) {
        ($('#scroller') ?? window).scrollTo(0, top);
        looks.push(await look());
      }
      return looks;
    },
    html,
    options,
    offsets,
  );

const downThePage = (html) => gap(1000) + html + gap(2000);

/** Each waits at the first offset, although some of it shows, and enters at the second. */
const layouts = {
  'at the left edge': [downThePage(box('width:60px')), { margin: -100 }, [490, 510]],
  'at the right edge': [
    downThePage(box('width:60px;margin-left:auto')),
    { margin: '-15%', threshold: 0.5 },
    [510, 530],
  ],
  'first in a carousel': [
    downThePage(
      `<div style="overflow:auto"><div style="width:2000px">${box('width:60px')}</div></div>`,
    ),
    { margin: -100 },
    [490, 510],
  ],
  'mostly clipped by its parent': [
    downThePage(`<div style="height:100px;overflow:hidden">${box('height:3000px')}</div>`),
    { threshold: 0.5 },
    [440, 460],
  ],
  'bleeding off the side of the page': [
    downThePage(box('width:200px;margin-left:-150px')),
    { threshold: 0.5 },
    [420, 440],
  ],
  'four screens tall': [downThePage(box('height:2400px')), { threshold: 0.7 }, [860, 900]],
  'under margins that leave no view': [downThePage(box()), { margin: '-400px 0px' }, [500, 820]],
  'in a narrow scroller': [
    `<div id="scroller" style="width:150px;height:400px;overflow:auto">${downThePage(box())}</div>`,
    { margin: -100 },
    [690, 710],
  ],
  'at the edge of a scaled scroller': [
    `<div id="scroller" style="height:400px;overflow:auto;scale:.5">${downThePage(box('width:60px'))}</div>`,
    { margin: -100 },
    [650, 820],
  ],
};
for (const [name, [html, options, offsets]] of Object.entries(layouts))
  test(`waits for its turn and then enters: ${name}`, async (page) => {
    assert.equal(await looksAt(page, html, options, offsets), ['hidden', 'playing']);
  });

for (const [name, html] of [
  ['fixed', `<div style="position:fixed;inset:auto 0 0">${box()}</div>${gap(3000)}`],
  ['sticky', gap(3000) + box('position:sticky;bottom:0')],
])
  test(`a ${name} bar within the margin enters without any scrolling`, async (page) => {
    assert.equal(await looksAt(page, html, { margin: -100 }, [0]), ['playing']);
  });

for (const options of [{}, { margin: '0px' }, { threshold: [0, 1] }, { threshold: [] }])
  test(`under a full-height hero it waits for its first pixel: ${JSON.stringify(options)}`, async (page) => {
    const html = `<div style="height:100vh"></div>${box()}`;
    assert.equal(await looksAt(page, html, options, [0, 1]), ['hidden', 'playing']);
  });

test('a heading that a link puts above the margin enters, once', async (page) => {
  const html = `<a href="#box" style="position:fixed">Go</a>${downThePage(box())}`;
  await looksAt(page, html, { margin: -100 }, []);
  await page.click('a');
  await page.until(() => !!playing());
  assert.equal(await page.run(async () => [await finish(), calls]), ['shown', ['enter']]);
});

test('what is scrolled in from above waits for the margin', async (page) => {
  const looks = await looksAt(page, downThePage(box()), { margin: -100 }, [1500, 1050, 990, 950]);
  assert.equal(looks, ['hidden', 'hidden', 'hidden', 'playing']);
});

test('an element at the edge obeys delay', async (page) => {
  const html = downThePage(box('width:60px'));
  assert.equal(await looksAt(page, html, { margin: -100, delay: 1e7 }, [700]), ['hidden']);
});

test("presets move an element from its own pose, and full keyframes don't", async (page) => {
  const poses = await page.run(() => {
    const whole = [{ translate: '-50% 100px' }, { translate: '-50% 0' }];
    const { merge, fadeInUp, fadeInLeft } = animations;
    const cases = [
      ['translate:-50% 0', 'fadeInUp'],
      ['translate:-50% 0', merge(fadeInUp, fadeInLeft)],
      ['transform:translateX(-50%)', merge(fadeInUp, fadeInLeft)],
      ['scale:3.2', 'zoomIn'],
      ['translate:-50% 0', whole],
    ];
    return Promise.all(
      cases.map(async ([style, keyframes]) => {
        const element = mount(
          `<p style="position:fixed;inset:200px;margin:0;width:100px;height:100px;${style}">`,
        );
        await reveal(element, { enter: slow(keyframes, { easing: 'linear' }) });
        playing(element).currentTime = 5e6;
        const { left, top, width } = element.getBoundingClientRect();
        return [left, top, width, opacity(element) * 100].map(Math.round).join(' ');
      }),
    );
  });
  // Halfway: left, top, width, and the opacity in percent.
  assert.equal(poses, [
    '150 230 100 50',
    '120 230 100 50',
    '120 230 100 50',
    '150 150 200 50',
    '150 250 100 100',
  ]);
});

test('in a frame it answers to the scrolling, printing and media of that frame', async (page) => {
  const looks = await page.run(
    async (html) => {
      const view = mount('<iframe width="400" height="400"></iframe>').contentWindow;
      view.document.write(`<!doctype html><body style="margin:0">${html}`);
      view.document.close();
      const [edge, printed, still] = view.document.querySelectorAll('#box');
      for (const each of [edge, printed]) await reveal(each, { enter: 'fadeIn', margin: -100 });
      const seen = [];
      for (const top of [690, 710]) {
        view.scrollTo(0, top);
        seen.push(await look(edge));
      }
      seen.push(await look(printed));
      view.dispatchEvent(new Event('beforeprint'));
      seen.push(opacity(printed));
      const all = view.matchMedia('all');
      view.matchMedia = () => all;
      return [...seen, await reveal(still, { enter: 'fadeIn' })];
    },
    downThePage(box('width:60px')) + box() + box(),
  );
  assert.equal(looks, ['hidden', 'playing', 'hidden', 1, 'shown']);
});

for (const [name, html] of Object.entries({
  'a clip path': box('clip-path:inset(0 100% 0 0)'),
  'a mask that it is moved out of': `<div style="overflow:hidden">${box('translate:0 100%')}</div>`,
}))
  test(`it enters although the app hides it until then by ${name}`, async (page) => {
    const enters = await page.run(async (html) => {
      mount(html);
      const enters = [0];
      await reveal($('#box'), { onEnter: () => enters[enters.length - 1]++ });
      enters.push(0);
      scrollTo(0, 800);
      await frames(5);
      return enters;
    }, downThePage(html));
    assert.equal(enters, [0, 1]);
  });

test('the delay counts from the threshold, however long a part has shown', async (page) => {
  const seen = await page.run(
    async (html) => {
      holdClock();
      mount(html);
      let entered = false;
      const onEnter = () => (entered = true);
      core.createReveal({ threshold: 0.5, delay: 500, onEnter }).ref($('#box'));
      await rest();
      await pass(1000);
      await jump(null, 100);
      await pass(499);
      const early = entered;
      await pass(1);
      return [early, entered];
    },
    gap(590) + box() + gap(2000),
  );
  assert.equal(seen, [false, true]);
});

test('a tall element enters when layout alone makes it fill the view', async (page) => {
  const seen = await page.run(async (html) => {
    mount(html);
    let entered = false;
    core.createReveal({ threshold: 0.5, onEnter: () => (entered = true) }).ref($('#box'));
    await rest();
    const early = entered;
    $('#box').previousSibling.remove();
    await rest();
    return [early, entered];
  }, gap(500) + box('height:3000px'));
  assert.equal(seen, [false, true]);
});

test('with no margin it costs one observation', async (page) => {
  const observers = await page.run(async (html) => {
    mount(html);
    core.createReveal({ enter: animations.fadeIn }).ref($('#box'));
    await rest();
    return live().intersection;
  }, gap(2000) + box());
  assert.is(observers, 1);
});

test.run();
