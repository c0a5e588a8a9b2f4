import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  addFrame,
  box,
  column,
  gap,
  holdClock,
  jump,
  log,
  pass,
  scroller,
  show,
  taken,
  watchDwell,
} from '../in-view/view.rig.js';

// Set on the page's window.
const { advance, store } = globalThis;

const test = browserSuite('dwell');

test.kernel('a reader who scrolls to it and stays is counted, on the real clock', async (page) => {
  await page.run(() => {
    mount(column(700));
    const note = (entry) => log.push([entry.target.id, performance.now()]);
    window.store = watchDwell({ delay: 200, onStart: note, onEnd: note });
  });
  await page.wheel({ x: 200, y: 200 }, { y: 300 });
  await page.until(() => store.seen.value);
  const [[first, start], [second, end]] = await page.run(() => log);
  assert.equal([first, second], ['target', 'target']);
  assert.ok(end - start > 100);
});

test.kernel('asks for half of it for one unbroken second, and counts each visit', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    mount(column(600, 100));
    const store = watchDwell();
    return [
      [await jump(null, 49), await pass(2000)],
      [await jump(null, 50), await pass(600), await jump(null, 49), await pass(600)],
      [await jump(null, 50), await jump(null, 300), await pass(999), store.seen.value],
      [await pass(101), await pass(5000), await jump(null, 0), store.seen.value],
      [await jump(null, 300), await pass(1000)],
    ].map((stage) => stage.flat());
  });
  assert.equal(seen, [[], ['start'], ['start', false], ['end', true], ['start', 'end']]);
});

test.kernel('once lets go after the first full stay, not after the first glimpse', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    mount(column(100));
    watchDwell({ once: true });
    const glimpse = [await taken(), await jump(null, 1000)];
    const stay = [await jump(null, 0), await pass(1000)];
    return [glimpse.flat(), stay.flat(), live().intersection];
  });
  assert.equal(seen, [['start'], ['start', 'end'], 0]);
});

test('takes a threshold and a root, and counts an element taller than the view', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    mount(gap(2000) + scroller(column(300, 100) + box(2000, 'tall')));
    watchDwell({ root: $('#scroller'), threshold: 0.9 });
    watchDwell({ root: $('#scroller') }, $('#tall'));
    const seen = [];
    for (const top of [80, 95, 3200, 3400]) seen.push(await jump('#scroller', top));
    return seen;
  });
  assert.equal(seen, [[], ['start'], [], ['start']]);
});

test.kernel('time in a hidden tab does not count', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    // No driver can hide its own tab, so this does what the browser would.
    const hide = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      return taken();
    };
    mount(column(100));
    await hide(true);
    const store = watchDwell();
    const seen = [
      [await taken(), await pass(2000)],
      [await hide(false), await pass(600), await hide(true), await pass(2000)],
      [await hide(false), await pass(999)],
      [await pass(1)],
    ];
    store.ref(null);
    return [...seen, [await hide(true), await hide(false)]].map((stage) => stage.flat());
  });
  assert.equal(seen, [[], ['start'], ['start'], ['end'], []]);
});

for (const origin of ['origin', 'crossOrigin']) {
  test.kernel(`time in a frame that is off screen does not count (${origin})`, async (page) => {
    await page.run(async (address) => {
      await addFrame(address);
      mount(gap(3000));
    }, page[origin]);
    const started = await page.runInFrame('iframe', () => {
      holdClock();
      mount(box());
      watchDwell();
      const observer = new IntersectionObserver((entries) =>
        parent.postMessage(entries.at(-1).isIntersecting, '*'),
      );
      observer.observe($('#target'));
      return taken();
    });
    assert.equal(started, ['start']);
    // An off-screen frame gets no animation frames, so it reports when it has been told.
    const scrollUntil = (top, shows) =>
      new Promise((resolve) => {
        addEventListener('message', ({ data }) => data === shows && resolve());
        scrollTo(0, top);
      });
    await page.run(scrollUntil, 1000, false);
    await page.runInFrame('iframe', () => advance(2000));
    await page.run(scrollUntil, 0, true);
    const back = await page.runInFrame('iframe', async () => [await taken(), await pass(1000)]);
    assert.equal(back, [['start'], ['end']]);
  });
}

test.run();

const component = browserSuite('Dwell', { preact: true });

component.kernel('renders do not restart the wait, and it shows when it was seen', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    const view = (turn) => {
      const props = { as: 'aside', delay: 500, onEnd: () => log.push(turn) };
      return show(h(scrollet.Dwell, props, (seen) => `seen: ${seen}`));
    };
    const state = () => [$('aside').hasAttribute('data-seen'), $('aside').textContent];
    await view(1);
    await pass(300);
    await view(2);
    return [state(), await pass(200), state(), $('aside').hasAttribute('delay')];
  });
  assert.equal(seen, [[false, 'seen: false'], [2], [true, 'seen: true'], false]);
});

component.kernel('nothing fires while disabled or after unmount', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    const props = { onStart: () => log.push('start'), onEnd: () => log.push('end') };
    const view = (disabled) => show(h(scrollet.Dwell, { ...props, disabled }, 'Advert'));
    const seen = [await view(false), await view(true), await pass(2000), await view(false)];
    render(null, $('#app'));
    return [...seen, await pass(2000), live().intersection];
  });
  assert.equal(seen, [['start'], [], [], ['start'], [], 0]);
});

component.run();
