import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { content, show } from './lazy.rig.js';

const test = browserSuite('2,000 lazy rows');

async function passes(page) {
  const { metrics } = await page.cdp.send('Performance.getMetrics');
  return metrics
    .filter(({ name }) => /^(Layout|RecalcStyle)Count$/.test(name))
    .reduce((sum, { value }) => sum + value, 0);
}

for (const name of ['Lazy', 'LazyImage'])
  test.onlyIn(
    'chromium',
    'counting layouts needs CDP',
    `${name} forces no layout per row`,
    async (page) => {
      await page.cdp.send('Performance.enable');
      const before = await passes(page);
      const seen = await page.run(async (name) => {
        let renders = 0;
        const { diffed } = preact.options;
        preact.options.diffed = (vnode) => {
          if (vnode.type === scrollet[name]) renders++;
          diffed?.(vnode);
        };
        const props =
          name === 'Lazy'
            ? { height: 300, unmount: true, children: content(300) }
            : {
                src: '/image/a',
                alt: '',
                width: 800,
                height: 300,
                layout: 'responsive',
                placeholder: 'red',
                duration: 0,
              };
        await show(Array.from({ length: 2000 }, () => h(scrollet[name], props)));
        return [live().intersection, renders];
      }, name);
      assert.is(seen[0], 1);
      // Only the three rows that are near render again.
      assert.ok(seen[1] >= 2000 && seen[1] <= 2006, `${seen[1]} renders`);
      const count = (await passes(page)) - before;
      assert.ok(count > 0 && count < 40, `${count} layouts and style passes`);
    },
  );

test.run();
