import { renderToString } from 'preact-render-to-string';
import sharp from 'sharp';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { image } from '../../support/image.js';
import { boxOf, calls, gallery, opacities, picture, statusOf } from './gallery.rig.js';
import { broken, colours, hold, names, png, reach, requested, show, url } from './helpers.js';

const test = browserSuite('lazy image from the server', { preact: true });

for (const where of ['browser', 'server']) {
  test(`a placeholder stays a URL or a colour, rendered in the ${where}`, async (page) => {
    const paths = [
      '/t/a b (1).png',
      `/t/it's "b".png`,
      '/t/c");color:red;x:url("',
      '/t/[d]</span>',
    ];
    const svg = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1">
      <rect width="2" height="1" fill="rgb(0, 0, 255)"/></svg>`;
    const tints = ['lime', '#0f0', 'rgb(0 255 0 / 100%)', 'var(--tint, lime)'];
    const items = [...paths, svg, ...tints].map((placeholder) => ({ placeholder, style: 'top:0' }));
    page.serve('/t/*', png);
    if (where === 'server') await page.open({ body: renderToString(gallery(items)) });
    else await show(page, ...items);
    while (page.requests('/t/').length < paths.length) await page.frames();
    assert.equal(page.requests('/t/').map(decodeURIComponent).sort(), paths.toSorted());
    const points = [4, 5, 6, 7, 8].map((at) => [(at % 4) * 200 + 50, (at >> 2) * 100 + 50]);
    const seen = await colours(page, `placeholders-${where}`, ...points);
    assert.equal(seen, ['0000ff', ...tints.map(() => '00ff00')]);
    assert.not(
      await page.run(() => [...document.querySelectorAll('span')].some((span) => span.style.color)),
    );
  });
}

test('hydration adopts loaded, failed, loading and distant images as they are', async (page) => {
  const srcset = `${url('small')} 200w, ${url('large')} 1600w`;
  const items = [
    { id: 'done', src: url('done'), placeholder: 'red', eager: true },
    { id: 'set', src: url('unused'), srcset, sizes: '200px' },
    { id: 'failed', src: broken('failed') },
    { id: 'spared', src: broken('spared'), fallback: url('spare') },
    { id: 'slow', src: url('slow'), placeholder: 'red' },
    { id: 'off', src: url('off'), disabled: true },
    20_000,
    { id: 'far', src: url('far'), layout: 'responsive' },
  ];
  const release = hold(page, 'slow');
  // Added after the page's load event, which a held image could delay.
  await page.run(
    (html) => {
      document.body.innerHTML = html;
    },
    renderToString(gallery(items)),
  );
  await page.until(() => ['#done', '#set', '#failed', '#spared'].every((id) => $(id).complete));
  await requested(page, 'slow');
  const boxes = () => page.run(() => [...document.images].map(boxOf));
  const before = await boxes();

  await page.run((items) => preact.hydrate(gallery(items), document.body), items);
  const faintest = await page.run(async () => {
    let least = 1;
    while (calls.length < 4) {
      least = Math.min(least, getComputedStyle($('#done')).opacity);
      await frame();
    }
    return least;
  });
  assert.is(faintest, 1);
  await reach(page, 'loading', '#slow');
  release();
  await reach(page, 'loaded', '#slow');
  assert.equal(await page.run(() => opacities('#done')), ['1', '0']);
  assert.equal(await boxes(), before);
  assert.equal(names(page).sort(), ['done', 'failed', 'slow', 'small', 'spare', 'spared']);

  await page.run(() => $('#far').scrollIntoView());
  await reach(page, 'loaded', '#far');
  assert.equal(names(page).slice(6), ['far']);
  assert.equal(
    await page.run(() => calls.sort().join()),
    'error failed,error spared,load done,load far,load set,load slow',
  );
});

test('a served page loads only its near images, and hydrates without a refetch', async (page) => {
  page.serve('/image/shape', {
    type: 'image/svg+xml',
    body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  const items = [
    { src: url('a') },
    { id: 'svg', src: url('shape') },
    20_000,
    { id: 'far', src: url('far') },
  ];
  await page.open({ body: renderToString(gallery(items)) });
  await page.until(() => $('#image').complete && $('#svg').complete);
  await page.run((items) => preact.hydrate(gallery(items), document.body), items);
  await page.until(() => calls.length === 2);
  assert.equal(await page.run(() => [calls.sort(), statusOf('#far')]), [
    ['load image', 'load svg'],
    'idle',
  ]);
  assert.equal(names(page).sort(), ['a', 'shape']);
});

test('server markup shows real images without JavaScript', async (page) => {
  const items = [{ src: url('a'), placeholder: '#f00' }, { placeholder: '#f00' }];
  page.serve('/plain', `<!doctype html><body style="margin:0">${renderToString(gallery(items))}`);
  await page.run(() => {
    const frame = mount('<iframe sandbox src="/plain" width="600" style="border:0"></iframe>');
    return new Promise((resolve) => frame.addEventListener('load', () => resolve()));
  });
  const [shown, missing] = await colours(page, 'no-script', [100, 50], [208, 8]);
  const { data } = await sharp((await image(new URL(url('a'), page.origin))).body)
    .raw()
    .toBuffer({ resolveWithObject: true });
  assert.equal([shown, missing], [data.toString('hex', 0, 3), 'ff0000']);
});

test('rendering to a string includes the source where there is a DOM too', async (page) => {
  const html = await page.run(async () => {
    const { renderToString } = await import('preact-render-to-string');
    return renderToString(picture({ src: '/a.png' }));
  });
  assert.match(html, ' src="/a.png"');
});

test.run();
