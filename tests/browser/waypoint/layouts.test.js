import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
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
  watchWaypoint,
} from '../in-view/view.rig.js';

const test = browserSuite('waypoint in awkward layouts');

for (const clip of ['overflow:hidden', 'overflow:clip', 'contain:paint'])
  test(`it enters and leaves although a parent hides it by ${clip}`, async (page) => {
    const seen = await page.run(async (clip) => {
      mount(`${gap(2000)}<div style="height:20px;${clip}">${gap(100)}${box()}</div>${gap(3000)}`);
      watchWaypoint();
      return [await taken(), await jump(null, 1800), await jump(null, 2400), await jump(null, 0)];
    }, clip);
    assert.equal(seen, [[], ['enter'], ['leave'], ['enter', 'leave']]);
  });

test('a scrollspy names the section that begins at its line', async (page) => {
  const seen = await page.run(async () => {
    let current;
    for (const id of [0, 1, 2, 3, 4]) {
      const onEnter = () => {
        current = id;
      };
      watchWaypoint({ topOffset: '0px', bottomOffset: '100%', onEnter }, mount(box(500, id)));
    }
    const seen = [];
    for (const top of [0, 700, 500, 520, 499]) {
      await jump(null, top);
      seen.push(current);
    }
    return seen;
  });
  assert.equal(seen, [0, 1, 1, 1, 0]);
});

test('the view ends where it does on screen', async (page) => {
  const seen = await page.run(async () => {
    mount(column(700));
    const store = watchWaypoint();
    const seen = [];
    for (const top of [99, 100, 750, 751]) {
      await jump(null, top);
      seen.push(store.position.value);
    }
    return seen;
  });
  assert.equal(seen, ['below', 'inside', 'inside', 'above']);
});

test('offsets that overlap lose no enter and no leave', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000));
    watchWaypoint({ topOffset: '70%', bottomOffset: '70%' });
    const seen = [];
    for (const top of [0, 500, 700, 1000, 700, 500]) seen.push(...(await jump(null, top)));
    return seen;
  });
  assert.equal(seen, ['enter', 'leave', 'enter', 'leave']);
});

test('one that is mounted hidden says so in its first call', async (page) => {
  const seen = await page.run(() => {
    mount(box(50, 'target', 'display:none'));
    watchWaypoint({ onPositionChange: (change) => log.push(change.currentPosition) });
    return taken();
  });
  assert.equal(seen, ['invisible']);
});

test('its offsets are layout pixels in a scaled scroller', async (page) => {
  const seen = await page.run(async () => {
    mount(scroller(column(1000), 'scale:0.5'));
    watchWaypoint({ bottomOffset: 100 });
    return [await jump('#scroller', 790), await jump('#scroller', 810)];
  });
  assert.equal(seen, [[], ['enter']]);
});

test('layout alone brings a far one into view, from either side', async (page) => {
  const seen = await page.run(async () => {
    mount(column(5000));
    watchWaypoint();
    const seen = [await taken()];
    for (const top of [-4900, -9000, -4900]) {
      $('#target').style.marginTop = `${top}px`;
      seen.push(await taken());
    }
    return seen;
  });
  assert.equal(seen, [[], ['enter'], ['leave'], ['enter']]);
});

test('a far one costs one observation', async (page) => {
  const observers = await page.run(async () => {
    mount(column(5000));
    watchWaypoint();
    await rest();
    return live().intersection;
  });
  assert.is(observers, 1);
});

test('so does one that the reader has passed and left far behind', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000));
    watchWaypoint();
    const calls = [];
    for (const top of [800, 1100, 2500]) calls.push(await jump(null, top));
    const observers = live().intersection;
    return [calls, observers, await jump(null, 800)];
  });
  assert.equal(seen, [[['enter'], ['leave'], []], 1, ['enter']]);
});

test('a hidden waypoint stays hidden and does not enter', async (page) => {
  const seen = await page.run(async () => {
    let enters = 0;
    render(
      h(scrollet.Waypoint, { id: 'line', hidden: true, onEnter: () => enters++ }),
      document.body,
    );
    await frames(5);
    return [getComputedStyle($('#line')).display, enters];
  });
  assert.equal(seen, ['none', 0]);
});

test('with an offset, it leaves when layout moves it across the line by half pixels', async (page) => {
  const position = await page.run(async () => {
    const above = mount('<div style="height:490px"></div>');
    const store = core.createWaypoint({ bottomOffset: 100 });
    store.ref(mount('<div></div>'));
    for (const height of [490, 500.5, 520]) {
      above.style.height = `${height}px`;
      await frames(4);
    }
    return store.position.value;
  });
  assert.is(position, 'below');
});

for (const [name, [bottomOffset, heights, position]] of Object.entries({
  'leaves over a percentage': ['25%', [440, 450.5, 470], 'below'],
  'enters over a percentage': ['25%', [470, 451, 440], 'inside'],
  'enters from exactly a pixel away': [100, [520, 501, 490], 'inside'],
}))
  test(`moved by layout in small steps, it ${name}`, async (page) => {
    const seen = await page.run(
      async (bottomOffset, heights) => {
        const above = mount(gap(heights[0]));
        const store = watchWaypoint({ bottomOffset }, mount('<div></div>'));
        for (const height of heights) {
          above.style.height = `${height}px`;
          await rest();
        }
        return store.position.value;
      },
      bottomOffset,
      heights,
    );
    assert.is(seen, position);
  });

test('layout alone brings one into view that a carousel hides at its side', async (page) => {
  const seen = await page.run(async () => {
    const above = mount(gap(900));
    mount(carousel(row(1000)));
    watchWaypoint();
    const before = await taken();
    above.remove();
    return [before, await taken()];
  });
  assert.equal(seen, [[], ['enter']]);
});

test.run();
