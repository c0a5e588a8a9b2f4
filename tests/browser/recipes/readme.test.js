import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { busyPage } from '../../support/snippets.js';
import { assertWithinPixel } from '../../support/within.js';
import { chat, gap, topOf, worstDrift, worstGap } from '../follow/chat.rig.js';
import { loadSample } from './load.js';

// Set on the page's window.
const { recipe, talk } = globalThis;

const test = browserSuite("the README's chat", { before: busyPage });

test('on a busy page it follows, lets go, counts, loads history and comes back', async (page) => {
  await loadSample(page, 'README.md', 'export const Chat');
  const pinned = await page.run(async () => {
    const host = mount('<div style="width:400px"></div>');
    const older = new Promise((release) =>
      Object.assign(window, { talk: { release, first: 0, last: 60, words: 0 } }),
    );
    const loadOlder = () => older.then(() => talk.draw({ first: -40 })).then(() => false);
    talk.draw = (change) => {
      const { first, last, words } = Object.assign(talk, change);
      const messages = Array.from({ length: last - first }, (_, at) => first + at).map((id) => ({
        id: `${id}`,
        text: `Message ${id}${id === 59 ? ' and more'.repeat(words) : ''}`,
      }));
      render(h(recipe.Chat, { messages, loadOlder }), host);
    };
    await painted(() => talk.draw());
    chat.log = $('[role=log]');
    return worstGap((turn) => talk.draw({ words: turn * 9 }), 8);
  });
  assertWithinPixel(pinned);

  await page.wheel('[role=log]', { y: -120 });
  await page.until(() => $('[data-jump] button'));
  const distances = await page.run(async () => {
    const message = (index) => chat.log.querySelectorAll('p')[index];
    await settle(chat.log);
    const news = await worstDrift(() => talk.draw({ last: 63 }), 1, message(52));
    await painted(() => {
      Object.assign(document.body.style, { overflow: '', paddingRight: '9px' });
      message(20).scrollIntoView();
    });
    const scrolled = topOf(message(20)) - topOf(chat.log);
    chat.log.scrollTop = 0;
    await frames(5);
    return { news, scrolled, history: await worstDrift(talk.release, 2, message(0)) };
  });
  assertWithinPixel(distances);
  const seen = await page.run(() => [
    chat.log.querySelectorAll('p').length,
    $('[data-jump] button').textContent,
  ]);
  assert.equal(seen, [103, '3 new']);

  await page.click('[data-jump] button');
  await page.until(() => gap() <= 1 && !$('[data-jump] button'));
});

test.run();
