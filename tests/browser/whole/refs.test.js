import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { box, gap, rest, show } from '../in-view/view.rig.js';

const test = browserSuite('refs of hooks and components', { preact: true });

for (const [name, [calls, observed]] of Object.entries({
  'the element and then null detach': [['target', null], 0],
  'the element twice and then null detach': [['target', 'target', null], 0],
  'null and then the element keep it': [[null, 'target'], 1],
  'the element, null and the element keep it': [['target', null, 'target'], 1],
}))
  test.kernel(`in one task, ${name}`, async (page) => {
    const seen = await page.run(async (calls) => {
      mount(box());
      let store;
      await show(
        h(() => {
          store = scrollet.useInView();
        }),
      );
      store.ref($('#target'));
      await rest();
      for (const id of calls) store.ref(id && $(`#${id}`));
      await rest();
      return [live().intersection, store.inView.value];
    }, calls);
    assert.equal(seen, [observed, observed > 0]);
  });

test.kernel('a ref moves to an earlier row and to a later one', async (page) => {
  const seen = await page.run(async () => {
    // Preact 10 sends no null to a ref that none replaces.
    const other = () => {};
    let store;
    function Rows({ holder }) {
      store = scrollet.useInView();
      return [0, 1, 2].map((id) => h('p', { id, ref: id === holder ? store.ref : other }, id));
    }
    const seen = [];
    for (const holder of [1, 0, 2, -1]) {
      await show(h(Rows, { holder }));
      seen.push(store.inView.value && store.entry.value.target.id);
    }
    return seen;
  });
  assert.equal(seen, ['1', '0', '2', false]);
});

test.kernel('null stops a store at once, although its root is an empty ref', async (page) => {
  const observers = await page.run(async () => {
    const root = { current: document.body };
    const store = core.createInView({ root });
    store.ref(mount(box()));
    await rest();
    root.current = null;
    store.ref(null);
    return live().intersection;
  });
  assert.is(observers, 0);
});

test.kernel('a subscriber of `seen` that stops a dwell has the last word', async (page) => {
  const observers = await page.run(async () => {
    const store = core.createDwell({ delay: 0 });
    store.seen.subscribe((seen) => seen && store.ref(null));
    store.ref(mount(box()));
    while (!store.seen.value) await frame();
    return live().intersection;
  });
  assert.is(observers, 0);
});

test("the cleanup of a waypoint's elementRef runs when it measures a child", async (page) => {
  const seen = await page.run(async () => {
    mount(gap(10));
    const seen = [];
    const elementRef = (element) => {
      seen.push(element?.tagName ?? null);
      return () => seen.push('cleanup');
    };
    await show(h(scrollet.Waypoint, { elementRef }, h('p', null, 'Text')));
    await show(null);
    return seen;
  });
  assert.equal(seen, ['P', 'cleanup']);
});

test.run();
