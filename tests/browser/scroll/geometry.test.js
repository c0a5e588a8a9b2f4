import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { calls, jump, scroller } from './scroller.rig.js';

// Set on the page's window.
const { box } = globalThis;

const test = browserSuite('geometry');

const surroundings = {
  'a transform': 'body { transform: scale(0.8) }',
  'a transform of one axis': 'body { scale: 1 0.5 }',
  'zoom around it': 'body { zoom: 1.25 }',
  'its own zoom': '#box { zoom: 0.5 }',
  'zoom on the root': 'html { zoom: 2 }',
  'zoom and a transform': 'body { zoom: 1.5; scale: 0.5 }',
};

for (const [name, sheet] of Object.entries(surroundings)) {
  for (const layout of ['down', 'page']) {
    test(`the scale turns offsets into screen pixels under ${name}: ${layout}`, async (page) => {
      const [moved, scale, view, rows] = await page.run(
        async (sheet, layout) => {
          const { scaleOf, viewOf } = await import('/dist/dom/geometry.js');
          mount(`<style>${sheet}</style>`);
          await scroller({ layout, rows: 80, style: 'border:20px solid' });
          const rect = (row) => $(row).getBoundingClientRect();
          const { top, bottom } = viewOf(box);
          const rows = [rect('#row0').top, rect('#row5').bottom];
          await jump(200);
          return [rows[0] - rect('#row0').top, scaleOf(box), [top, bottom], rows];
        },
        sheet,
        layout,
      );
      assert.ok(Math.abs(moved - 200 * scale) < 1, `moved ${moved} at scale ${scale}`);
      if (layout === 'down') assert.equal(view.map(Math.round), rows.map(Math.round));
    });
  }
}

test('the scale is exactly 1 for a fractional or hidden scroller', async (page) => {
  const scales = await page.run(async () => {
    const { scaleAlong, scaleOf } = await import('/dist/dom/geometry.js');
    await scroller({ style: 'height:300.4px;width:200.6px;margin:0.3px' });
    const shown = [scaleOf(box), scaleAlong(box, true)];
    box.hidden = true;
    return [...shown, scaleOf(box)];
  });
  assert.equal(scales, [1, 1, 1]);
});

test('a scroller does not hear the scrollers inside it', async (page) => {
  const heard = await page.run(async () => {
    const { listenToScroll } = await import('/dist/dom/listen-to-scroll.js');
    await scroller();
    mount('<div style="height:2000px"></div>');
    listenToScroll(document.documentElement, () => calls.push('page'));
    listenToScroll(box, () => calls.push('box'));
    await jump(100);
    await jump(100, document.documentElement);
    return calls;
  });
  assert.equal(heard, ['box', 'page']);
});

test.run();
