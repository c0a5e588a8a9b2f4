import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { calls, jump, scroller, topOf } from './scroller.rig.js';

// Set on the page's window.
const { box, store, trip } = globalThis;

const test = browserSuite('scrollTo', { before: development });

test('it takes pixels, fractions and elements, at once under smooth CSS too', async (page) => {
  const seen = await page.run(async () => {
    await scroller({ style: 'scroll-behavior:smooth;border:5px solid;margin:200px 0 900px' });
    const offsets = [];
    const go = async (...args) => offsets.push((await store.scrollTo(...args)) && store.y.value);
    await go(120);
    await go(-50);
    await go(Infinity);
    await go({ content: 0.5 });
    await go({ content: 0.5, view: 0.1 });
    await go({ content: 1, view: 1 });
    await go($('#row10'));
    await go($('#row10'), { view: 0.5 });
    await go($('#row10'), { view: 1 });
    box.style.scrollPaddingTop = '10%';
    $('#row10').style.scrollMarginTop = '5px';
    await go($('#row10'));
    return [...offsets, scrollY];
  });
  assert.equal(seen, [120, 0, 1700, 1000, 970, 1700, 500, 375, 250, 465, 0]);
});

test('it moves either axis or both', async (page) => {
  const seen = await page.run(async () => {
    await scroller({ rows: 1, size: 2000 });
    const offsets = [];
    for (const target of [{ x: 100, y: 200 }, { x: { content: 0.5 } }, 300, { y: 0 }]) {
      await store.scrollTo(target);
      offsets.push([box.scrollLeft, box.scrollTop].join());
    }
    return offsets;
  });
  assert.equal(seen, ['100,200', '1000,200', '1000,300', '1000,0']);
});

test('places count from the start in every direction of flow, and on the page', async (page) => {
  for (const [layout, sign] of Object.entries({ across: 1, rtl: -1, reversed: -1, page: 1 })) {
    const seen = await page.run(async (layout) => {
      await scroller({ layout });
      const offsets = [];
      for (const target of [120, { content: 0.25 }, $('#row20')]) {
        await store.scrollTo(target);
        offsets.push(box.scrollTop + box.scrollLeft);
      }
      store.ref(null);
      $('#box').remove();
      return offsets;
    }, layout);
    assert.equal(seen, [120 * sign, 500 * sign, 1000 * sign], layout);
  }
});

test('a timed scroll follows its easing, and an element that moves on the way', async (page) => {
  await page.run(async () => {
    await scroller();
    const easing = (time) => {
      calls.push(time);
      return 0.25;
    };
    store.scrollTo(1000, { duration: 60_000, easing });
  });
  await page.until(() => calls.length > 2);
  const seen = await page.run(async () => {
    const eased = box.scrollTop;
    const trip = store.scrollTo($('#row20'), { duration: 200 });
    $('#row0').style.height = '250px';
    return [eased, calls[0] < calls.at(-1), await trip, topOf('#row20')];
  });
  assert.equal(seen, [250, true, true, 0]);
});

const interruptions = {
  'the wheel': (page) => page.wheel('#box', { y: 30 }),
  'a key': (page) => page.press('ArrowDown'),
  'the scrollbar': async (page) => {
    const thumb = await page.scrollbarThumb('#box');
    await page.drag(thumb, { x: thumb.x, y: thumb.y + 40 });
  },
  'a script': (page) => page.run(() => jump(600)),
  'a later call': (page) => page.run(() => store.scrollTo(600)),
  'losing the element': (page) => page.run(() => $('#row30').remove()),
};

for (const [name, interrupt] of Object.entries(interruptions)) {
  test(`${name} interrupts a timed scroll`, async (page) => {
    await page.run(async () => {
      await scroller();
      box.focus();
      window.trip = store.scrollTo($('#row30'), { duration: 50_000, easing: (time) => time });
    });
    await page.until(() => box.scrollTop > 3);
    await interrupt(page);
    assert.is(await page.run(() => trip), false);
    assert.ok((await page.run(() => settle(box))) < 1000);
  });
}

