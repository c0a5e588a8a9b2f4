import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { calls, jump, rows, show, topOf } from '../scroll/scroller.rig.js';
import { idleWork, leftovers, listenersOf } from '../shared/work.rig.js';

// Set on the page's window.
const { box, store, stuck, unmount, update } = globalThis;

const test = browserSuite('sticky', { preact: true });

/** Sections a to f of 330px each: a 30px header and six rows. */
const sections = (page, { frame = 'height:300px;overflow:auto', ...props } = {}) =>
  page.run(
    (frame, props) => {
      window.stuck = () =>
        [...document.querySelectorAll('section[data-stuck]')].map(({ id }) => id).join('');
      const section = (id, given) =>
        h(
          scrollet.StickySection,
          {
            id,
            sticky: (stuck) => `${id} ${stuck}`,
            stickyProps: { id: `${id}-header`, style: 'height:30px;background:silver' },
            onChange: (stuck) => calls.push(`${id} ${stuck}`),
            ...given,
          },
          rows(6, id),
        );
      const App = (given) =>
        h(
          'div',
          { id: 'box', style: frame },
          h('div', { id: 'intro' }),
          [...'abcdef'].map((id) => section(id, given)),
        );
      return show(App, props);
    },
    frame,
    props,
  );

const expectStuck = (page, ids) => page.until((ids) => stuck() === ids, ids);

test('the header is stuck from the first scroll until the next one takes over', async (page) => {
  await sections(page);
  assert.equal(await page.run(() => [stuck(), calls]), ['', []]);
  await page.wheel('#box', { y: 60 });
  await expectStuck(page, 'a');
  const header = await page.run(async () => {
    await settle(box);
    return [topOf('#a-header'), $('#a-header').textContent, $('#a-header').dataset.stuck];
  });
  assert.equal(header, [0, 'a true', 'true']);
  for (const [top, ids] of [
    [320, 'a'],
    [340, 'b'],
    [1400, 'e'],
    [0, ''],
  ]) {
    await page.run((top) => jump(top), top);
    await expectStuck(page, ids);
  }
  const changes = await page.run(() => calls.sort().join());
  assert.is(changes, 'a false,a true,b false,b true,e false,e true');
});

const frames = {
  'a padded scroller': 'height:300px;overflow:auto;padding:20px;border:5px solid;margin-top:70px',
  'the page': '',
  'the page with overflow on the body': '',
  'a body that scrolls': '',
};
const sheets = {
  'the page with overflow on the body': 'body { overflow-x: hidden }',
  'a body that scrolls': 'html { overflow: hidden } body { height: 300px; overflow: auto }',
};

for (const [name, frame] of Object.entries(frames)) {
  test(`an offset leaves room in ${name}`, async (page) => {
    await page.run((sheet) => void mount(`<style>${sheet}</style>`), sheets[name] ?? '');
    await sections(page, { frame, offset: 40 });
    await page.run(
      (name, frame) => {
        if (!frame) window.box = /page/.test(name) ? document.documentElement : document.body;
        return jump(285);
      },
      name,
      frame,
    );
    await expectStuck(page, 'a');
    await page.run(() => jump(295));
    await page.until(() => stuck().includes('b'));
  });
}

test('a change of layout or offset counts with no scroll', async (page) => {
  await sections(page, { frame: 'height:300px;overflow:auto;overflow-anchor:none' });
  const intro = (height) => Object.assign($('#intro').style, { height }) && null;
  await page.run(() => jump(100));
  await expectStuck(page, 'a');
  await page.run(intro, '150px');
  await expectStuck(page, '');
  await page.run(intro, '50px');
  await expectStuck(page, 'a');
  await page.run(intro, '150px');
  await expectStuck(page, '');
  await page.run(() => update({ offset: '4rem' }));
  await expectStuck(page, 'a');
  assert.is(await page.run(() => topOf('#a-header')), 64);
});

test('disabled lets the header scroll away', async (page) => {
  await sections(page, { sticky: 'Plain' });
  await page.run(() => jump(100));
  await expectStuck(page, 'a');
  await page.run(() => update({ disabled: true }));
  assert.equal(await page.run(() => [stuck(), topOf('#a-header')]), ['', -100]);
  await page.run(() => update({ disabled: false }));
  await expectStuck(page, 'a');
});

test('the store works on a table header in a shadow root', async (page) => {
  await page.run(() => {
    const root = mount('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height:300px;overflow:auto"><table><tr><th style="position:sticky;top:0">Name
      <tr><td style="height:2000px"></table></div>`;
    window.box = root.firstChild;
    window.store = core.createSticky();
    store.ref(root.querySelector('th'));
    return jump(200);
  });
  await page.until(() => store.stuck.value);
  await page.run(() => jump(0));
  await page.until(() => !store.stuck.value);
});

test('sections share one listener, rest when idle and leave nothing', async (page) => {
  await sections(page);
  await page.run(() => jump(200));
  await expectStuck(page, 'a');
  const seen = await page.run(async () => {
    const running = [await idleWork(), listenersOf('scroll')];
    unmount();
    return [...running, await leftovers()];
  });
  assert.equal(seen, [[], [{ passive: true }], []]);
});

test.run();
