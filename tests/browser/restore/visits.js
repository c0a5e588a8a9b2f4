import { setTimeout as pause } from 'node:timers/promises';
import * as assert from 'uvu/assert';

/** Runs something that may leave the document, and waits until a page shows this selector. */
export async function go(page, action, selector) {
  await page.run((action) => {
    window.isLeaving = true;
    addEventListener('pageshow', () => Object.assign(window, { isLeaving: false }));
    const isSameDocument =
      action !== 'reload' && !/none/.test(document.documentElement.dataset.settings);
    setTimeout(() => {
      if (action === 'reload') location.reload();
      else if (history[action]) history[action]();
      else $(action).click();
      window.isLeaving = !isSameDocument;
    });
  }, action);
  const shows = (selector) => !window.isLeaving && !!document.querySelector(selector);
  // A call fails while its document goes away.
  for (let tries = 0; !(await page.run(shows, selector).catch(() => false)); tries++) {
    assert.ok(tries < 400, `${selector} never showed after ${action}`);
    await pause(25);
  }
  await page.run(() => frames(3).then(() => settle()));
}

export const scroll = (page, offset) =>
  page.run((offset) => painted(() => scrollTo(0, offset)).then(() => frames(3)), offset);
