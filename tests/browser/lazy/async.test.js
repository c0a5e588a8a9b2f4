import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  content,
  go,
  inState,
  pending,
  readies,
  requests,
  rows,
  show,
  spacer,
  waiting,
} from './lazy.rig.js';

const test = browserSuite('Lazy with async content', { preact: true });

const look = (page) =>
  page.run(async () => {
    await inState();
    const row = $('#row0');
    return [
      row.dataset.status,
      row.getAttribute('aria-busy'),
      // biome-ignore lint/performance/useDomNodeTextContent: only what can be seen counts
      row.innerText.trim(),
      row.offsetHeight,
    ];
  });

test('load imports a component on approach, once, and gives it props and children', async (page) => {
  page.serve('/chart.js', {
    type: 'text/javascript',
    body: 'export default ({ title, children }) => h("p", { style: "height:40px;margin:0" }, title, children)',
  });
  const draw = (title) =>
    page.run((title) => {
      const load = () => requests.push(0) && import('/chart.js');
      return show(
        spacer(2000),
        rows(1, { height: 90, unmount: true, load, props: { title }, children: '!' }),
      );
    }, title);
  await draw('Rain');
  assert.equal(page.requests('/chart'), []);
  await page.run(() => go(2000));
  await page.until(() => !!$('p'));
  assert.equal(await page.run(() => go(0)), []);
  await page.run(() => go(2000));
  await draw('Snow');
  assert.equal(await look(page), ['ready', null, 'Snow!', 40]);
  assert.equal(
    [page.requests('/chart'), await page.run(() => requests.length)],
    [['/chart.js'], 1],
  );
});

test('the placeholder keeps its room while loading and after a failure, and retry asks once', async (page) => {
  await page.run(() => show(rows(6, { load: pending, placeholder: spacer(500), loading: 'Wait' })));
  assert.equal(await look(page), ['loading', 'true', 'Wait', 500]);
  await page.run(() => requests.forEach(({ reject }) => void reject(new Error('offline'))));
  assert.equal(await look(page), ['error', null, 'Could not load. Try again', 500]);
  assert.is(await page.run(() => requests.length), 2);
  await page.click('#row0 button');
  assert.equal(await look(page), ['loading', 'true', 'Wait', 500]);
  await page.run(() => requests[2].resolve(() => content(450)));
  assert.equal(await look(page), ['ready', null, 'Content', 450]);
  assert.is(await page.run(() => requests.length), 3);
});

test('a function draws the failure, which may outgrow the height', async (page) => {
  await page.run(() => {
    const error = ({ error, retry }) =>
      h('div', { onClick: () => [retry(), retry()], style: 'height:70px' }, error.message);
    return show(rows(1, { load: pending, height: 30, placeholder: 'Soon', error }));
  });
  assert.equal(await look(page), ['loading', 'true', 'Soon', 30]);
  await page.run(() => requests[0].resolve({ Named: () => null }));
  assert.equal(await look(page), ['error', null, '`load` gave no component', 70]);
  await page.click('#row0');
  assert.is(await page.run(() => requests.length), 2);
});

test('a load that throws is a failure too, and one that ends after removal is dropped', async (page) => {
  await page.run(() =>
    show(rows(2, (at) => ({ load: at ? pending : () => JSON.parse(''), error: 'Zut' }))),
  );
  assert.equal((await look(page)).slice(0, 3), ['error', null, 'Zut']);
  const text = await page.run(async () => {
    await show();
    requests[0].resolve(() => 'Late');
    await frames(2);
    return $('main').textContent;
  });
  assert.is(text, '');
});

test('content waits unseen at its full width until ready, then fades in once', async (page) => {
  await page.run(() => {
    const placeholder = h('div', { style: 'height:500px' }, 'Soon');
    return show(
      rows(6, (at) => ({
        placeholder,
        duration: 1e7,
        easing: 'linear',
        children: waiting(at, content(450)),
      })),
    );
  });
  assert.equal(await look(page), ['loading', 'true', 'Soon', 500]);
  assert.equal(
    await page.run(() => [readies.length, $('.content').offsetWidth === $('main').offsetWidth]),
    [2, true],
  );
  const seen = await page.run(async () => {
    const before = $('.content');
    await painted(() => [readies[0](), readies[0]()]);
    const fades = document.getAnimations().map(({ effect }) => effect.getTiming());
    const opacity = Math.round(getComputedStyle($('#row0')).opacity);
    return [
      before === $('.content'),
      fades.map(({ duration, easing }) => [duration, easing]),
      opacity,
    ];
  });
  assert.equal(seen, [true, [[1e7, 'linear']], 0]);
  assert.equal(await look(page), ['ready', null, 'Content', 450]);
});

test('a lazy image deep in waiting content loads, and can say ready', async (page) => {
  await page.run(() => {
    const image = (onLoad) =>
      h(scrollet.LazyImage, { src: '/image/a', alt: '', width: 9, height: 9, onLoad });
    return show(
      rows(1, { placeholder: spacer(2000), children: (ready) => [spacer(400), image(ready)] }),
    );
  });
  await page.until(() => $('#row0').dataset.status === 'ready');
});

test('dropped content waits for ready again, in the room it had', async (page) => {
  await page.run(async () => {
    await show(rows(1, { height: 20, unmount: true, children: waiting(0) }), spacer(3000));
    readies[0]();
    await go(2000);
    // Too late: that content is gone.
    readies[0]();
    await go(0);
  });
  assert.equal(await look(page), ['loading', 'true', '', 100]);
  await page.run(() => readies[0]());
  assert.equal(await look(page), ['ready', null, 'Content', 100]);
});

test('a table row that waits for ready leaves the columns alone', async (page) => {
  const seen = await page.run(async () => {
    const cells = ['a', 'b'].map((name) => h('td', { class: name }, name.repeat(3)));
    const lazy = rows(1, { as: 'tr', height: 40, children: waiting(0, cells) });
    const draw = (...more) =>
      show(h('table', null, h('tbody', null, h('tr', null, cells), ...more)));
    const lefts = () =>
      [...document.querySelectorAll('.b')].map((cell) => cell.getBoundingClientRect().left);
    await draw();
    const [alone] = lefts();
    await draw(lazy);
    const [whileWaiting] = lefts();
    readies[0]();
    await inState();
    return [whileWaiting, ...lefts()].map((left) => left - alone);
  });
  assert.equal(seen, [0, 0, 0]);
});

test.onlyIn(
  'chromium',
  'media emulation needs CDP',
  'reduced motion skips the fade',
  async (page) => {
    await page.emulate({ reducedMotion: true });
    await page.run(() => show(rows(1, { duration: 1e7, children: waiting(0) })));
    assert.is(await page.run(() => readies[0]() ?? document.getAnimations().length), 0);
    assert.equal(await look(page), ['ready', null, 'Content', 100]);
  },
);

test.run();
