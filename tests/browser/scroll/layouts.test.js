import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { box, column, gap, jump, log, rest, scroller, watchWaypoint } from '../in-view/view.rig.js';
import { timeByFrames } from '../shared/clock.rig.js';
import { openFrame } from '../shared/surroundings.rig.js';

// Set on the page's window.
const { popup, pull } = globalThis;

const test = browserSuite('scrolling and focus in awkward layouts');

for (const style of ['scale:0.8', 'scale:1.25;transform-origin:0 0', 'zoom:0.8'])
  test(`scrollTo lands on an element, and focus is revealed, under ${style}`, async (page) => {
    const distances = await page.run(async (style) => {
      mount(
        `<div style="${style}">${scroller(`${column(900)}<button style="display:block;margin:0">Go</button>${gap(900)}`)}</div>`,
      );
      const [list, button] = [$('#scroller'), $('button')];
      const store = core.createScroll();
      store.ref(list);
      await store.scrollTo($('#target'));
      const landed = list.scrollTop - 900;
      const keeper = core.createKeepFocus({ inset: 40 });
      keeper.ref(list);
      keeper.focus(button);
      await rest();
      const { bottom, height } = list.getBoundingClientRect();
      return {
        landed,
        focus: (bottom - button.getBoundingClientRect().bottom - (40 * height) / 300) * 0.8,
      };
    }, style);
    assertWithinPixel(distances.landed);
    // Under zoom, WebKit cuts an offset to whole pixels both when it is read and when it is written.
    assert.ok(Math.abs(distances.focus) <= (style.includes('zoom') ? 3 : 1), `${distances.focus}`);
  });

for (const [name, activate] of Object.entries({
  'a click': (page) => page.click('button'),
  Enter: async (page) => {
    await page.press('Tab');
    await page.press('Enter');
  },
}))
  test(`a button whose handler scrolls away is left there after ${name}`, async (page) => {
    await page.run(() => {
      const list = mount(scroller(`<button>Go</button>${gap(3000)}`));
      core.createKeepFocus().ref(list);
      $('button').onclick = () => list.scrollTo(0, 900);
      list.tabIndex = -1;
    });
    await activate(page);
    assert.is(await page.run(() => settle('#scroller')), 900);
  });

test('behavior smooth takes steps, also between snap points, and leaves no style', async (page) => {
  const seen = await page.run(async () => {
    const slides = box(300, '', 'scroll-snap-align:start').repeat(8);
    const list = mount(scroller(slides, 'scroll-snap-type:y mandatory'));
    const offsets = [];
    const store = core.createScroll({ onScroll: () => offsets.push(list.scrollTop) });
    store.ref(list);
    timeByFrames();
    const arrived = await store.scrollTo(1500, { behavior: 'smooth' });
    return [
      arrived,
      await settle(list),
      offsets.some((top) => top % 300),
      list.style.scrollSnapType,
    ];
  });
  assert.equal(seen, [true, 1500, true, 'y mandatory']);
});

test("useScroll, sticky and keep focus go by a frame's own page", async (page) => {
  const seen = await page.run(async () => {
    const view = await openFrame();
    const { body, documentElement } = view.document;
    body.innerHTML = `${gap(100)}<h2 style="position:sticky;top:0;height:40px;margin:0;background:#ccc">Bar</h2>
      ${gap(860)}<button style="display:block">Go</button>${gap(2000)}`;
    const [scroll, sticky, keeper] = [
      core.createScroll(),
      core.createSticky(),
      core.createKeepFocus(),
    ];
    scroll.ref(documentElement);
    sticky.ref(body.querySelector('h2'));
    keeper.ref(documentElement);
    await jump(view, 2000);
    const seen = [scroll.y.value, sticky.stuck.value];
    await scroll.scrollTo(body.querySelector('button'));
    seen.push(view.scrollY);
    keeper.focus(body.querySelector('button'));
    await rest();
    return [...seen, view.scrollY, scrollY];
  });
  assert.equal(seen, [2000, true, 1000, 960, 0]);
});

test('a chat and a waypoint work in a popup', async (page) => {
  await page.run(() => {
    mount('<button>Open</button>').onclick = () => {
      window.popup = open('', '', 'width=400,height=400');
    };
  });
  await page.click('button');
  const seen = await page.run(async () => {
    const inner = popup.document;
    inner.write(`<!doctype html>${scroller(column(100))}`);
    inner.close();
    const pause = async () => {
      for (let turn = 0; turn < 5; turn++)
        await new Promise((done) => popup.requestAnimationFrame(() => setTimeout(done)));
    };
    const list = inner.querySelector('#scroller');
    const store = core.createFollow();
    store.ref(list);
    watchWaypoint({}, inner.querySelector('#target'));
    await pause();
    list.lastChild.style.height = '3100px';
    await pause();
    const pinned = list.scrollTop;
    list.scrollTop = 0;
    await pause();
    const seen = [pinned, store.following.value, log];
    popup.close();
    return seen;
  });
  assert.equal(seen, [2950, false, ['enter']]);
});

test('no method of scroll, focus or pull subscribes an effect', async (page) => {
  const runs = await page.run(async () => {
    const other = signals.signal(0);
    const read = () => other.value;
    const list = mount(scroller(`<button>Go</button>${gap(3000)}`));
    const [scroll, keeper] = [core.createScroll({ onScroll: read }), core.createKeepFocus()];
    const pull = core.createPullToRefresh({ onRefresh: read });
    let runs = 0;
    signals.effect(() => {
      runs++;
      for (const store of [scroll, keeper, pull]) store.ref(list);
      scroll.scrollTo(500, { duration: 50, easing: (time) => time + read() * 0 });
      scroll.getPosition();
      keeper.focus($('button'));
      pull.refresh();
    });
    other.value++;
    await settle(list);
    return runs;
  });
  assert.is(runs, 1);
});

for (const [name, style] of Object.entries({
  'a dialog over the list': 'position:fixed;inset:0',
  'a map in the list': 'height:200px;touch-action:none',
}))
  test.onlyIn(
    'chromium',
    'touch input needs CDP',
    `a drag on ${name} starts no pull`,
    async (page) => {
      await page.emulate({ touch: true });
      const pulled = async () => {
        await page.touchStart({ x: 100, y: 20 });
        for (const y of [60, 100, 140]) await page.touchMove({ x: 100, y });
        const distance = await page.run(() => frames(2).then(() => pull.distance.value));
        await page.touchEnd();
        return distance > 0;
      };
      await page.run((style) => {
        window.pull = core.createPullToRefresh();
        pull.ref(mount(scroller(`<div id="own" style="${style}"></div>${gap(900)}`)));
      }, style);
      const first = await pulled();
      await page.run(() => $('#own').remove());
      assert.equal([first, await pulled()], [false, true]);
    },
  );

test.run();
