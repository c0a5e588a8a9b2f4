import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { boxOf, calls, opacities, picture, show as showInPage, statusOf } from './gallery.rig.js';
import { broken, colours, hold, names, png, reach, requested, show, url } from './helpers.js';

// Set on the page's window.
const { fades, finishDecoding, onLoad, src, store } = globalThis;

const test = browserSuite('lazy image', { preact: true });

test('waits until it is near, loads once, and lets go of the observer', async (page) => {
  const release = hold(page, 'a');
  await show(page, 1000, { src: url('a'), placeholder: 'red' }, 1000);
  await page.run(() => frames(3).then(() => scrollTo(0, 190)));
  await page.frames(4);
  assert.equal([names(page), await page.run(() => statusOf())], [[], 'idle']);
  await page.run(() => scrollTo(0, 210));
  await requested(page, 'a');
  assert.equal(await page.run(async () => [statusOf(), ...(await opacities())]), [
    'loading',
    '0',
    '1',
  ]);
  release();
  await reach(page, 'loaded');
  for (let count = 0; count < 5; count++)
    await show(page, 1000, { src: url('a'), placeholder: 'red', title: count }, 1000);
  assert.equal(await page.run(() => opacities()), ['1', '0']);
  assert.equal(await page.run(() => [calls, live().intersection]), [['load image'], 0]);
  assert.equal(names(page), ['a']);
});

test('obeys margin, eager and disabled far beyond native lazy loading', async (page) => {
  const items = (disabled) => [
    { id: 'off', src: url('off'), disabled },
    9000,
    { id: 'wide', src: url('wide'), margin: 9000 },
    { id: 'hero', src: url('hero'), eager: true },
  ];
  await show(page, ...items(true));
  await page.until(() => calls.length === 2);
  assert.equal(names(page).sort(), ['hero', 'wide']);
  assert.is(await page.run(() => $('#hero').getAttribute('fetchpriority')), 'high');
  await show(page, ...items(false));
  await reach(page, 'loaded', '#off');
});

test('a responsive image fetches one candidate, once', async (page) => {
  const set = (name) => `${url(`${name}-s`)} 200w, ${url(`${name}-l`)} 1600w`;
  const items = (name) => [
    { id: 'a', src: url(`${name}-src`), srcset: set(name), sizes: '200px' },
    { id: 'b', src: url(`${name}-1x`), srcSet: `${url(`${name}-2x`)} 2x`, eager: true },
    { id: 'c', srcset: set(`${name}-auto`), sizes: 'auto, 200px' },
  ];
  for (const [index, name] of ['old', 'new'].entries()) {
    await show(page, ...items(name));
    await page.until((count) => calls.length === count, 3 + 3 * index);
    await show(page, ...items(name));
    await page.frames(3);
    assert.equal(
      names(page)
        .slice(3 * index)
        .sort(),
      [`${name}-1x`, `${name}-auto-s`, `${name}-s`],
    );
  }
});

test('a new src restarts the state, and the late result of the old one is ignored', async (page) => {
  await show(page, { src: url('first'), placeholder: 'red' });
  await reach(page, 'loaded');
  const releaseOld = hold(page, 'old');
  const releaseNew = hold(page, 'new');
  await show(page, { src: broken('old'), placeholder: 'red', fallback: url('spare') });
  await requested(page, 'old');
  await show(page, { src: url('new'), placeholder: 'red', fallback: url('spare') });
  await requested(page, 'new');
  releaseOld();
  await page.frames(5);
  assert.equal(await page.run(async () => [statusOf(), await opacities()]), [
    'loading',
    ['0', '1'],
  ]);
  releaseNew();
  await reach(page, 'loaded');
  assert.equal(await page.run(() => calls), ['load image', 'load image']);
  assert.equal(names(page), ['first', 'old', 'new']);
});

test('nothing is reported for an image that is removed while it decodes', async (page) => {
  await page.run((src) => {
    HTMLImageElement.prototype.decode = () =>
      new Promise((resolve) => {
        window.finishDecoding = resolve;
      });
    showInPage({ src });
  }, url('a'));
  await page.until(() => !!window.finishDecoding);
  const seen = await page.run(async () => {
    const decoding = statusOf();
    showInPage();
    finishDecoding();
    await frames(2);
    return [decoding, calls];
  });
  assert.equal(seen, ['loading', []]);
});

test('cross-fades, and leaves no placeholder behind a transparent image', async (page) => {
  const release = hold(page, 'clear');
  await show(page, { src: url('clear', '&alpha=0.001'), placeholder: '#f00', duration: 200 });
  assert.equal(await colours(page, 'waiting', [100, 50]), ['ff0000']);
  await page.run(() => {
    window.fades = [];
    addEventListener('transitionend', ({ elapsedTime }) => fades.push(elapsedTime.toFixed(2)));
  });
  release();
  assert.equal(await page.until(() => fades.length > 1 && fades), ['0.20', '0.20']);
  assert.equal(await colours(page, 'transparent', [100, 50]), ['ffffff']);
});

