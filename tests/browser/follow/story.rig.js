// One story of an app's scrolls and page changes, played on two equal pages in frames. Only the first
// has the library.

import { openFrame } from '../shared/surroundings.rig.js';
import { row, rows } from './chat.rig.js';

async function build(isPage) {
  const { document: page } = await openFrame();
  page.body.innerHTML = `<time style="position:fixed">0</time>
    <div id="pane" style="${isPage ? '' : 'display:flex;flex-direction:column;height:280px'}">
      <div id="log" style="${isPage ? '' : 'flex:1;min-height:0;overflow:auto'}"><main></main></div>
      <div id="composer" style="flex:none;height:40px"></div>
    </div>`;
  const $ = (selector) => page.querySelector(selector);
  $('main').append(...rows(40));
  return { $, body: page.body, list: $('main'), log: isPage ? page.documentElement : $('#log') };
}

const pick = ({ list }, at) => list.children[Math.floor(at * (list.children.length - 1))];

/** None of them shifts a row that is there, so the twins can be compared by their offsets. */
const changes = {
  tick: ({ $ }) => $('time').replaceChildren(Math.random()),
  dialog({ body }) {
    const isOpen = !body.style.paddingRight;
    body.style.paddingRight = isOpen ? '15px' : '';
    body.style.background = isOpen ? 'silver' : '';
  },
  attributes({ list }) {
    list.toggleAttribute('data-busy');
    list.classList.toggle('dim');
  },
  flash(twin, at) {
    for (const box of [pick(twin, at), twin.list, twin.body]) box.classList.toggle('flash');
    twin.log.scrollTop;
    for (const box of [pick(twin, at), twin.list, twin.body]) box.classList.toggle('flash');
  },
  append: ({ list }) => list.append(row(37)),
  grow({ list }) {
    list.lastChild.style.height = `${Number.parseFloat(list.lastChild.style.height) + 23}px`;
  },
  edit: (twin, at) => pick(twin, at).replaceChildren('Edited'),
  composer({ $ }) {
    $('#composer').style.height = `${Number.parseFloat($('#composer').style.height) + 1}px`;
    $('#composer').style.opacity = Math.random();
  },
};

const scrolls = {
  to: ({ log }, at) => log.scrollTo(0, Math.round(at * 1500)),
  back: ({ log }, at) => log.scrollBy(0, -3 - Math.round(at * 20) * 4),
  intoView: (twin, at) => pick(twin, at * 0.7).scrollIntoView({ block: 'nearest' }),
  top: ({ log }) => log.scrollTo(0, 0),
};

/** Resolves to the first scroll that did not land as its twin did. */
export async function playStory(keeper, isPage, story) {
  document.body.replaceChildren();
  const twins = [await build(isPage), await build(isPage)];
  const [ours, bare] = twins;
  const store = core[keeper]();
  store.ref(ours.log);
  try {
    for (const step of story) {
      await painted(() => step.fromEnd && ours.log.scrollTo(0, 1e5));
      await painted(() => bare.log.scrollTo(0, ours.log.scrollTop));
      const start = ours.log.scrollTop;
      await painted(() => {
        for (const twin of twins) {
          for (const name of step.before) changes[name](twin, step.at);
          scrolls[step.scroll](twin, step.at);
          for (const name of step.after) changes[name](twin, step.at);
        }
      });
      await painted();
      const [landed, wanted] = twins.map(({ log }) => log.scrollTop);
      if (wanted !== start && Math.abs(landed - wanted) > 1)
        return `at ${landed}, not ${wanted}, after ${JSON.stringify(step)}`;
    }
  } finally {
    store.ref(null);
  }
}
