import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { article, blanks, restingTop } from './article.rig.js';

const test = browserSuite('links among Lazy content');

const SMOOTH = 'html, #scroller { scroll-behavior: smooth }';
const UNANCHORED = '* { overflow-anchor: none }';
const UNDER_A_BAR = 'h2 { scroll-margin-top: 80px }';

const trips = {
  'a link': {},
  'a link, with no native anchoring': { css: UNANCHORED },
  'a smooth link': { css: SMOOTH },
  'a smooth link that stops under a bar': { css: SMOOTH + UNDER_A_BAR + UNANCHORED },
  'a link that stops far down the view': { css: 'html { scroll-padding-top: 300px }' },
  'a link to lazy content': { target: 'body12' },
  'a link to the footer': { css: UNANCHORED, target: 'footer' },
  'a link near the end, which is too short for it at first': { target: 'title18' },
  'a smooth link near the end': { css: SMOOTH, target: 'title18' },
  'a link in a scaled scroller': { css: `#scroller { scale: 0.5 } ${UNANCHORED}`, nested: true },
  'a smooth link to the footer': { css: SMOOTH, target: 'footer' },
  'a smooth link in a scroller': { css: SMOOTH + UNANCHORED, nested: true },
};

for (const [name, trip] of Object.entries(trips))
  test(`lands where it would with no library: ${name}`, async (page) => {
    const { target = 'title12' } = trip;
    const expected = await page.run(
      (trip) => {
        article({ ...trip, plain: true });
        $(`#${trip.target}`).scrollIntoView({ behavior: 'instant' });
        return Math.round($(`#${trip.target}`).getBoundingClientRect().top);
      },
      { ...trip, target },
    );
    const start = await page.run((trip) => article(trip), { ...trip, target });
    await page.click('a');
    await page.until(
      (id, start) => $(`#${id}`).getBoundingClientRect().top < start - 1000 && !blanks(),
      target,
      start,
    );
    const top = await page.run((id) => restingTop(id), target);
    assert.ok(Math.abs(top - expected) <= 1, `${top}, not ${expected}`);
  });

for (const [name, steer] of Object.entries({
  'the wheel': (page) => page.wheel({ x: 100, y: 100 }, { y: 10 }),
  'a key': (page) => page.press('ArrowDown'),
  'a press': (page) => page.click({ x: 100, y: 100 }),
}))
  test(`after ${name}, content that mounts does not pull the reader back`, async (page) => {
    await page.run(() => article({ target: 'title12' }));
    await page.click('a');
    assert.is(await page.run(() => restingTop('title12')), 0);
    await steer(page);
    await page.run(async () => {
      await settle();
      $('#title17').scrollIntoView();
    });
    await page.until(() => $('#body17').dataset.status === 'ready');
    assert.ok((await page.run(() => restingTop('title12'))) < -900);
  });

test('some time after a link, a jump by the app is left where it lands', async (page) => {
  await page.run(() => article({ target: 'title12' }));
  await page.click('a');
  assert.is(await page.run(() => restingTop('title12')), 0);
  await page.run(async () => {
    await sleep(2100);
    $('#title17').scrollIntoView();
  });
  await page.until(() => $('#body17').dataset.status === 'ready');
  assert.ok((await page.run(() => restingTop('title12'))) < -900);
});

// Firefox and WebKit return to where the reader had read on to, and Chromium to the link's target.
test('going back to a link lands where it would with no library', async (page) => {
  const readOnAndReturn = async (options) => {
    await page.open();
    await page.run((options) => article({ ...options, target: 'title2' }), options);
    await page.click('a');
    assert.is(await page.run(() => restingTop('title2')), 0);
    await page.wheel({ x: 100, y: 100 }, { y: 300 });
    await page.until(() => $('#title2').getBoundingClientRect().top < -100);
    await page.run(async () => {
      await restingTop('title2');
      location.hash = 'title15';
    });
    await page.until(() => scrollY > 3000 && $('#body2').dataset.status !== 'ready');
    await page.run(async () => {
      await restingTop('title15');
      history.back();
    });
    await page.until(() => scrollY < 3000 && !blanks());
    return page.run(() => restingTop('title2'));
  };
  assert.is(await readOnAndReturn({ unmount: true }), await readOnAndReturn({ plain: true }));
});

