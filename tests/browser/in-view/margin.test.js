import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { withoutScrollMargin } from '../../support/snippets.js';
import {
  addFrame,
  box,
  carousel,
  column,
  gap,
  jump,
  log,
  rest,
  row,
  scroller,
  taken,
  watchInView,
} from './view.rig.js';

for (const [name, before] of [
  ['in view: margin', []],
  ['in view: margin without scrollMargin', [withoutScrollMargin]],
]) {
  const test = browserSuite(name, { before });

  test('reaches as far as it says on the page, in pixels, CSS lengths and percent', async (page) => {
    const seen = await page.run(async () => {
      mount(column(2000));
      const seen = [];
      for (const margin of [300, '300px', '0 0 300px', '300 0', '50% 0px']) {
        await jump(null, 1090);
        const store = watchInView({ margin });
        seen.push([await taken(), await jump(null, 1110)]);
        store.ref(null);
      }
      return seen;
    });
    assert.equal(seen, Array(5).fill([[], [true]]));
  });

  test('reaches into a nested scroller, both ways, and frees its observers', async (page) => {
    const seen = await page.run(async () => {
      mount(scroller(column(1000)));
      const store = watchInView({ margin: 200 });
      const seen = [];
      for (const top of [490, 510, 1240, 1260]) seen.push(await jump('#scroller', top));
      store.ref(null);
      return [seen, live().intersection];
    });
    assert.equal(seen, [[[], [true], [], [false]], 0]);
  });

  test('reaches into a scroller in a card that clips it', async (page) => {
    for (const style of [
      'overflow: clip',
      'overflow: hidden',
      'contain: paint',
      'clip-path: inset(0)',
    ]) {
      const seen = await page.run(async (style) => {
        const card = mount(`<div style="${style}"><div>${scroller(column(1000))}</div></div>`);
        const store = watchInView({ margin: 200 });
        const seen = [];
        for (const top of [490, 510, 1240, 1260]) seen.push(await jump('#scroller', top));
        store.ref(null);
        card.remove();
        return seen;
      }, style);
      assert.equal(seen, [[], [true], [], [false]], style);
    }
  });

  test('reaches along a carousel, but only while the carousel is near', async (page) => {
    const seen = await page.run(async () => {
      mount(gap(2000) + carousel(row(1000)) + gap(2000));
      watchInView({ margin: 200 });
      return [
        await jump('#scroller', 0, 510),
        await jump(null, 1300),
        await jump('#scroller', 0, 490),
      ];
    });
    assert.equal(seen, [[], [true], [false]]);
  });

  test('reaches through a slot into a scroller in a shadow root', async (page) => {
    const seen = await page.run(async () => {
      const shadow = mount(`<div>${column(1000)}</div>`).attachShadow({ mode: 'open' });
      shadow.innerHTML = scroller('<slot></slot>');
      watchInView({ margin: 200 });
      return [await jump(shadow.firstChild, 490), await jump(shadow.firstChild, 510)];
    });
    assert.equal(seen, [[], [true]]);
  });

  test('reaches out of a shadow root to the scroller around it', async (page) => {
    const seen = await page.run(async () => {
      const shadow = mount(scroller('<div></div>')).firstChild.attachShadow({ mode: 'open' });
      shadow.innerHTML = column(1000);
      watchInView({ margin: 200 }, shadow.querySelector('#target'));
      return [await jump('#scroller', 490), await jump('#scroller', 510)];
    });
    assert.equal(seen, [[], [true]]);
  });

  for (const origin of ['origin', 'crossOrigin']) {
    test(`reaches past the edge of a frame, and of a scroller in it (${origin})`, async (page) => {
      await page.run((address) => addFrame(address), page[origin]);
      const seen = await page.runInFrame('iframe', async () => {
        mount(column(1000));
        const store = watchInView({ margin: 200 });
        const inFrame = [await jump(null, 490), await jump(null, 510)];
        store.ref(null);
        document.body.innerHTML = scroller(column(1000));
        watchInView({ margin: 200 });
        return [inFrame, [await jump('#scroller', 490), await jump('#scroller', 510)]];
      });
      assert.equal(seen, Array(2).fill([[], [true]]));
    });
  }

  test('works on an element that the page has put into a frame', async (page) => {
    const seen = await page.run(async (origin) => {
      await addFrame(origin);
      const inner = $('iframe').contentWindow;
      inner.document.body.innerHTML = column(1000);
      watchInView({ margin: 200 }, inner.document.querySelector('#target'));
      return [await jump(inner, 490), await jump(inner, 800)];
    }, page.origin);
    assert.equal(seen, [[], [true]]);
  });

  test('works in a scroller that was hidden, or too short to scroll, at first', async (page) => {
    const seen = await page.run(async () => {
      const list = mount(scroller(box(), 'display: none'));
      watchInView({ margin: 200 });
      const seen = [await taken()];
      list.style.display = '';
      seen.push(await taken());
      list.insertAdjacentHTML('afterbegin', gap(450));
      seen.push(await taken());
      list.insertAdjacentHTML('afterbegin', gap(100));
      return [...seen, await taken()];
    });
    assert.equal(seen, [[], [true], [], [false]]);
  });

  test('changing it while in view in a scroller is no leave', async (page) => {
    const seen = await page.run(async () => {
      mount(scroller(column(100)));
      const options = { margin: 200, onChange: (inView) => log.push(inView) };
      const store = core.createInView(options);
      store.ref($('#target'));
      await rest();
      options.margin = 100;
      store.ref($('#target'));
      return taken();
    });
    assert.equal(seen, [true]);
  });

  test('sees positioned elements that escape the scroller around them', async (page) => {
    const seen = await page.run(() => {
      const placed = (position) => box(50, position, `position: ${position}; top: 400px`);
      mount(scroller(placed('fixed') + placed('absolute') + gap(1000)));
      watchInView({ margin: 10 }, $('#fixed'));
      watchInView({ margin: 10 }, $('#absolute'));
      return taken();
    });
    assert.equal(seen, [true, true]);
  });

  test.run();
}

