import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { box, gap, heard, recordEvents, rows, script } from '../../support/embed.js';

// Set on the page's window.
const { Scrollet, asked, events } = globalThis;

const test = browserSuite('embed features', { before: recordEvents });
const log = (attributes = '') =>
  `<div id="a" data-scrollet-follow ${attributes} style="height: 200px; overflow: auto">${rows(20)}</div>`;
const open = (page, body) => page.open({ body: body + script });
const has = (page, name) => page.run((name) => $('#a').hasAttribute(`data-scrollet-${name}`), name);

test('follow keeps to the end, lets the reader leave, and counts what they miss', async (page) => {
  await open(page, log());
  await page.run((row) => $('#a').insertAdjacentHTML('beforeend', row), rows(1));
  await page.until(() => $('#a').scrollTop === 21 * 40 - 200);
  assert.ok(await has(page, 'following'));

  await page.wheel('#a', { y: -200 });
  await heard(page, 'a following false');
  const offset = await page.run(() => settle('#a'));
  await page.run((more) => $('#a').insertAdjacentHTML('beforeend', more), rows(2));
  await heard(page, 'a unread 2');
  assert.is(await page.run(() => $('#a').dataset.scrolletUnread), '2');
  assert.is(await page.run(() => settle('#a')), offset);
  assert.not(await has(page, 'following'));

  await page.run(() => Scrollet.storesOf($('#a')).follow.scrollToEnd());
  await heard(page, 'a following true');
  await page.until(() => $('#a').scrollTop === 23 * 40 - 200);
});

test('follow takes its options from attributes', async (page) => {
  await open(page, log('data-scrollet-max="8" data-scrollet-rows="p" data-scrollet-edge="top"'));
  await page.until(() => $('#a').children.length === 8);
  assert.is(await page.run(() => settle('#a')), 0);

  await open(page, log('data-scrollet-initial="false"'));
  await page.until(() => !$('#a').hasAttribute('data-scrollet-following'));
  assert.is(await page.run(() => settle('#a')), 0);
});

test('in-view reports entering and leaving, and nothing at the start', async (page) => {
  await open(page, gap + box('a', 'data-scrollet-in-view'));
  await page.frames(3);
  assert.equal(await page.run(() => events), []);
  await page.run(() => $('#a').scrollIntoView());
  await heard(page, 'a visible true');
  assert.ok(await has(page, 'visible'));
  await page.run(() => scrollTo(0, 0));
  await heard(page, 'a visible false');
  assert.not(await has(page, 'visible'));
});

test('margin, threshold, once and root reach the store', async (page) => {
  await open(
    page,
    `<div style="height: 580px"></div>${box('a', 'data-scrollet-in-view data-scrollet-threshold=".9"')}
    ${box('near', 'data-scrollet-in-view data-scrollet-margin="0 0 50% 0" data-scrollet-once')}${gap}
    <section style="overflow: auto">${box('rooted', 'data-scrollet-in-view data-scrollet-root="section"')}</section>`,
  );
  await heard(page, 'near visible true');
  await heard(page, 'rooted visible true');
  assert.not(await has(page, 'visible'));
  await page.run(() => scrollTo(0, 200));
  await heard(page, 'a visible true');
  await page.run(() => scrollTo(0, 9999));
  await heard(page, 'a visible false');
  await page.frames(3);
  assert.not(await page.run(() => events.includes('near visible false')));
});

test('features share an element, and an option can be for one of them', async (page) => {
  await open(
    page,
    box(
      'a',
      'data-scrollet-in-view data-scrollet-dwell data-scrollet-delay="9999999" data-scrollet-dwell-delay="1"',
    ),
  );
  await heard(page, 'a dwell-end');
  assert.equal(await page.run(() => events), ['a dwell-start', 'a seen true', 'a dwell-end']);
  assert.equal([await has(page, 'seen'), await has(page, 'visible')], [true, false]);
  assert.equal(await page.run(() => Object.keys(Scrollet.storesOf($('#a')))), ['inView', 'dwell']);
});

test('a lazy image is requested only when near, and follows its attribute', async (page) => {
  await open(
    page,
    `${gap}<img id="a" alt="" width="50" height="50" data-scrollet-lazy-image
      data-scrollet-src="/image/first" data-scrollet-fallback="/image/fallback">`,
  );
  await page.frames(3);
  assert.equal(page.requests('/image'), []);
  assert.is(await page.run(() => $('#a').dataset.scrolletStatus), 'idle');
  await page.run(() => $('#a').scrollIntoView());
  await heard(page, 'a status loaded');
  assert.equal(page.requests('/image'), ['/image/first']);

  await page.run(() => $('#a').setAttribute('data-scrollet-src', '/image/second?status=404'));
  await heard(page, 'a status error');
  await page.until(() => $('#a').currentSrc.endsWith('/image/fallback'));
});