for (const [name, css] of Object.entries({ instant: '', smooth: SMOOTH, unanchored: UNANCHORED }))
  test(`Back keeps the offset that the router restores, with a hash in the URL: ${name}`, async (page) => {
    const offset = await page.run(async (css) => {
      history.scrollRestoration = 'manual';
      mount(`<style>${css}</style>`);
      const route = (height) =>
        render(
          [
            h('main', { id: 'main', style: { height } }),
            h(scrollet.Lazy, { height: 50 }, h('footer', { style: 'height:300px' })),
          ],
          $('#app') ?? mount('<div id="app"></div>'),
        );
      route('3500px');
      location.hash = 'main';
      await settle();
      history.pushState(null, '', '?next#main');
      route('9000px');
      // Not in the event itself, after which WebKit goes to the hash.
      addEventListener('popstate', async () => {
        await frames(2);
        route('3600px');
        scrollTo({ top: 3000, behavior: 'instant' });
      });
      history.back();
      while (!$('footer')) await frame();
      await frames(15);
      return settle();
    }, css);
    assert.is(offset, 3000);
  });

for (const when of ['at once', 'on hashchange', 'after landing'])
  for (const [name, trip] of Object.entries({
    'on the page': {},
    'with no native anchoring': { css: UNANCHORED },
    'in a scroller': { nested: true },
  }))
    test(`the app's nudge after a link stays: ${when}, ${name}`, async (page) => {
      const top = await page.run(
        async (trip, when) => {
          await article({ ...trip, target: 'title12' });
          const scroller = $('#scroller') ?? window;
          // Far enough to bring more content near.
          const nudge = () => scroller.scrollBy(0, when === 'after landing' ? -380 : -80);
          if (when === 'on hashchange') addEventListener('hashchange', nudge);
          location.hash = 'title12';
          if (when === 'after landing') await restingTop('title12');
          if (when !== 'on hashchange') nudge();
          return restingTop('title12');
        },
        trip,
        when,
      );
      assert.is(top, when === 'after landing' ? 380 : 80);
    });

test('a smooth link back up the page lands on its target', async (page) => {
  await page.run(async (css) => {
    await article({ css, target: 'title4' });
    $('#footer').scrollIntoView({ behavior: 'instant' });
    await restingTop('footer');
  }, SMOOTH);
  await page.click('a');
  await page.until(() => $('#body4').dataset.status === 'ready' && !blanks());
  assert.ok(Math.abs(await page.run(() => restingTop('title4'))) <= 1);
});

for (const [name, css] of Object.entries({ instant: '', smooth: SMOOTH }))
  test(`a jump by the app right after a link is left where it lands: ${name}`, async (page) => {
    const top = await page.run(async (css) => {
      await article({ css, target: 'title12' });
      location.hash = 'title12';
      await frames(3);
      $('#title18').scrollIntoView({ behavior: 'instant' });
      await frames(20);
      return restingTop('title12');
    }, css);
    assert.ok(top < -900, `${top}`);
  });

for (const [name, css] of Object.entries({
  carousel: '',
  'board that scrolls both ways': 'height:30px',
}))
  test(`a link to a card in a ${name} shows it although the cards before it grow`, async (page) => {
    const [left, right] = await page.run(async (css) => {
      const card = (_, at) =>
        h(
          scrollet.Lazy,
          { id: `card${at}`, width: 100, style: 'flex:none' },
          h('div', { style: 'width:200px;height:50px' }),
        );
      const style = `display:flex;width:400px;overflow:auto;overflow-anchor:none;${css}`;
      render(h('div', { style }, Array.from({ length: 40 }, card)), document.body);
      await restingTop('card20');
      location.hash = 'card20';
      await restingTop('card20');
      const { left, right } = $('#card20').getBoundingClientRect();
      return [left, right];
    }, css);
    assert.ok(left >= -1 && right <= 401, `${left} to ${right}`);
  });

test('Back keeps an offset from which the target shows, on a smooth page', async (page) => {
  const offset = await page.run(async (css) => {
    history.scrollRestoration = 'manual';
    await article({ css: `${css} section:first-of-type { padding-top: 200px }`, target: 'title0' });
    location.hash = 'title0';
    await restingTop('title0');
    history.pushState(null, '', '?next#title0');
    addEventListener('popstate', async () => {
      await frames(2);
      $('#footer').style.height = '900px';
      scrollTo({ top: 50, behavior: 'instant' });
      window.isBack = true;
    });
    history.back();
    while (!window.isBack) await frame();
    await frames(15);
    return settle();
  }, SMOOTH);
  assert.is(offset, 50);
});

test.run();
