import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  box,
  column,
  gap,
  holdClock,
  jump,
  log,
  pass,
  rest,
  scroller,
  show,
  taken,
  watchInView,
} from './view.rig.js';

// Set on the page's window.
const { store } = globalThis;

const test = browserSuite('in view');

test.kernel(
  'enters and leaves as the reader scrolls, and never starts with a leave',
  async (page) => {
    const first = await page.run(async () => {
      mount(column(700));
      window.store = watchInView({ initial: true });
      const before = [store.inView.value, store.entry.value === undefined];
      return [before, await taken(), store.inView.value, store.entry.value.target.id];
    });
    assert.equal(first, [[true, true], [], false, 'target']);
    await page.wheel({ x: 200, y: 200 }, { y: 300 });
    await page.until(() => store.inView.value);
    await page.run(() => settle());
    await page.press('End');
    await page.until(() => !store.inView.value);
    assert.equal(await page.run(() => taken()), [true, false]);
  },
);

test('a section four screens tall counts when it fills the view', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000, 2400));
    const store = watchInView({ threshold: 0.7 });
    const onPage = [];
    for (const top of [700, 1000, 2000, 3200]) onPage.push(await jump(null, top));
    store.ref(null);
    document.body.innerHTML = scroller(column(1000, 1200));
    watchInView({ threshold: 0.7 });
    return [onPage, [await jump('#scroller', 850), await jump('#scroller', 1000)]];
  });
  assert.equal(seen[0], [[], [true], [], [false]]);
  assert.equal(seen[1], [[], [true]]);
});

test('a threshold of 1 is met at fractional zoom', async (page) => {
  const counts = await page.run(async () => {
    const counts = [];
    for (const zoom of [0.85, 1.1, 1.25]) {
      const rows = '<div style="height: 33.3px"></div>'.repeat(9);
      const list = mount(scroller(rows, `height: 99.9px; zoom: ${zoom}`));
      list.scrollTop = 1000;
      watchInView({ threshold: 1 }, list.lastChild);
      watchInView({ threshold: 1 }, list.children[5]);
      counts.push((await taken()).length);
    }
    return counts;
  });
  assert.equal(counts, [1, 1, 1]);
});

test.kernel('once is used up at its threshold and no sooner, then lets go', async (page) => {
  const seen = await page.run(async () => {
    mount(column(590, 100));
    const store = watchInView({ threshold: 0.7, once: true });
    const seen = [await taken(), await jump(null, 59), await jump(null, 60)];
    return [...seen, live().intersection, await jump(null, 2000), store.inView.value];
  });
  assert.equal(seen, [[], [], [true], 0, [], true]);
});

test('of a list of thresholds the smallest decides, and each gives an entry', async (page) => {
  const seen = await page.run(async () => {
    mount(column(600, 100));
    const store = watchInView({ threshold: [0.75, 0.25] });
    const seen = [await jump(null, 20), await jump(null, 30), await jump(null, 80)];
    return [...seen, Math.round(store.entry.value.intersectionRatio * 100)];
  });
  assert.equal(seen, [[], [true], [], 80]);
});

test('delay asks for an unbroken stay, and a leave does not wait', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    mount(column(1000));
    const store = watchInView({ delay: 500 });
    await jump(null, 800);
    const brief = [await pass(400), await jump(null, 0), await pass(400)];
    await jump(null, 800);
    const stay = [await pass(499), await pass(1), await jump(null, 0)];
    await jump(null, 800);
    store.ref(null);
    return [brief.flat(), stay, await pass(1000)];
  });
  assert.equal(seen, [[], [[], [true], [false]], []]);
});

test.kernel('a root is measured against wherever it is on the page', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(2000) + scroller(column(1000)));
    watchInView({ root: $('#scroller'), margin: 100 });
    return [await jump('#scroller', 590), await jump('#scroller', 610)];
  });
  assert.equal(seen, [[], [true]]);
});

test.kernel('a second subscriber gets the state at once, and outlives the first', async (page) => {
  const seen = await page.run(async () => {
    mount(column(100));
    const first = watchInView();
    await taken();
    const second = watchInView();
    const seen = [await taken(), live().intersection];
    first.ref(null);
    first.ref(null);
    seen.push(await jump(null, 1000));
    second.ref(null);
    return [...seen, live().intersection];
  });
  assert.equal(seen, [[true], 1, [false], 0]);
});

test.kernel('the newest entry of a batch wins', async (page) => {
  const seen = await page.run(async () => {
    let deliver;
    window.IntersectionObserver = new Proxy(IntersectionObserver, {
      construct(Native, [callback, options]) {
        deliver = callback;
        return new Native(callback, options);
      },
    });
    mount(column(100));
    const store = watchInView();
    await rest();
    const shown = store.entry.value;
    await jump(null, 1000);
    deliver([shown, store.entry.value]);
    return [store.inView.value, log];
  });
  assert.equal(seen, [false, []]);
});

