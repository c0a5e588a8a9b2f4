import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { countLayoutReads } from '../../support/snippets.js';
import { openFrame } from '../shared/surroundings.rig.js';
import { buildChat, chat, follow, gap, isFollowing, lastRow, row } from './chat.rig.js';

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

test.kernel('edits elsewhere are looked at once, however many chats there are', async (page) => {
  const [one, many] = await page.run(async () => {
    const cell = mount('<p>0</p>');
    let calls = 0;
    for (const name of ['contains', 'getRootNode']) {
      const native = Node.prototype[name];
      Node.prototype[name] = function (...given) {
        calls++;
        return native.apply(this, given);
      };
    }
    const edits = {
      text: () => cell.replaceChildren('1'),
      data: () => cell.firstChild.appendData('.'),
      class: () => cell.classList.toggle('up'),
      style: () => cell.style.setProperty('opacity', Math.random()),
      variable: () => cell.style.setProperty('--share', Math.random()),
    };
    const countWith = async (added) => {
      for (let count = 0; count < added; count++) follow({}, buildChat().log);
      await frames(5);
      const counts = {};
      for (const [name, edit] of Object.entries(edits)) {
        calls = 0;
        await Promise.resolve(edit());
        counts[name] = calls;
      }
      return counts;
    };
    return [await countWith(1), await countWith(9)];
  });
  assert.ok(many.variable > one.variable, 'each chat asks whether it inherits a variable');
  assert.equal({ ...many, variable: 0 }, { ...one, variable: 0 });
});

/** Each attaches a follower to a chat that the top page's observer would not hear of. */
const homes = {
  "in a frame's shadow root": async () => {
    const { document: page } = await openFrame();
    const host = page.body.appendChild(page.createElement('div'));
    host.attachShadow({ mode: 'open' }).append(buildChat().log);
    follow();
  },
  'attached while it was template content': () => {
    document.createElement('template').content.append(buildChat().log);
    follow();
    document.body.append(chat.log);
  },
};

for (const [name, attach] of Object.entries(homes))
  test.kernel(`rows that go and come back are heard of: ${name}`, async (page) => {
    await page.run(attach);
    const seen = await page.run(async () => {
      await frames(5);
      await painted(() => {
        const last = lastRow();
        last.remove();
        chat.log.scrollHeight;
        chat.list.append(last, row());
      });
      await frames(2);
      return [isFollowing(), Math.round(gap())];
    });
    assert.equal(seen, [true, 0]);
  });

test.run();
