import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { calls, range, show, topOf } from '../scroll/scroller.rig.js';
import { idleWork, leftovers, listenersOf } from '../shared/work.rig.js';

// Set on the page's window.
const { answer, box, days, finish, follow, keeper, pull, store, unmount } = globalThis;

const test = browserSuite('features on one scroller', { preact: true });

/** A chat of days: each a sticky date over ten lazy rows. There is one day of history. */
async function chat(page) {
  await page.run(() => {
    const { Lazy, LoadMore, PullToRefresh, ScrollView, StickySection } = scrollet;
    window.days = signals.signal([3, 4, 5]);
    const load = async () => {
      calls.push('load');
      await new Promise((resolve) => Object.assign(window, { answer: resolve }));
      days.value = [days.value[0] - 1, ...days.value];
      return days.value[0] > 2;
    };
    const onRefresh = () => new Promise((resolve) => Object.assign(window, { finish: resolve }));
    const row = (id) =>
      h(
        Lazy,
        { key: id, id: `row${id}`, height: 50, margin: 100 },
        h('button', { id: `reply${id}`, style: 'display:block;height:50px' }, `Reply to ${id}`),
      );
    const day = (id) =>
      h(
        StickySection,
        {
          key: id,
          id: `day${id}`,
          sticky: h('div', { style: 'height:30px;background:silver' }, `Day ${id}`),
        },
        range(10).map((index) => row(id * 10 + index)),
      );
    return show(() => {
      window.follow = scrollet.useFollow();
      window.keeper = scrollet.useKeepFocus();
      return h(
        ScrollView,
        {
          id: 'box',
          style: 'height:300px;width:400px',
          elementRef: hooks.useMemo(() => scrollet.mergeRefs(follow.ref, keeper.ref), []),
          storeRef: (store) => Object.assign(window, { store }),
        },
        h(
          PullToRefresh,
          { id: 'pull', onRefresh, storeRef: (pull) => Object.assign(window, { pull }) },
          h(LoadMore, { load, margin: 0, style: 'height:30px' }),
          days.value.map(day),
        ),
      );
    });
  });
  await page.until(() => $('#reply59') && store.atEnd.value && $('#day5').dataset.stuck);
}

const addDay = () => {
  days.value = [...days.value, days.value.at(-1) + 1];
};

test('a chat follows, is left, loads history, refreshes and leaves nothing', async (page) => {
  await chat(page);
  assert.equal(await page.run(() => [!!$('#reply30'), calls, listenersOf('scroll').length]), [
    false,
    [],
    1,
  ]);
  await page.run(addDay);
  await page.until(() => $('#reply69') && $('#day6').dataset.stuck && store.atEnd.value);

  assert.is(await page.run(() => store.scrollTo(0, { duration: 300 })), true);
  await page.until(() => calls.length && $('#reply30') && !follow.following.value);
  const held = await page.run(async () => {
    const before = topOf('#row31');
    answer();
    await settle(box);
    const history = topOf('#row31') - before;
    pull.refresh();
    await settle(box);
    const refreshing = topOf('#row31') - before;
    finish();
    await settle(box);
    return {
      history,
      refreshing,
      after: topOf('#row31') - before,
      y: store.y.value - box.scrollTop,
    };
  });
  assertWithinPixel(held);
  assert.equal(await page.run(() => [calls, store.atStart.value]), [['load'], false]);

  await page.run(() => store.scrollTo($('#row45')));
  await page.until(() => $('#reply45') && $('#reply46'));
  await page.run(() => keeper.focus($('#reply46')));
  await page.press('Shift+Tab');
  await page.until(() => keeper.focused.value?.id === 'reply45' && topOf('#row45') >= 30);

  await page.run(() => store.scrollTo({ content: 1 }));
  await page.until(() => follow.following.value && store.atEnd.value && $('#reply69'));
  const seen = await page.run(async () => {
    const idle = await idleWork();
    unmount();
    return [idle, await leftovers()];
  });
  assert.equal(seen, [[], []]);
});

test('a focused button does not hold a followed chat back', async (page) => {
  await chat(page);
  await page.click('#reply58');
  await page.until(() => keeper.focused.value);
  await page.frames(3);
  await page.run(addDay);
  await page.until(() => $('#reply69'));
  await page.run(() => settle(box));
  assert.equal(await page.run(() => [follow.following.value, store.atEnd.value]), [true, true]);
});

test.onlyIn('chromium', 'touch input needs CDP', 'its top can be pulled', async (page) => {
  await page.emulate({ touch: true });
  await chat(page);
  await page.run(() => store.scrollTo(0));
  await page.until(() => $('#reply30') && calls.length);
  await page.touchStart({ x: 200, y: 80 });
  for (const y of [120, 180, 240]) {
    await page.touchMove({ x: 200, y });
    await page.frames(3);
  }
  await page.until(() => pull.status.value === 'ready');
  // The rows are held, so the spinner shows over them.
  const spinner = await page.run(() => topOf('#pull [aria-hidden]'));
  assert.ok(spinner > 0 && spinner < 80);
  await page.touchEnd();
  await page.until(() => pull.refreshing.value);
  await page.run(() => finish());
  await page.until(() => !pull.distance.value && topOf('#day3') === 30 && store.atStart.value);
});

test.run();
