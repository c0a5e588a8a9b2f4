import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { boxOf, calls, picture, show as showInPage, statusOf } from './gallery.rig.js';
import { broken, colours, hold, names, png, reach, show, url } from './helpers.js';

// Set on the page's window.
const { describe, runs, store } = globalThis;

const test = browserSuite('lazy image in awkward layouts', { preact: true });

test('keeps its size beside long text in a flex row, and in a tight column', async (page) => {
  const sizes = () => page.run(() => [...document.images].map((each) => boxOf(each).slice(2)));
  const release = hold(page, 'a');
  await page.run((src) => {
    const row = (direction) =>
      h(
        'div',
        { style: `display:flex;flex-direction:${direction};width:300px;height:60px` },
        picture({ src, width: 48, height: 48 }),
        h('p', null, 'Long text. '.repeat(200)),
      );
    render([row('row'), row('column')], document.body);
  }, '/image/a');
  const expected = [
    [48, 48],
    [48, 48],
  ];
  assert.equal(await sizes(), expected);
  release();
  await page.until(() => calls.length > 1);
  assert.equal(await sizes(), expected);
});

test('with layout="none" a class styles it exactly as it does an img', async (page) => {
  const release = hold(page, 'a');
  await page.run((src) => {
    mount(`<style>
      .row { width: 300px; height: 70px; overflow: hidden }
      .row > .avatar { width: 48px; height: 48px; object-fit: contain; opacity: 0.5 }
      .row > .fluid { width: 40%; height: auto; transition: scale 1s }
      .row > .tall { height: 30px; width: auto; display: block; margin: auto }
    </style>`);
    const rows = (draw) =>
      ['block', 'flex', 'grid'].flatMap((display) =>
        ['avatar', 'fluid', 'tall', 'plain'].map((name) =>
          h(
            'div',
            { class: 'row', style: { display } },
            draw({ class: name, src, alt: 'A harbour', width: 200, height: 100 }),
            'Text',
          ),
        ),
      );
    const lazy = (props) => picture({ ...props, layout: 'none', margin: 2000, duration: 0 });
    render(rows(lazy), mount('<div id="ours"></div>'));
    render(
      rows((props) => h('img', props)),
      mount('<div id="twin"></div>'),
    );
    window.describe = (id, ...properties) =>
      [...$(id).querySelectorAll('img')].map((image) => {
        const [x, y, ...size] = boxOf(image);
        const style = getComputedStyle(image);
        const top = y - boxOf(image.parentNode)[1];
        return [x, top, ...size, ...properties.map((name) => style[name])].join();
      });
    window.idle = describe('#ours');
  }, '/image/a?w=200&h=100');
  await page.until(() => !$('[data-status=idle]'));
  const loading = await page.run(() => describe('#ours'));
  release();
  await page.until(
    () => calls.length === 12 && [...document.images].every((each) => each.complete),
  );
  const [idle, boxes, ours, twin] = await page.run(() => [
    idle,
    describe('#twin'),
    ...['#ours', '#twin'].map((id) =>
      describe(id, 'objectFit', 'opacity', 'transition', 'content'),
    ),
  ]);
  assert.equal(ours, twin);
  assert.equal(idle, boxes);
  assert.equal(loading, boxes);
});

test('with layout="none" the placeholder is the background until the image shows', async (page) => {
  const release = hold(page, 'clear');
  const src = url('clear', '&alpha=0.001');
  await show(page, { src, layout: 'none', placeholder: '#f00' });
  assert.equal(await colours(page, 'bare-waiting', [100, 50], [20, 8]), ['ff0000', 'ff0000']);
  release();
  await reach(page, 'loaded');
  assert.equal(await colours(page, 'bare-loaded', [100, 50]), ['ffffff']);
});

test("a class's transition and opacity hold once it has loaded", async (page) => {
  await page.run(() => void mount('<style>img { transition: scale 2s; opacity: 0.5 }</style>'));
  await page.run((src) => render(picture({ src, duration: 1 }), mount('<div></div>')), url('a'));
  await reach(page, 'loaded');
  await page.until(() => !document.getAnimations().length);
  const seen = await page.run(() => {
    const { transitionProperty, opacity } = getComputedStyle($('img'));
    return [transitionProperty, opacity];
  });
  assert.equal(seen, ['scale', '0.5']);
});

for (const [name, source] of Object.entries({
  src: { src: '/image/a' },
  srcset: { srcset: '/image/a 200w, /image/large 1600w', sizes: '200px' },
}))
  test(`an image shown before is there in the first frame, with no fade: ${name}`, async (page) => {
    const item = { ...source, placeholder: 'red', duration: 1e7, delay: 10 };
    await show(page, item);
    await reach(page, 'loaded');
    const seen = await page.run(async (item) => {
      showInPage();
      await painted(() => showInPage(item));
      const layers = [$('#image'), $('#image').previousSibling];
      const first = [statusOf(), ...layers.map((layer) => getComputedStyle(layer).opacity)];
      const drawn = $('#image').naturalWidth > 0;
      while (calls.length < 2) await frame();
      return [...first, drawn, document.getAnimations().length];
    }, item);
    assert.equal(seen, ['loaded', '1', '0', true, 0]);
    assert.equal(names(page), ['a']);
  });

test('an image that failed, or is disabled, is not taken for one shown before', async (page) => {
  const items = [{ src: broken('a'), fallback: '/image/spare' }, { src: '/image/b' }];
  await show(page, ...items);
  await page.until(() => calls.length > 1);
  const seen = await page.run(async ([failed, loaded]) => {
    showInPage();
    showInPage({ ...failed, delay: 1e7 }, { ...loaded, id: 'off', disabled: true });
    await frames(3);
    return [statusOf(), statusOf('#off')];
  }, items);
  assert.equal(seen, ['idle', 'idle']);
});

