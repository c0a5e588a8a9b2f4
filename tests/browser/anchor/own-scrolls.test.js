import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  buildChat,
  chat,
  grow,
  readingRow,
  row,
  rows,
  scrollAway,
  topOf,
  worstDrift,
} from '../follow/chat.rig.js';

const test = browserSuite("position keeping and the app's own scrolls");

const anchorPage = (page) =>
  page.run(async () => {
    mount('<header style="height:80px">Site</header>');
    Object.assign(chat, { log: document.documentElement, list: mount('<main></main>') });
    mount('<footer style="height:80px">Imprint</footer>');
    chat.list.append(...rows(80));
    core.createAnchor().ref(chat.log);
    await scrollAway(3000);
    await frames(3);
  });

test('a row that is scrolled into view as a dialog closes arrives', async (page) => {
  await anchorPage(page);
  const top = await page.run(async () => {
    const { style } = document.body;
    await painted(() => Object.assign(style, { overflow: 'hidden', paddingRight: '15px' }));
    await painted(() => {
      Object.assign(style, { overflow: '', paddingRight: '' });
      chat.list.children[10].scrollIntoView();
    });
    await frames(2);
    return topOf(chat.list.children[10]);
  });
  assertWithinPixel(top);
});

for (const how of ['at once', 'in two steps', 'around a layout'])
  for (const input of ['a script', 'a key'])
    test(`a route that is swapped ${how} after ${input} opens at the top`, async (page) => {
      await anchorPage(page);
      if (input === 'a key') await page.press('Enter');
      const offset = await page.run(async (how) => {
        await painted(() => {
          if (how !== 'at once') chat.list.replaceChildren();
          if (how === 'around a layout') document.body.offsetHeight;
          chat.list.replaceChildren(...rows(100));
          scrollTo(0, 0);
        });
        return settle();
      }, how);
      assert.is(offset, 0);
    });

test('the same rows, drawn again around a layout, still hold', async (page) => {
  const offset = await page.run(async () => {
    core.createAnchor().ref(buildChat().log);
    await scrollAway(500);
    const copies = [...chat.list.children].map((node) => node.cloneNode(true));
    await painted(() => {
      chat.list.replaceChildren();
      chat.log.scrollTop;
      chat.list.append(...copies);
    });
    return chat.log.scrollTop;
  });
  assert.is(offset, 500);
});

test('a text area that sizes itself in a shadow root moves no row', async (page) => {
  await page.run(async () => {
    const column = mount('<div style="display:flex;flex-direction:column;height:400px"></div>');
    const host = document.createElement('div');
    const area = document.createElement('textarea');
    host.attachShadow({ mode: 'open' }).append(area);
    area.style.cssText = 'display:block;height:100px';
    area.oninput = () => {
      area.style.height = 'auto';
      chat.log.scrollTop;
      area.style.height = '100px';
    };
    column.append(buildChat({ style: 'flex:1;height:auto;min-height:0' }).log, host);
    core.createAnchor().ref(chat.log);
    await scrollAway(1690);
    area.focus();
  });
  await page.type('a');
  assert.is(await page.run(() => settle(chat.log)), 1690);
});

test('the row being read holds when the history that now shows above it grows', async (page) => {
  const drifts = await page.run(async () => {
    core.createAnchor().ref(buildChat().log);
    const loader = Object.assign(row(30), { role: 'status' });
    await painted(() => chat.list.prepend(loader));
    await scrollAway(0);
    const reading = readingRow().nextSibling;
    return {
      landing: await worstDrift(() => loader.replaceWith(...rows(10)), 1, reading),
      picture: await worstDrift(() => grow(reading.previousSibling, 280), 1, reading),
    };
  });
  assertWithinPixel(drifts);
});

test.run();