test.kernel('one callback that throws silences no other', async (page) => {
  const seen = await page.run(() => {
    mount(column(100));
    watchInView({
      onChange() {
        throw new Error('broken callback');
      },
    });
    watchInView();
    return taken();
  });
  assert.equal(seen, [true]);
  assert.match((await page.takeErrors()).join(), 'broken callback');
});

test.kernel('a ref that moves to another element in view enters again', async (page) => {
  const seen = await page.run(async () => {
    mount(box() + box(50, 'next') + gap(2000) + box(50, 'far'));
    const store = watchInView();
    await taken();
    store.ref($('#next'));
    const moved = await taken();
    store.ref($('#far'));
    return [moved, await taken()];
  });
  assert.equal(seen, [[true], [false]]);
});

test.kernel('counts as in view where nothing can be observed', async (page) => {
  const seen = await page.run(() => {
    window.IntersectionObserver = undefined;
    mount(column(2000));
    return watchInView({ margin: 100, once: true }).inView.value;
  });
  assert.is(seen, true);
});

test('names the cause of misuse in development, and hides no content', async (page) => {
  await page.open({ before: development });
  const shown = await page.run(async () => {
    mount(column(2000) + box(50, 'contents', 'display: contents'));
    const stores = [watchInView({ margin: '2em' }), watchInView({ threshold: 50 })];
    watchInView({}, $('#contents'));
    watchInView({ margin: '-10% 0 2.5px', threshold: [0, 1] });
    await rest();
    return stores.map((store) => store.inView.value);
  });
  assert.equal(shown, [true, true]);
  const messages = await page.takeMessages();
  assert.is(messages.length, 3);
  assert.match(messages[0], /margin.*"2em"/);
  assert.match(messages[1], /threshold "50"/);
  assert.match(messages[2], 'display: contents');
  assert.is((await page.takeErrors()).length, 2);
});

test.run();

const component = browserSuite('useInView and InView', { preact: true });

component.kernel('inline refs, inline options and ten renders cause no new work', async (page) => {
  const seen = await page.run(async () => {
    let renders = 0;
    function Card({ turn }) {
      const store = scrollet.useInView({
        threshold: [0.1, 0.5],
        root: { current: document.documentElement },
        onChange: (inView) => log.push([turn, inView]),
      });
      renders++;
      return h('p', { id: 'card', ref: (element) => store.ref(element) }, 'Card');
    }
    await show(h(Card, { turn: 0 }));
    for (let turn = 1; turn <= 10; turn++) {
      render(h(Card, { turn }), $('#app'));
      await frame();
    }
    const repeated = await taken();
    $('#card').hidden = true;
    return [repeated, await taken(), renders, live().constructed.intersection];
  });
  assert.equal(seen, [[], [[10, false]], 11, 1]);
});

component.kernel('waits for a root ref that is empty at first render', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(2000));
    const root = preact.createRef();
    const onChange = (inView) => log.push(inView);
    const first = await show(
      h(
        'div',
        { ref: root, style: 'height: 300px; overflow: auto' },
        h('div', { style: 'height: 350px' }),
        h(scrollet.InView, { root, margin: 100, onChange }, 'Row'),
      ),
    );
    return [first, live().constructed.intersection];
  });
  assert.equal(seen, [[true], 1]);
});

component.kernel('follows disabled and a changed margin, and stops at unmount', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(700));
    const onChange = (inView) => log.push(inView);
    const view = (props) => show(h(scrollet.InView, { onChange, ...props }, 'Row'));
    return [
      await view({ margin: 200, disabled: true }),
      live().intersection,
      await view({ margin: 200 }),
      await view({ margin: 50 }),
      await show(null),
      live().intersection,
    ];
  });
  assert.equal(seen, [[], 0, [true], [false], [], 0]);
});

component.kernel(
  'an element that is removed is no longer in view, and can enter again',
  async (page) => {
    const seen = await page.run(async () => {
      function Panel({ open }) {
        const store = scrollet.useInView({ onChange: (inView) => log.push(inView) });
        return h('div', null, `${store.inView.value}`, open && h('hr', { ref: store.ref }));
      }
      const seen = [];
      for (const open of [true, false, true])
        seen.push([await show(h(Panel, { open })), $('#app').textContent]);
      return seen;
    });
    assert.equal(seen, [
      [[true], 'true'],
      [[], 'false'],
      [[true], 'true'],
    ]);
  },
);

component('InView shows its state and gives its element only the other props', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(700));
    const elementRef = preact.createRef();
    const props = { as: 'section', class: 'card', margin: 1, threshold: 0.1, elementRef };
    await show(h(scrollet.InView, props, (inView, entry) => `${inView} ${entry?.target.tagName}`));
    const describe = () => [elementRef.current.getAttributeNames(), $('#app').textContent];
    const before = describe();
    await jump(null, 500);
    return [before, describe()].map(([names, text]) => [names.filter((n) => n !== 'style'), text]);
  });
  assert.equal(seen, [
    [['class'], 'false SECTION'],
    [['class', 'data-in-view'], 'true SECTION'],
  ]);
});

component.run();
