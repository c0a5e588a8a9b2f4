import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { calls, go, look, opacity, playing, slow } from './stage.rig.js';

const test = browserSuite('Reveal', { preact: true });

test('renders its element with the other props, and renders again without replaying', async (page) => {
  const result = await page.run(async () => {
    const elementRef = { current: null };
    const draw = () =>
      render(
        h(
          scrollet.Reveal,
          {
            as: 'section',
            id: 'box',
            elementRef,
            enter: slow('fadeIn'),
            threshold: [0.5],
            stagger: 10,
            once: true,
            onEnter: () => calls.push('enter'),
          },
          'Text',
        ),
        document.body,
      );
    draw();
    await look();
    const first = playing();
    for (let count = 0; count < 3; count++) await painted(draw);
    const html = elementRef.current.outerHTML;
    const same = first === playing();
    render(null, document.body);
    return [html, same, calls, first.playState, live().intersection];
  });
  assert.equal(result, ['<section id="box">Text</section>', true, ['enter'], 'idle', 0]);
});

test('a list mounts staggered, and a new key plays again', async (page) => {
  const delays = await page.run(async () => {
    const draw = async (keys) => {
      const item = (key) => h(scrollet.Reveal, { key, animate: slow('fadeIn'), stagger: 50 }, key);
      await painted(() => render(h('main', null, keys.map(item)), document.body));
      return [...$('main').children].map((each) => playing(each).effect.getTiming().delay);
    };
    return [await draw(['a', 'b', 'c']), await draw(['a', 'b', 'd'])];
  });
  assert.equal(delays, [
    [0, 50, 100],
    [0, 50, 0],
  ]);
});

test('server markup is visible, and what is on screen does not blink at hydration', async (page) => {
  const result = await page.run(async () => {
    const { renderToString } = await import('preact-render-to-string');
    const item = (id, props) => h(scrollet.Reveal, { id, style: 'height:180px', ...props }, id);
    const App = () => [
      item('entered', { enter: slow('fadeInUp') }),
      item('mounted', { animate: slow('zoomIn') }),
      item('stirred', { animate: slow('pulse') }),
      item('edge', { enter: slow('fadeIn'), threshold: 0.9 }),
      h('div', { style: 'height:500px' }),
      item('box', { enter: slow('fadeIn') }),
    ];
    const main = mount(`<main>${renderToString(h(App))}</main>`);
    const lowest = (selector) => Math.min(...[...main.querySelectorAll(selector)].map(opacity));
    const beforeScripts = lowest('[id]');
    const onScreen = [];
    await painted(() => preact.hydrate(h(App), main));
    for (let count = 0; count < 8; count++) {
      onScreen.push(lowest('[id]:not(#box)'));
      await painted(() => count === 4 && scrollTo(0, 150));
    }
    return [
      beforeScripts,
      Math.min(...onScreen),
      !!playing($('#stirred')),
      await look(),
      await go(999),
    ];
  });
  assert.equal(result, [1, 1, true, 'hidden', 'playing']);
});

test('useReveal takes initial for markup that is already painted', async (page) => {
  const looks = await page.run(() => {
    const Item = ({ initial }) =>
      h('p', { ref: scrollet.useReveal({ enter: slow('fadeIn'), initial }).ref }, 'Text');
    render([h(Item, { initial: true }), h(Item, {})], document.body);
    return Promise.all([...document.querySelectorAll('p')].map((each) => look(each)));
  });
  assert.equal(looks, ['shown', 'playing']);
});

test.run();
