import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';

const test = browserSuite('misuse in development', { before: development });

/** A component, what makes its props in the page, and the message to expect. */
const mistakes = {
  'a selector as root': ['InView', () => ({ root: '#box' }), /`root` must be/],
  'a signal as an option': [
    'Dwell',
    () => ({ disabled: signals.signal(false) }),
    /`disabled`.*signal/,
  ],
  'an unknown edge': ['Follow', () => ({ edge: 'end' }), /`edge`/],
  'a cap on rendered rows': ['Follow', () => ({ max: 3 }), /`max`/],
  'the name of a preset': ['Reveal', () => ({ leave: 'fadeOut' }), /scrollet\/animations/],
  'a duration beside its step': ['Reveal', () => ({ duration: 3000 }), /`duration`/],
};

for (const [name, [component, props, message]] of Object.entries(mistakes)) {
  test(`${name} is named once, and the content shows`, async (page) => {
    const text = await page.run(
      async (component, source) => {
        const main = mount('<main></main>');
        const props = new Function(`return (${source})()`)();
        for (const text of ['First', 'Second']) render(h(scrollet[component], props, text), main);
        await frames(3);
        return main.textContent;
      },
      component,
      `${props}`,
    );
    assert.is(text, 'Second');
    const messages = await page.takeMessages();
    assert.is(messages.length, 1);
    assert.match(messages[0], message);
  });
}

test('a store maker can be handed to `map`', async (page) => {
  await page.open({ before: development });
  const made = await page.run(() =>
    [core.createInView, core.createDwell, core.createLoadMore, core.createFollow].map(
      (create) => typeof [{ load() {} }].map(create)[0].ref,
    ),
  );
  assert.equal(made, Array(4).fill('function'));
});

test('a virtual list that scrolls itself is named', async (page) => {
  await page.open({ before: development });
  await page.run(async () => {
    const items = Array.from({ length: 500 }, (_, at) => at);
    const list = (style) => h(scrollet.VirtualList, { items, style }, String);
    render([list('height:300px;overflow:auto'), list('overflow-x:hidden')], document.body);
    await frames(3);
  });
  const messages = await page.takeMessages();
  assert.is(messages.length, 1);
  assert.match(messages[0], 'must not scroll itself');
});

test('a virtual list with two faults is told of both', async (page) => {
  await page.open({ before: development });
  await page.run(async () => {
    const items = Array.from({ length: 500 }, (_, at) => at);
    const style = 'height:300px;overflow:auto';
    render(h(scrollet.VirtualList, { items, style, extras: [extras.grid] }, String), document.body);
    await frames(3);
  });
  const messages = (await page.takeMessages()).join('\n');
  for (const fault of ['must not scroll itself', 'needs `display: grid`'])
    assert.match(messages, fault);
});

test.run();
