import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { calls, spacer, statusOf } from './gallery.rig.js';
import { broken, colours, names, png, reach, url } from './helpers.js';

// Set on the page's window.
const { Banner, store } = globalThis;

const test = browserSuite('useLazyImage', { preact: true });

test('the hook preloads a background image', async (page) => {
  const draw = (src) =>
    page.run((src) => {
      window.Banner ??= ({ src }) => {
        const image = scrollet.useLazyImage({ src: src ?? undefined, fallback: '/image/spare' });
        const url = image.currentSrc.value;
        const style = { height: '100px', backgroundImage: url && `url(${JSON.stringify(url)})` };
        return h('div', { id: 'image', ref: image.ref, style, 'data-status': image.status });
      };
      render([spacer(2000), h(Banner, { src })], document.body);
      return frames(3);
    }, src);
  await draw('/image/a');
  assert.equal(names(page), []);
  await page.run(() => scrollTo(0, 2000));
  await reach(page, 'loaded');
  assert.is.not((await colours(page, 'background', [50, 550]))[0], 'ffffff');
  assert.equal(names(page), ['a']);
  await draw(null);
  assert.is(await page.run(() => statusOf()), 'idle');
  await draw(broken('b'));
  await reach(page, 'error');
  assert.match(await page.run(() => $('#image').style.backgroundImage), '/image/spare');
});

test('the hook reports on a picture, and retries it', async (page) => {
  page.serve('/image/wide', { status: 503, body: '' });
  await page.run(() => {
    function Art() {
      window.store = scrollet.useLazyImage({ onLoad: (image) => calls.push(image.tagName) });
      const { ref, status } = store;
      return h(
        'picture',
        { id: 'image', ref, 'data-status': status, style: 'display:block;height:100px' },
        status.value !== 'idle' && [
          h('source', { media: '(min-width: 600px)', srcset: '/image/wide' }),
          h('img', { loading: 'lazy', src: '/image/narrow', alt: '' }),
        ],
      );
    }
    render([spacer(2000), h(Art)], document.body);
    return frames(3);
  });
  assert.equal(names(page), []);
  await page.run(() => scrollTo(0, 2000));
  await reach(page, 'error');
  page.serve('/image/wide', png);
  await page.run(() => store.retry());
  await reach(page, 'loaded');
  assert.equal(await page.run(() => [calls, store.currentSrc.value]), [
    ['IMG'],
    `${page.origin}/image/wide`,
  ]);
  assert.equal(names(page), ['wide', 'wide']);
});

test('the hook wraps another image component, also one that has loaded already', async (page) => {
  await page.run(async () => {
    const Avatar = ({ name }) => h('b', null, h('img', { src: `/image/${name}?no-store` }));
    function Wrapped({ name, always }) {
      const { ref, status } = scrollet.useLazyImage({ onLoad: () => calls.push(name) });
      return h('div', { ref }, (always || status.value !== 'idle') && h(Avatar, { name }));
    }
    const served = mount('<div><div><b><img src="/image/served?no-store"></b></div></div>');
    await $('img').decode();
    await frames(2);
    preact.hydrate(h(Wrapped, { name: 'served', always: true }), served);
    const rest = [h(Wrapped, { name: 'near' }), spacer(2000), h(Wrapped, { name: 'far' })];
    render(rest, mount('<div></div>'));
  });
  await page.until(() => calls.length === 2);
  assert.equal(
    [names(page), await page.run(() => calls.sort())],
    [
      ['served', 'near'],
      ['near', 'served'],
    ],
  );
});

test('with no src, the hook leaves the source of its own img to the app', async (page) => {
  await page.run(() => {
    function Photo({ name, always }) {
      const [onLoad, onError] = ['load', 'error'].map(
        (type) => () => calls.push(`${type} ${name}`),
      );
      const { ref, status } = scrollet.useLazyImage({ onLoad, onError });
      const src = always || status.value !== 'idle' ? `/image/${name}` : undefined;
      return h('img', { ref, src, width: 9, height: 9 });
    }
    render([h(Photo, { name: 'a', always: true }), h(Photo, { name: 'b' })], document.body);
  });
  await page.until(() => calls.length > 1);
  assert.equal(await page.run(() => calls.sort()), ['load a', 'load b']);
});

test('the store works on a plain img in a nested scroller', async (page) => {
  await page.run((src) => {
    const root = mount(`<div style="height:100px;overflow:auto"><div style="height:250px"></div>
      <img width="10" height="10" style="display:block"></div>`);
    window.store = core.createLazyImage({ src, root });
    store.ref($('img'));
  }, url('a'));
  await page.until(() => store.status.value === 'loaded');
  assert.equal([names(page), await page.run(() => live().intersection)], [['a'], 0]);
});

test.run();