test('an image that names no lazy source keeps its own, and says so', async (page) => {
  await open(page, '<img id="a" alt="" src="/image/own" data-scrollet-lazy-image>');
  await page.until(() => $('#a').naturalWidth);
  assert.match((await page.takeMessages()).join(), /needs data-scrollet-src/);
  assert.is(await page.run(() => $('#a').getAttribute('src')), '/image/own');

  await page.run(() => $('#a').setAttribute('data-scrollet-src', '/image/lazy'));
  await heard(page, 'a status loaded');
  assert.is(await page.run(() => $('#a').getAttribute('src')), '/image/lazy');
});

test('a reveal waits hidden, then plays the preset it names', async (page) => {
  const reveal = 'data-scrollet-reveal data-scrollet-enter="zoomIn" data-scrollet-duration="90000"';
  await open(page, gap + box('a', reveal));
  await page.until(() => getComputedStyle($('#a')).opacity === '0');
  await page.run(() => $('#a').scrollIntoView());
  await heard(page, 'a enter');
  const played = await page.run(() =>
    $('#a')
      .getAnimations()
      .map(({ effect }) => [effect.getKeyframes()[0].scale, effect.getTiming().duration]),
  );
  assert.equal(played, [['0.25', 90000]]);

  await page.run(() => $('#a').removeAttribute('data-scrollet-reveal'));
  assert.is(await page.run(() => getComputedStyle($('#a')).opacity), '1');
});

test('what is on screen before its reveal starts never blinks', async (page) => {
  await page.open({ body: box('a', 'data-scrollet-reveal') + box('b') });
  const faded = await page.run(async () => {
    const faded = new Set();
    await painted();
    document.head.append(
      Object.assign(document.createElement('script'), { src: '/dist/embed.js' }),
    );
    while (events.length < 3) {
      await painted(() => {
        if (!window.Scrollet || $('#fresh')) return;
        $('#b').setAttribute('data-scrollet-reveal', '');
        mount('<div id="fresh" data-scrollet-reveal data-scrollet-duration="90000">New</div>');
      });
      for (const element of document.querySelectorAll('[data-scrollet-reveal]'))
        if (getComputedStyle(element).opacity !== '1') faded.add(element.id);
    }
    return [...faded];
  });
  assert.equal(faded, ['fresh']);
});

test('with the script in the head, the first screen is revealed too', async (page) => {
  const body = box('a', 'data-scrollet-reveal data-scrollet-duration="90000"');
  await page.open({ head: script, body });
  await heard(page, 'a enter');
  assert.ok((await page.run(() => Number(getComputedStyle($('#a')).opacity))) < 0.9);
});

/** Each request waits in `asked` until the test answers it. */
async function openFeed(page) {
  await open(page, '<div id="list"></div>');
  await page.run(() => {
    window.asked = [];
    $('#list').addEventListener('scrollet:load-more', ({ detail }) =>
      detail.waitUntil(
        new Promise((resolve, reject) => asked.push({ resolve, reject, signal: detail.signal })),
      ),
    );
    $('#list').innerHTML = '<div id="a" data-scrollet-load-more>More</div>';
  });
  await page.until(() => asked.length);
}

test('load-more waits for the promise, and ends on false', async (page) => {
  await openFeed(page);
  await page.frames(5);
  assert.equal([await page.run(() => asked.length), await has(page, 'loading')], [1, true]);
  await page.run((more) => {
    $('#a').insertAdjacentHTML('beforebegin', more);
    asked[0].resolve();
  }, rows(2));
  await page.until(() => asked[1]);
  const doneWhenLoadingEnds = await page.run(() => {
    asked[1].resolve(false);
    return new Promise((resolve) =>
      addEventListener('scrollet:loading', () => resolve('scrolletDone' in $('#a').dataset)),
    );
  });
  assert.ok(doneWhenLoadingEnds);
  await page.frames(5);
  assert.equal([await page.run(() => asked.length), await has(page, 'loading')], [2, false]);
});

test('a failed page shows as text until it is retried', async (page) => {
  await openFeed(page);
  await page.run(() => asked[0].reject(new Error('<b>offline</b>')));
  assert.is(await page.until(() => $('#a').dataset.scrolletError), '<b>offline</b>');
  await page.run(() => void Scrollet.storesOf($('#a')).loadMore.retry());
  assert.equal([await page.run(() => asked.length), await has(page, 'error')], [2, false]);
});

test('removing the sentinel aborts its request', async (page) => {
  await openFeed(page);
  assert.not(await page.run(() => asked[0].signal.aborted));
  await page.run(() => $('#a').remove());
  assert.ok(await page.run(() => asked[0].signal.aborted));
});

test('a waitUntil that comes too late gets a message', async (page) => {
  await open(page, '');
  await page.run(() => {
    addEventListener('scrollet:load-more', async ({ detail }) => {
      await null;
      detail.waitUntil(false);
    });
    mount('<div id="a" data-scrollet-load-more>More</div>');
  });
  await heard(page, 'a loading false');
  assert.match((await page.takeMessages()).join(), /call waitUntil before/);
});

test.run();