test('every layout has its size before, after and without its image', async (page) => {
  const draw = (src, alt = 'A harbour at dusk, with boats') =>
    page.run(
      (src, alt) => {
        const cell = (layout, width, style) =>
          h(
            'div',
            { style: `position:relative;width:190px;height:140px;outline:1px solid;${style}` },
            picture({ src, alt, layout, width, height: width / 2, placeholder: 'gold' }),
          );
        const row = (width, style) =>
          ['intrinsic', 'responsive', 'fixed', 'fill'].map((layout) => cell(layout, width, style));
        const rows = [row(100, ''), row(100, 'display:grid'), row(100, 'display:flex')];
        const style = 'display:flex;flex-wrap:wrap;gap:8px';
        render(h('div', { style }, rows, row(196, 'display:flex')), document.body);
      },
      src,
      alt,
    );
  const small = ['100×50', '190×95', '100×50', '190×140'];
  const expected = [...small, ...small, ...small, '190×95', '190×95', '196×98', '190×140'];
  const check = async (name, status) => {
    await page.until(
      (status) => [...document.images].every((image) => image.dataset.status === status),
      status,
    );
    const [images, placeholders] = await page.run(() => {
      for (const fade of document.getAnimations()) fade.finish();
      const size = (element) => boxOf(element).slice(2).join('×');
      const all = [...document.images];
      return [all.map(size), all.map((image) => size(image.previousSibling))];
    });
    await page.screenshot(`lazy-image-layouts-${name}`);
    assert.equal(images, expected, `images: ${name}`);
    assert.equal(placeholders, expected, `placeholders: ${name}`);
  };
  await draw(null);
  await check('empty', 'idle');
  // Not the shape that the props announce.
  await draw('/image/square?w=500&h=500');
  await check('loaded', 'loaded');
  await draw(broken('a'));
  await check('failed', 'error');
  await draw(broken('b'), '');
  await check('failed-decorative', 'error');
});

test('a missing src shows the thumbnail alone until there is one', async (page) => {
  const items = [undefined, null, ''].map((src) => ({ src, placeholder: '/image/thumb' }));
  await show(page, ...items);
  await requested(page, 'thumb');
  await page.run(() => Object.assign(new Image(), { src: '/image/thumb' }).decode());
  const corners = [8, 208, 408].flatMap((x) => [x, x + 30].map((left) => [left, 8]));
  const seen = new Set(await colours(page, 'missing', [100, 90], ...corners));
  assert.ok(seen.size === 1 && !seen.has('ffffff'));
  assert.equal(await page.run(() => [calls, statusOf(), live().intersection]), [[], 'idle', 0]);
  await show(page, { src: url('late'), placeholder: '/image/thumb' });
  await reach(page, 'loaded');
  await show(page, items[0]);
  assert.equal(await page.run(async () => [statusOf(), await opacities()]), ['idle', ['0', '1']]);
});

test('the fallback replaces a failed source, with no broken image in between', async (page) => {
  const release = hold(page, 'spare');
  const srcset = `${broken('candidate')} 200w`;
  await show(page, { src: url('unused'), srcset, fallback: url('spare'), placeholder: 'red' });
  await requested(page, 'spare');
  assert.equal(await page.run(() => opacities()), ['0', '1']);
  release();
  await reach(page, 'error');
  assert.equal(await page.run(async () => [calls, await opacities()]), [
    ['error image'],
    ['1', '0'],
  ]);
  assert.equal(names(page), ['candidate', 'spare']);
});

test('when source and fallback fail, the thumbnail stays under the alt text', async (page) => {
  const item = { src: broken('a'), fallback: broken('spare'), placeholder: '#ff0' };
  await show(page, item);
  await reach(page, 'error');
  await show(page, item);
  const line = Array.from({ length: 400 }, (_, index) => [30 + (index % 100), 8 + (index % 7)]);
  const [corner, ...text] = await colours(page, 'alt', [190, 90], ...line);
  assert.is(corner, 'ffff00');
  assert.ok(text.some((colour) => colour < '8'));
  assert.equal(await page.run(() => calls), ['error image']);
  assert.equal(names(page), ['a', 'spare']);
});