test('the key that asks for a scroll does not interrupt it', async (page) => {
  await page.run(async () => {
    await scroller();
    box.focus();
    box.onkeydown = () => {
      window.trip = store.scrollTo(800, { duration: 100 });
    };
  });
  await page.press('j');
  assert.equal(await page.run(async () => [await trip, box.scrollTop]), [true, 800]);
});

test('a timed scroll arrives in a scroller that snaps', async (page) => {
  const seen = await page.run(async () => {
    mount('<style>#box > * { scroll-snap-align: start }</style>');
    await scroller({ layout: 'across', style: 'scroll-snap-type:x mandatory' });
    return [await store.scrollTo($('#row20'), { duration: 300 }), box.scrollLeft];
  });
  assert.equal(seen, [true, 1000]);
});

test.onlyIn('chromium', 'emulation needs CDP', 'reduced motion makes it instant', async (page) => {
  await page.emulate({ reducedMotion: true });
  const offset = await page.run(async () => {
    await scroller();
    store.scrollTo(800, { duration: 60_000 });
    return box.scrollTop;
  });
  assert.is(offset, 800);
});

test('a bad target is refused, and neither moves nor interrupts anything', async (page) => {
  const seen = await page.run(async () => {
    await scroller();
    const trip = store.scrollTo(100, { duration: 100 });
    const targets = [null, undefined, 'end', {}, Number.NaN, { x: 'left' }, new Image()];
    const results = await Promise.all(targets.map((target) => store.scrollTo(target)));
    const detached = await core.createScroll().scrollTo(5);
    return [results.includes(true), await trip, box.scrollTop, detached];
  });
  assert.equal(seen, [false, true, 100, false]);
  const messages = await page.takeMessages();
  assert.is(messages.filter((message) => /scrollTo needs/.test(message)).length, 7);
});

test('a position is read, saved as JSON and restored in other content', async (page) => {
  const seen = await page.run(async () => {
    await scroller();
    await jump(850);
    const saved = JSON.stringify(store.getPosition(0.5));
    box.remove();
    await scroller({ size: 100 });
    await store.scrollTo(JSON.parse(saved));
    return [JSON.parse(saved).y, box.scrollTop];
  });
  assert.equal(seen, [{ content: 0.5, view: 0.5 }, 1850]);
});

test('a position stored by 0.1.0 still opens', async (page) => {
  const offset = await page.run(async () => {
    await scroller();
    await store.scrollTo(
      JSON.parse('{"x":{"content":0.5,"view":0.5},"y":{"content":0.5,"view":0.5}}'),
    );
    return box.scrollTop;
  });
  assert.is(offset, 850);
});

test('keepPosition holds the fraction in the frame of a resize, without wear', async (page) => {
  const seen = await page.run(async () => {
    await scroller({ keepPosition: true });
    await store.scrollTo({ content: 0.5, view: 0.5 });
    await frames(2);
    const offsets = [];
    const resize = async (height) => {
      await painted(() => Object.assign(box.style, { height: `${height}px` }));
      offsets.push(box.scrollTop);
      await frames(2);
    };
    for (const height of [100, 2500, 300]) await resize(height);
    await jump(350);
    await resize(200);
    return offsets;
  });
  assert.equal(seen, [950, 0, 850, 400]);
});

test('without keepPosition a resize leaves the offset alone', async (page) => {
  const offset = await page.run(async () => {
    await scroller();
    await store.scrollTo({ content: 0.5, view: 0.5 });
    await frames(2);
    box.style.height = '100px';
    return settle(box);
  });
  assert.is(offset, 850);
});

test('the view of the second argument serves a fraction that names none', async (page) => {
  await page.run(() => scroller());
  await page.run(() => store.scrollTo({ content: 0.5 }, { view: 0.5 }));
  assert.is(await page.run(() => box.scrollTop), 850);
});

test.run();
