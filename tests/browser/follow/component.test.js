import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  chat,
  gap,
  grow,
  isFollowing,
  row,
  rows,
  scrollAway,
  topOf,
  worstDrift,
  worstGap,
} from './chat.rig.js';

const test = browserSuite('Follow', { preact: true });

/** Renders a chat whose rows are the signal `chat.ids`. `more` makes extra props in the page. */
const show = (page, more = () => ({})) =>
  page.run(async (more) => {
    const props = new Function(`return (${more})()`)();
    chat.ids = signals.signal(Array.from({ length: 40 }, (_, id) => id));
    chat.add = () => {
      chat.ids.value = [...chat.ids.value, chat.ids.value.at(-1) + 1];
    };
    chat.renders = 0;
    const App = () => {
      chat.renders++;
      return h(
        scrollet.Follow,
        {
          id: 'log',
          'aria-label': 'Chat',
          style: 'height:300px;width:400px;padding:8px;border:1px solid',
          elementRef: (element) => Object.assign(chat, { log: element, list: element }),
          storeRef: (store) => Object.assign(chat, { store }),
          ...props,
        },
        chat.ids.value.map((id) =>
          h('div', { key: id, class: 'row', style: 'height:50px' }, `Row ${id}`),
        ),
        props.children,
      );
    };
    await painted(() => render(h(App), mount('<div></div>')));
  }, `${more}`);

test.kernel('it is a log that opens at its end and is reached by keyboard', async (page) => {
  await show(page);
  await page.press('Tab');
  const seen = await page.run(() => ({
    gap: gap(),
    facts: [chat.log.role, document.activeElement.id, chat.log.dataset.following, !!$('button')],
  }));
  assertWithinPixel(seen.gap);
  assert.equal(seen.facts, ['log', 'log', 'true', false]);
});

test('keyed renders are followed, history holds, and a stream renders nothing', async (page) => {
  await show(page);
  const seen = await page.run(async () => {
    const added = await worstGap(chat.add, 3);
    const capped = await worstGap(() => {
      chat.ids.value = chat.ids.value.slice(1);
      chat.add();
    }, 3);
    const before = chat.renders;
    const stream = await worstGap(() => grow(), 3);
    await scrollAway(0);
    const renders = chat.renders - before;
    const history = await worstDrift(() => {
      chat.ids.value = [-5, -4, -3, -2, -1, ...chat.ids.value];
    });
    return {
      renders,
      unread: chat.store.unread.value,
      distances: { added, capped, stream, history },
    };
  });
  assertWithinPixel(seen.distances);
  assert.equal([seen.renders, seen.unread], [0, 0]);
});

test('the jump button shows the count at the bottom of the view and hands focus back', async (page) => {
  await show(page);
  await page.wheel('#log', { y: -400 });
  await page.until(() => $('button')?.textContent === 'Jump to latest');
  const seen = await page.run(async () => {
    await settle(chat.log);
    const drift = await worstDrift(chat.add, 3);
    const below =
      chat.log.getBoundingClientRect().bottom - $('button').getBoundingClientRect().bottom;
    return {
      drift,
      below,
      label: $('button').textContent,
      state: chat.log.dataset.following ?? null,
    };
  });
  await page.screenshot('follow-jump');
  assertWithinPixel(seen.drift);
  assert.equal([seen.label, seen.state], ['3 new', null]);
  assert.ok(seen.below >= 0 && seen.below < 30, `${seen.below}px above the bottom`);

  await page.run(() => $('button').focus({ preventScroll: true }));
  await page.press('Enter');
  await page.until(() => !$('button'));
  assertWithinPixel(await page.run(() => worstGap(chat.add, 2)));
  assert.is(await page.run(() => document.activeElement.id), 'log');
});

test('a focused jump button hands focus to the log however it goes, and takes none', async (page) => {
  const leave = (selector) =>
    page.run(async (selector) => {
      await scrollAway(100);
      $(selector).focus({ preventScroll: true });
    }, selector);
  const focusOnceBack = async () => {
    await page.until(() => !$('button'));
    return page.run(() => settle('#log').then(() => document.activeElement.id));
  };
  await show(page);
  await page.run(() => void mount('<input id="composer">'));
  await leave('button');
  await page.press('End');
  assert.is(await focusOnceBack(), 'log', 'by End');
  for (const [focused, expected] of [
    ['button', 'log'],
    ['#composer', 'composer'],
  ]) {
    await leave(focused);
    await page.run(() => chat.store.scrollToEnd());
    assert.is(await focusOnceBack(), expected, 'by the app');
  }
});

