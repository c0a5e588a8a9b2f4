import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  buildChat,
  chat,
  follow,
  gap,
  grow,
  isFollowing,
  lastRow,
  openChat,
  row,
  rows,
  scrollAway,
  topOf,
  worstDrift,
  worstGap,
} from './chat.rig.js';
import { changes, openColumn, regrowths } from './column.rig.js';

const test = browserSuite("follow: the app's own scrolls");

const INNOCENT = [
  'a dialog closes',
  'a tall box gets two attributes',
  'a class comes and goes on a tall box',
  'a highlight restarts on the last row',
  'a text area in another column sizes itself',
  'a sibling gets two styles',
  'a clock ticks and the rows are swapped',
  'the rows are put in another order',
  'one row goes and one comes',
];

for (const name of INNOCENT)
  test.kernel(`a scroll lands when, in the same task, ${name}`, async (page) => {
    const offsets = [1690, 1670, 1630, 500, 0];
    const landed = await page.run(
      async (name, offsets) => {
        await openColumn();
        const landed = [];
        for (const offset of offsets) {
          await painted(() => chat.store.scrollToEnd());
          await painted(() => {
            changes[name]();
            chat.log.scrollTop = offset;
          });
          await frames(2);
          landed.push([chat.log.scrollTop, isFollowing()]);
        }
        return landed;
      },
      name,
      offsets,
    );
    assert.equal(
      landed,
      offsets.map((offset) => [offset, false]),
    );
  });

const GUILTY = [
  'the composer collapses and grows back',
  'the composer loses its height and gets it back',
  'the composer is sized by its rows',
  'the composer is sized over two renders',
  'the composer shrinks, and then a row comes',
  'a banner is taken out and put back',
  'the last row is hidden and shown',
  'the last row is hidden by its style, which has its height',
  'a class hides the last row and goes',
  'the last row loses its text and gets it back',
  'a skeleton comes and goes',
  'a notice goes and a row with margins comes',
  'the pane is moved',
];

for (const name of GUILTY)
  test.kernel(`following goes on when, around a layout, ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      await openColumn();
      const change = await regrowths[name]();
      await frames(2);
      await painted(change);
      const gaps = { first: gap(), later: await worstGap(() => chat.list.append(row()), 3) };
      return { gaps, changes: chat.changes };
    }, name);
    assertWithinPixel(seen.gaps);
    assert.equal(seen.changes, []);
  });

for (const speed of [2, 4])
  for (const meanwhile of ['the last row grows', 'a clock ticks', 'dots bounce'])
    test.kernel(`a script's ${speed}px a frame releases while ${meanwhile}`, async (page) => {
      const seen = await page.run(
        async (speed, meanwhile) => {
          await openColumn();
          if (meanwhile === 'dots bounce')
            lastRow().animate(
              { translate: ['0 0', '0 -9px', '0 0'] },
              { duration: 99, iterations: 1e4 },
            );
          const before = chat.log.scrollTop;
          for (let tick = 0; tick < 8; tick++)
            await painted(() => {
              chat.log.scrollTop -= speed;
              if (meanwhile === 'a clock ticks') $('time').textContent = tick;
              else grow();
            });
          const travelled = before - chat.log.scrollTop;
          return [travelled, isFollowing(), await worstDrift(() => grow(), 3)];
        },
        speed,
        meanwhile,
      );
      assert.equal(seen, [speed * 8, false, 0]);
    });

test.kernel('a scroll lands after the page has moved under rows that faded in', async (page) => {
  const offset = await page.run(async () => {
    await openChat();
    mount('<div style="height:3000px"></div>');
    await painted(() => chat.list.appendChild(row()).animate({ opacity: [0, 1] }, 60_000));
    await frames(2);
    scrollTo(0, 100);
    await scrollAway(1690);
    return [chat.log.scrollTop, isFollowing()];
  });
  assert.equal(offset, [1690, false]);
});

test.kernel('going to the end while the last row grows resumes following', async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    await scrollAway(500);
    await painted(() => {
      chat.log.scrollTop = chat.log.scrollHeight;
      grow(lastRow(), 90);
    });
    return [await worstGap(() => chat.list.append(row()), 3), chat.changes];
  });
  assert.equal(seen, [0, [false, true]]);
});

test.kernel('history as long as the way to the end does not resume following', async (page) => {
  const following = await page.run(async () => {
    await openChat();
    await scrollAway(1200);
    await painted(() => chat.list.prepend(...rows(10)));
    await frames(2);
    return isFollowing();
  });
  assert.is(following, false);
});

test.kernel('a scroll to the start of a long new answer lands', async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    await painted(() => chat.list.appendChild(row(900)).scrollIntoView());
    return [topOf(lastRow()) - topOf(chat.log), isFollowing()];
  });
  assert.equal(seen, [0, false]);
});

test.kernel("the app's own scroll to the end between two rows keeps following", async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    const worst = await worstGap(() => {
      chat.list.append(row());
      chat.log.scrollTop = chat.log.scrollHeight;
      chat.list.append(row(90));
    }, 2);
    return [worst, chat.changes];
  });
  assert.equal(seen, [0, []]);
});

test.kernel('padding that grows by a transition stays pinned', async (page) => {
  const seen = await page.run(async () => {
    await openChat({ style: 'box-sizing:border-box;transition:padding 120ms' });
    const scroll = (await import('scrollet/core')).createScroll();
    const other = mount(`<div style="height:200px;overflow:auto;box-sizing:border-box;
      transition:padding 120ms"><div style="height:900px"></div></div>`);
    scroll.ref(other);
    await scroll.scrollTo(Infinity);
    await frames(2);
    const wasAtEnd = scroll.atEnd.value;
    for (const box of [chat.log, other]) box.style.paddingBottom = '120px';
    while (other.scrollHeight < 1020) await frame();
    await frames(3);
    return [gap(), chat.changes, wasAtEnd, scroll.atEnd.value];
  });
  assert.equal(seen, [0, [], true, false]);
});

test.kernel('a rewritten style and a row that shrinks above keep following', async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    const worst = await worstGap((turn) => {
      chat.log.style.cssText = `height:${250 - turn * 40}px;width:400px;overflow:auto`;
      grow(chat.list.children[turn], -30);
    }, 3);
    return [worst, chat.changes];
  });
  assert.equal(seen, [0, []]);
});

test('rows that each have a wrapper with no box stay pinned as they are animated', async (page) => {
  const worst = await page.run(async () => {
    buildChat({ count: 0 });
    for (const node of rows(40)) {
      const wrapper = chat.list.appendChild(document.createElement('div'));
      wrapper.style.display = 'contents';
      wrapper.append(node);
    }
    await painted(follow);
    await frames(3);
    return worstGap(() => lastRow().animate({ height: ['200px', '200px'] }, { fill: 'both' }));
  });
  assertWithinPixel(worst);
});

test.kernel('slotted rows are followed', async (page) => {
  const worst = await page.run(async () => {
    chat.list = mount('<div></div>');
    const shadow = chat.list.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div style="height:300px;overflow:auto"><slot></slot></div>';
    chat.log = shadow.firstChild;
    chat.list.append(...rows(40));
    await painted(follow);
    await frames(2);
    return worstGap(() => chat.list.append(row()), 2);
  });
  assertWithinPixel(worst);
});

test.run();
