// A chat of 300px in a column with a banner and a composer, and what apps do around it.

import { buildChat, chat, follow, lastRow, row, rows } from './chat.rig.js';

export async function openColumn(start = follow) {
  const shell = mount(`<div style="display:flex;align-items:start">
    <div id="column" style="display:flex;flex-direction:column;height:440px">
      <header id="banner" style="flex:none;height:40px"><time>0</time></header>
      <textarea id="composer" style="flex:none;height:100px;box-sizing:border-box;margin:0"></textarea>
    </div>
    <textarea id="notes" style="height:100px"></textarea>
  </div>`);
  mount('<style>.gone { display: none }</style>');
  buildChat({ wrapper: '', style: 'flex:1;height:auto;min-height:0' });
  shell.querySelector('#banner').after(chat.log);
  await painted(() => start());
}

const layOut = () => document.body.offsetHeight + chat.log.scrollTop;

function resize(box, between, after = box.style.height) {
  box.style.height = between;
  layOut();
  box.style.height = after;
}

/** Changes that leave the offset where it is. */
export const changes = {
  'a dialog closes'() {
    Object.assign(document.body.style, { overflow: 'hidden', paddingRight: '15px' });
    Object.assign(document.body.style, { overflow: '', paddingRight: '' });
  },
  'a tall box gets two attributes'() {
    chat.list.dataset.turn = Math.random();
    chat.list.style.color = chat.list.style.color ? '' : 'teal';
    chat.list.style.outline = chat.list.style.outline ? '' : 'solid';
  },
  'a class comes and goes on a tall box'() {
    chat.list.className = 'still';
    layOut();
    chat.list.removeAttribute('class');
  },
  'a highlight restarts on the last row'() {
    lastRow().classList.toggle('flash');
    layOut();
    lastRow().classList.toggle('flash');
  },
  'a text area in another column sizes itself': () => resize($('#notes'), '0'),
  'a sibling gets two styles'() {
    $('#composer').style.color = `rgb(${Math.random() * 255} 0 0)`;
    $('#composer').style.opacity = Math.random();
  },
  'a clock ticks and the rows are swapped'() {
    $('time').textContent = Math.random();
    chat.list.replaceChildren(...rows(40));
  },
  'the rows are put in another order'() {
    for (const node of [...chat.list.children].reverse()) chat.list.append(node);
  },
  'one row goes and one comes'() {
    chat.list.firstChild.remove();
    chat.list.append(row());
  },
};

function around(takeAway, bringBack) {
  return () => {
    takeAway();
    layOut();
    bringBack();
  };
}

/** Each sets the scene, and returns a change in which the browser pulls the offset in. */
export const regrowths = {
  'the composer collapses and grows back': () => () => resize($('#composer'), 'auto'),
  'the composer loses its height and gets it back': () => () => resize($('#composer'), ''),
  'the composer is sized by its rows'() {
    const composer = Object.assign($('#composer'), { rows: 5 });
    composer.style.height = '';
    return around(
      () => composer.setAttribute('rows', 1),
      () => composer.setAttribute('rows', 6),
    );
  },
  'the composer is sized over two renders': () => async () => {
    $('#composer').style.height = 'auto';
    await Promise.resolve();
    layOut();
    $('#composer').style.height = '100px';
  },
  'the composer shrinks, and then a row comes': () =>
    around(
      () => $('#composer').style.setProperty('height', '30px'),
      () => chat.list.append(row()),
    ),
  'a banner is taken out and put back'() {
    const banner = $('#banner');
    return around(
      () => banner.remove(),
      () => chat.log.before(banner),
    );
  },
  'the last row is hidden and shown': () =>
    around(
      () => lastRow().toggleAttribute('hidden'),
      () => lastRow().toggleAttribute('hidden'),
    ),
  'the last row is hidden by its style, which has its height': () =>
    around(
      () => lastRow().style.setProperty('display', 'none'),
      () => lastRow().style.removeProperty('display'),
    ),
  'a class hides the last row and goes': () =>
    around(
      () => lastRow().classList.add('gone'),
      () => lastRow().classList.remove('gone'),
    ),
  'the last row loses its text and gets it back'() {
    const text = 'Some words to wrap. '.repeat(20);
    Object.assign(lastRow(), { style: 'line-height:1.5', textContent: text });
    return around(
      () => lastRow().replaceChildren(),
      () => lastRow().append(text),
    );
  },
  'a skeleton comes and goes': () =>
    around(
      () => chat.list.replaceChildren(row()),
      () => chat.list.replaceChildren(...rows(50)),
    ),
  'a notice goes and a row with margins comes'() {
    mount('<style>.row { margin: 12px 0 }</style>');
    const notice = chat.log.appendChild(document.createElement('div'));
    notice.style.height = '30px';
    return around(
      () => notice.remove(),
      () => chat.list.append(row()),
    );
  },
  'the pane is moved': () => () => document.body.prepend($('#column')),
};