test('retry and reconnecting ask again for a failed source only', async (page) => {
  page.serve('/image/a', { status: 503, body: '' });
  await page.run((src) => {
    window.store = preact.createRef();
    showInPage({ src, storeRef: store });
  }, url('a'));
  await reach(page, 'error');
  await page.run(() => [store.current.retry(), store.current.retry()]);
  await reach(page, 'error');
  assert.equal(names(page), ['a', 'a']);
  page.serve('/image/a', png);
  await page.run(() => dispatchEvent(new Event('online')));
  await reach(page, 'loaded');
  await page.run(() => [dispatchEvent(new Event('online')), store.current.retry()]);
  await page.frames(3);
  assert.equal(await page.run(() => calls), ['error image', 'load image']);
  assert.equal(names(page), ['a', 'a', 'a']);
});

test.onlyIn('chromium', 'going offline needs CDP', 'recovers from being offline', async (page) => {
  await page.emulate({ offline: true });
  await show(page, { src: url('a'), fallback: url('spare') });
  await reach(page, 'error');
  await page.emulate({ offline: false });
  await reach(page, 'loaded');
  assert.equal(names(page), ['a']);
});

test.onlyIn(
  'chromium',
  'the accessibility tree needs CDP',
  'a waiting image has its name',
  async (page) => {
    await show(page, 2000, { src: url('a') });
    const { nodes } = await page.cdp.send('Accessibility.getFullAXTree');
    const images = nodes.filter(({ role, ignored }) => role?.value === 'image' && !ignored);
    assert.equal(
      images.map(({ name }) => name.value),
      ['A harbour at dusk'],
    );
  },
);

test('a loaded responsive image can be swapped for a distant one with no stray request', async (page) => {
  const item = (name) => ({
    src: url(`${name}-src`),
    srcset: `${url(name)} 200w`,
    fallback: url('spare'),
  });
  await show(page, 0, item('old'));
  await reach(page, 'loaded');
  await show(page, 3000, item('new'));
  await page.frames(6);
  assert.equal(
    [names(page), await page.run(() => [statusOf(), calls])],
    [['old'], ['idle', ['load image']]],
  );
});

test('sweeping past 200 images with a delay requests only those at the stop', async (page) => {
  await page.run(async () => {
    // The delay passes when the test says so, however slow the sweep.
    const timers = new Map();
    let count = 0;
    const { setTimeout: start, clearTimeout: clear } = window;
    window.setTimeout = (run, delay, ...rest) => {
      if (delay !== 321) return start(run, delay, ...rest);
      timers.set(--count, () => run(...rest));
      return count;
    };
    window.clearTimeout = (timer) => timers.delete(timer) || clear(timer);
    const item = (_, index) => ({ src: `/image/${index}`, layout: 'responsive', width: 800 });
    const style = { width: '700px' };
    const items = Array.from({ length: 200 }, item);
    showInPage(
      ...items.map((props) => ({ ...props, width: 700, wrapperProps: { style }, delay: 321 })),
    );
    for (let top = 50; top <= 18_050; top += 750) await painted(() => scrollTo(0, top));
    await frames(4);
    for (const run of [...timers.values()]) run();
  });
  await page.until(() => calls.length >= 11);
  const expected = Array.from({ length: 11 }, (_, index) => `${178 + index}`);
  assert.equal(names(page).sort(), expected);
});

test('props may be signals, and the newest callback is the one called', async (page) => {
  const release = hold(page, 'a');
  await page.run((first) => {
    window.src = signals.signal(first);
    window.onLoad = signals.signal(() => calls.push('stale'));
    showInPage({ src, onLoad, width: signals.signal(100) });
  }, url('a'));
  await requested(page, 'a');
  await page.run(() => {
    onLoad.value = (image) => calls.push(`signal ${image.id}`);
  });
  release();
  await reach(page, 'loaded');
  await page.run((next) => {
    src.value = next;
    showInPage({ src, onLoad: () => calls.push('stale') });
    showInPage({ src, onLoad: () => calls.push('prop') });
  }, url('b'));
  await page.until(() => calls.length > 1);
  assert.equal(await page.run(() => calls), ['signal image', 'prop']);
  assert.equal(names(page), ['a', 'b']);
});

test('passes props to the image and its wrapper, and blurs on request', async (page) => {
  const seen = await page.run(() => {
    const elementRef = preact.createRef();
    const wrapperProps = { class: 'frame' };
    showInPage({
      as: 'figure',
      class: 'photo',
      elementRef,
      wrapperProps,
      placeholder: '/a',
      blur: 5,
    });
    const image = elementRef.current;
    return [
      image.getAttributeNames().sort().join(' '),
      image.parentNode.matches('figure.frame[data-status=idle]'),
      image.previousSibling.style.filter,
    ];
  });
  assert.equal(seen, ['alt class data-status height id loading style width', true, 'blur(5px)']);
});

test.run();