test('sizes="auto" fetches the candidate for the width on screen', async (page) => {
  const set = (name) => `${url(`${name}-s`)} 200w, ${url(`${name}-l`)} 1600w`;
  const all = ['background', 'bare', 'eager', 'lazy', 'own'];
  await page.run(
    (sets) => {
      const auto = (id) => ({ id, srcset: sets[id], sizes: 'auto' });
      showInPage(auto('lazy'), { ...auto('bare'), layout: 'none' }, 9000, {
        ...auto('eager'),
        eager: true,
      });
      for (const [id, tag] of [
        ['own', 'img'],
        ['background', 'div'],
      ]) {
        const element = mount(`<${tag} style="position:fixed;top:0;width:200px;height:100px">`);
        core.createLazyImage({ ...auto(id), onLoad: () => calls.push(id) }).ref(element);
      }
    },
    Object.fromEntries(all.map((name) => [name, set(name)])),
  );
  await page.until(() => calls.length === 5);
  assert.equal(
    names(page).sort(),
    all.map((name) => `${name}-s`),
  );
});

test("in a frame it loads by that frame's address, and retries when that frame is online", async (page) => {
  page.serve('/framed/page', '<!doctype html><p>Text</p>');
  page.serve('/framed/a', { status: 503, body: '' });
  await page.run(async () => {
    const frame = mount('<iframe src="/framed/page"></iframe>');
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    window.store = core.createLazyImage({ src: 'a' });
    store.ref(frame.contentDocument.querySelector('p'));
  });
  await page.until(() => store.status.value === 'error');
  page.serve('/framed/a', png);
  await page.run(() => $('iframe').contentWindow.dispatchEvent(new Event('online')));
  assert.is(await page.until(() => store.currentSrc.value), `${page.origin}/framed/a`);
});

test('an effect that calls ref and retry subscribes to nothing', async (page) => {
  await page.run((src) => {
    const image = mount('<img width="9" height="9">');
    window.store = core.createLazyImage({ src, eager: true });
    window.runs = 0;
    signals.effect(() => {
      window.runs++;
      store.ref(image);
      store.retry();
    });
  }, broken('a'));
  await page.until(() => store.status.value === 'error');
  await page.run(() => {
    signals.effect(() => {
      window.runs++;
      store.retry();
    });
  });
  await page.until(() => store.status.value === 'error');
  await page.frames(3);
  assert.equal([await page.run(() => runs), names(page)], [2, ['a', 'a']]);
});

test('`hidden` hides the image, or its wrapper', async (page) => {
  const displays = await page.run(() => {
    const image = (props) => h(scrollet.LazyImage, { alt: '', width: 50, height: 50, ...props });
    render(
      [image({ id: 'image', hidden: true }), image({ wrapperProps: { id: 'box', hidden: true } })],
      mount('<div></div>'),
    );
    return ['#image', '#box'].map((selector) => getComputedStyle($(selector)).display);
  });
  assert.equal(displays, ['none', 'none']);
});

const TEXT = 'flex:none;width:150px';

for (const [name, { props, row = '', text = TEXT, size }] of Object.entries({
  'one wider than the row gives way': { size: [250, 125] },
  'so it does in a padded row with a gap': { row: 'padding:20px;gap:10px', size: [240, 120] },
  'so it does from right to left': { row: 'flex-direction:row-reverse', size: [250, 125] },
  'one narrower than the row keeps its size': {
    props: { width: 300, height: 150 },
    size: [300, 150],
  },
  'one that a class makes small takes no more room': {
    props: { class: 'small' },
    text: 'width:2000px',
    size: [48, 24],
  },
  "one keeps the app's flex": { props: { wrapperProps: { class: 'rigid' } }, size: [400, 200] },
  'one in a carousel stays as wide as the view': { row: 'overflow-x:auto', size: [400, 200] },
  'a fixed one never scales': { props: { layout: 'fixed' }, size: [1200, 600] },
}))
  test(`in a flex row, ${name}`, async (page) => {
    const release = hold(page, 'a');
    const first = await page.run(
      async (props, row, text) => {
        mount('<style>.small { width: 48px } .rigid { flex: none }</style>');
        const image = picture({ src: '/image/a', width: 1200, height: 600, ...props });
        const style = `display:flex;width:400px;${row}`;
        render(h('div', { style }, image, h('p', { style: text }, 'Text')), mount('<main></main>'));
        window.describe = () => [$('img'), $('img').parentNode].map((each) => boxOf(each).slice(2));
        await painted();
        return describe();
      },
      props ?? {},
      row,
      text,
    );
    assert.equal(first, [size, size]);
    release();
    await reach(page, 'loaded');
    assert.equal(await page.run(() => describe()), [size, size]);
  });

test('in a flex row, it gives way once the row has become narrower than it', async (page) => {
  await page.run(async (text) => {
    const image = picture({ width: 500, height: 250 });
    render(
      h('div', { id: 'row', style: 'display:flex' }, image, h('p', { style: text })),
      document.body,
    );
    await frames(3);
    $('#row').style.width = '400px';
  }, TEXT);
  await page.frames(4);
  assert.is(await page.run(() => $('img').offsetWidth), 250);
});

test('a fixed one is not stretched by a rule for all flex items', async (page) => {
  const width = await page.run(() => {
    mount('<style>#row > * { flex: 1 }</style>');
    const row = h('div', { id: 'row', style: 'display:flex' }, picture({ layout: 'fixed' }));
    render(row, mount('<main></main>'));
    return $('img').parentNode.offsetWidth;
  });
  assert.is(width, 200);
});

test.run();
