import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { countLayoutReads } from '../../support/snippets.js';
import { buildChat } from './chat.rig.js';

const test = browserSuite('follow: the rest of the page', {
  before: countLayoutReads,
  busy: false,
});

const readsBeside = (page, keeper, offset) =>
  page.run(
    async (keeper, offset) => {
      const table = mount(`<table>${'<tr><td>0</td></tr>'.repeat(20)}</table>`);
      const cells = [...table.querySelectorAll('td')];
      const { log } = buildChat();
      core[keeper]().ref(log);
      log.scrollTop = offset;
      await frames(5);
      const changes = {
        text: (cell, turn) => cell.replaceChildren(turn),
        data: (cell) => cell.firstChild.appendData('.'),
        class: (cell) => cell.classList.toggle('up'),
        style: (cell, turn) =>
          Object.assign(cell.style, { height: `${20 + turn}px`, color: 'red' }),
        markup: (cell) => cell.replaceChildren() || cell.append(document.createElement('b')),
        order: (cell) => table.firstChild.append(cell.parentNode),
        ancestors: () =>
          document.body.classList.toggle('dark') &&
          document.body.style.setProperty('color', `rgb(${Math.random() * 255} 0 0)`),
        toast: () => mount('<p style="position:fixed">Saved</p>').remove(),
      };
      const reads = {};
      for (const [name, change] of Object.entries(changes)) {
        window.layoutReads = 0;
        for (const [turn, cell] of cells.entries()) await Promise.resolve(change(cell, turn));
        await frames(2);
        reads[name] = window.layoutReads;
      }
      log.append('more');
      await frame();
      return { reads, inside: window.layoutReads };
    },
    keeper,
    offset,
  );

const NONE = { text: 0, data: 0, class: 0, style: 0, markup: 0, order: 0, ancestors: 0, toast: 0 };

for (const [state, offset] of Object.entries({ following: 1700, 'scrolled away': 500 }))
  test.kernel(`changes elsewhere cause no layout read: ${state}`, async (page) => {
    const { reads, inside } = await readsBeside(page, 'createFollow', offset);
    assert.equal(reads, NONE);
    assert.ok(inside > 0, 'the reads are counted');
  });

test('changes elsewhere cause no layout read: useAnchor', async (page) => {
  assert.equal((await readsBeside(page, 'createAnchor', 500)).reads, NONE);
});

test.run();