const staysSideways = (style, distance) => async (page) => {
  await show(page, () => ({
    children: h('div', { style: 'flex:none;width:2000px;height:20px' }),
  }));
  const seen = await page.run(
    async (style, distance) => {
      Object.assign(chat.log.style, style);
      for (const row of chat.log.children) row.style.flexShrink = 0;
      await scrollAway(100);
      const { left } = $('button').getBoundingClientRect();
      chat.log.scrollLeft = distance;
      await frames(2);
      const moved = $('button').getBoundingClientRect().left - left;
      return { moved, short: chat.log.scrollLeft - distance };
    },
    style,
    distance,
  );
  assertWithinPixel(seen);
};

test('the jump button stays in view beside long lines', staysSideways({}, 900));
test(
  'the jump button stays in view beside long lines in a flex column',
  staysSideways({ display: 'flex', flexDirection: 'column' }, 900),
);
test.onlyIn(
  ['chromium', 'firefox'],
  'WebKit sticks nothing sideways from right to left',
  'the jump button stays in view beside long lines from right to left',
  staysSideways({ direction: 'rtl' }, -900),
);

test('with the newest first the button is at the top, and its words can be replaced', async (page) => {
  await show(page, () => ({ edge: 'top', jumpLabel: (unread) => `Neu: ${unread}` }));
  const seen = await page.run(async () => {
    await scrollAway(600);
    return { label: $('button').textContent, above: topOf($('button')) - topOf(chat.log) };
  });
  assert.is(seen.label, 'Neu: 0');
  assert.ok(seen.above >= 0 && seen.above < 30, `${seen.above}px below the top`);
  await page.click('button');
  await page.until(() => chat.log.scrollTop === 0 && isFollowing());
});

test('the button can be replaced or left out', async (page) => {
  await show(page, () => ({
    jump: (follow) => h('a', { id: 'own', onClick: follow.scrollToEnd }, 'Down ', follow.unread),
  }));
  await page.run(() => scrollAway(100));
  assert.equal(await page.run(() => [$('#own').textContent, !!$('button')]), ['Down 0', false]);
  await page.click('#own');
  await page.until(() => isFollowing() && gap() < 1);

  await page.open();
  await show(page, () => ({ jump: null }));
  await page.run(() => scrollAway(100));
  assert.is(await page.run(() => chat.log.children.length), 40);
});

test.kernel('descendants reach the store, and others get a clear error', async (page) => {
  await show(page, () => ({
    children: h(() => h('output', null, `${scrollet.useFollowContext().following.value}`)),
  }));
  await page.run(() => scrollAway(100));
  assert.is(await page.run(() => $('output').textContent), 'false');
  const message = await page.run(() => {
    try {
      render(h(scrollet.useFollowContext), mount('<div></div>'));
    } catch (error) {
      return error.message;
    }
  });
  assert.match(message, 'needs a <Follow>');
});

test('the hook survives inline refs and a style that is rewritten on every render', async (page) => {
  const seen = await page.run(async () => {
    const tick = signals.signal(0);
    const App = () => {
      chat.store = scrollet.useFollow({ onChange: () => {} });
      const style = `height:300px;overflow:auto;width:${400 + tick.value}px`;
      return h('div', { id: 'log', style, ref: (element) => chat.store.ref(element) });
    };
    render(h(App), mount('<div></div>'));
    chat.list = chat.log = $('#log');
    await painted(() => chat.list.append(...rows(40)));
    await scrollAway(500);
    const drift = await worstDrift(() => {
      tick.value++;
      chat.list.prepend(row());
    }, 5);
    return { drift, following: isFollowing() };
  });
  assertWithinPixel(seen.drift);
  assert.is(seen.following, false);
});

test('rows that arrive while it is hidden count as unread, and history does not', async (page) => {
  await show(page);
  const counts = await page.run(async () => {
    await scrollAway(500);
    await painted(() => chat.log.parentElement.toggleAttribute('hidden'));
    for (let count = 0; count < 3; count++) await painted(chat.add);
    await painted(() => (chat.ids.value = [-2, -1, ...chat.ids.value]));
    const whileHidden = chat.store.unread.value;
    await painted(() => chat.log.parentElement.toggleAttribute('hidden'));
    await painted(chat.add);
    return [whileHidden, chat.store.unread.value];
  });
  assert.equal(counts, [3, 4]);
});

test('max takes none of the rows that Preact owns', async (page) => {
  await show(page, () => ({ max: 3 }));
  assert.is(await page.run(() => chat.log.querySelectorAll('.row').length), 40);
});

test.run();