const test = browserSuite('in view: negative margin');

test('shrinks the page, and no clipping wrapper', async (page) => {
  const seen = await page.run(async () => {
    mount(`${gap(1000)}<div style="overflow: hidden">${box()}</div>${gap(2000)}`);
    watchInView({ margin: '-100px 0px' });
    return [await jump(null, 490), await jump(null, 510), await jump(null, 960)];
  });
  assert.equal(seen, [[], [true], [false]]);
});

test('narrows a nested scroller to its middle line', async (page) => {
  const seen = await page.run(async () => {
    mount(scroller(column(1000)));
    watchInView({ margin: '-50% 0px' });
    const seen = [];
    for (const top of [840, 860, 910]) seen.push(await jump('#scroller', top));
    return seen;
  });
  assert.equal(seen, [[], [true], [false]]);
});

test('at the top or bottom it cuts the page, not a low carousel', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(1000) + carousel(row(120)) + gap(2000));
    watchInView({ margin: -100 });
    watchInView({ margin: '0 0 -100px' });
    return [await jump(null, 490), await jump(null, 510)];
  });
  assert.equal(seen, [[], [true, true]]);
});

test('at the sides it narrows a carousel', async (page) => {
  const seen = await page.run(async () => {
    mount(carousel(row(1000)));
    watchInView({ margin: '0 -100px' });
    return [await jump('#scroller', 0, 790), await jump('#scroller', 0, 810)];
  });
  assert.equal(seen, [[], [true]]);
});

test('a section taller than the shrunken view counts when it fills that', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000, 500));
    watchInView({ margin: '-40% 0px', threshold: 0.7 });
    return [await jump(null, 680), await jump(null, 800)];
  });
  assert.equal(seen, [[], [true]]);
});

test.run();
