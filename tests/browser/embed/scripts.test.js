import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  allWork,
  box,
  endTheFeed,
  everything,
  features,
  heard,
  logStyle,
  recordEvents,
  script,
  scriptsFor,
} from '../../support/embed.js';

// Set on the page's window.
const { Scrollet, earlier, events, later, scope, stopScope } = globalThis;

const test = browserSuite('a script for each feature', { before: [recordEvents, endTheFeed] });
const head = `<style>${logStyle}</style>`;

/** Runs in the page: the features that run on each element of `everything`, and the factories. */
function running() {
  const elements = [...(window.scope ?? document).querySelectorAll('[id]')];
  return {
    stores: elements.flatMap((element) => Object.keys(Scrollet.storesOf(element))).sort(),
    factories: Object.keys(Scrollet)
      .filter((name) => name.startsWith('create'))
      .sort(),
  };
}

function expected(names) {
  const stores = names
    .map((name) => name.replace(/-(.)/, (_, first) => first.toUpperCase()))
    .sort();
  return {
    stores,
    factories: stores.map(
      (name) => `create${name[0].toUpperCase()}${name.slice(1).replace('spy', 'Spy')}`,
    ),
  };
}

/** Runs in the page. */
function load(path) {
  return new Promise((resolve) => {
    const tag = Object.assign(document.createElement('script'), { src: `/dist/${path}.js` });
    tag.onload = () => resolve();
    document.head.append(tag);
  });
}

for (const [index, first] of features.entries()) {
  test(`${first} alone runs only itself, and then serves the others`, async (page) => {
    await page.open({ head, body: everything + scriptsFor(first) });
    assert.equal(await page.run(running), expected([first]));
    for (const other of [...features.slice(index + 1), ...features.slice(0, index)])
      await page.run(load, `embed/${other}`);
    assert.equal(await page.run(running), expected(features));
    assert.ok(await page.run(allWork));
  });
}

const orders = {
  'each twice': [scriptsFor(...features), scriptsFor(...features)],
  'each after the full embed': [script, scriptsFor(...features)],
  'the full embed after each': [scriptsFor(...features), script],
};

for (const [name, [first, second]] of Object.entries(orders)) {
  test(`loading ${name} changes nothing`, async (page) => {
    const list = `[Scrollet, ...Object.values(Scrollet), ...[...document.querySelectorAll('[id]')]
      .flatMap((element) => Object.values(Scrollet.storesOf(element)))]`;
    await page.open({
      head,
      body: `${everything}${first}<script>earlier = ${list}</script>${second}<script>later = ${list}</script>`,
    });
    assert.ok(await page.run(allWork));
    assert.ok(await page.run(() => later.every((member, index) => member === earlier[index])));
    assert.equal(await page.run(running), expected(features));
    const told = await page.run(() => events);
    assert.equal(told, [...new Set(told)]);
  });
}

test('the full embed brings what an earlier script lacks', async (page) => {
  await page.open({ head: head + scriptsFor('dwell'), body: everything + script });
  assert.ok(await page.run(allWork));
  assert.equal(await page.run(running), expected(features));
});

test('follow-mini follows and lets go, and gives way to the full script where the reader is', async (page) => {
  await page.open({ head, body: everything + scriptsFor('follow-mini') });
  const read = () =>
    page.run(async () => {
      const log = $('[data-scrollet-follow]');
      await painted(() => log.insertAdjacentHTML('beforeend', '<div style="height:500px"></div>'));
      const isPinned = log.scrollHeight - log.clientHeight - log.scrollTop <= 1;
      return [isPinned, 'scrolletFollowing' in log.dataset, log.dataset.scrolletUnread ?? null];
    });
  assert.equal(await read(), [true, true, null]);
  await page.wheel('[data-scrollet-follow]', { y: -100 });
  await page.until(() => !$('[data-scrollet-following]'));
  await page.run(() => settle('[data-scrollet-follow]'));
  assert.equal(await read(), [false, false, null]);
  await page.run(load, 'embed/follow');
  assert.equal(await read(), [false, false, '1']);
});

test('a shadow root gets the features of earlier and later scripts, and one stop ends all', async (page) => {
  await page.open({ head: scriptsFor('in-view'), body: '<main></main>' });
  await page.run((html) => {
    window.scope = $('main').attachShadow({ mode: 'open' });
    scope.innerHTML = html;
    window.stopScope = Scrollet.observe(scope);
  }, head + everything);
  await page.run(load, 'embed/lazy-image');
  await heard(page, 'a visible true');
  await heard(page, 'image status loaded');
  assert.equal(await page.run(running), expected(['in-view', 'lazy-image']));
  await page.run(() => stopScope());
  assert.equal((await page.run(running)).stores, []);
});

test('several scripts watch the page once, and name a bad value once', async (page) => {
  await page.open({
    head: scriptsFor('in-view', 'dwell', 'in-view'),
    body: box('a', 'data-scrollet-in-view data-scrollet-dwell data-scrollet-threshold="2"'),
  });
  await heard(page, 'a visible true');
  await heard(page, 'a dwell-start');
  assert.is(await page.run(() => live().constructed.mutation), 1);
  assert.is((await page.takeMessages()).length, 1);
});

test('a copy of the full embed that cannot take features is left to serve the page', async (page) => {
  await page.open({
    head: '<script>Scrollet = Object.freeze({ storesOf() {} })</script>',
    body: box('a', 'data-scrollet-in-view') + scriptsFor('in-view'),
  });
  await page.frames(3);
  assert.equal(await page.run(() => [Object.keys(Scrollet), events]), [['storesOf'], []]);
});

test.run();
