// Two equal chats over a composer that sizes itself, of which only the first has the library.

import { nestRows, openFrame } from '../shared/surroundings.rig.js';
import { gap, row, rows, topOf } from './chat.rig.js';

function build(parent, { nesting, scale }) {
  const column = parent.appendChild(document.createElement('div'));
  column.style.cssText = `display:inline-flex;flex-direction:column;vertical-align:top;width:180px;height:240px;scale:${scale};transform-origin:0 0`;
  column.innerHTML =
    '<div style="flex:1;min-height:0;overflow:auto"></div><div style="flex:none;height:20px"></div>';
  const twin = { log: column.firstChild, composer: column.lastChild };
  nestRows(nesting, twin);
  twin.list.append(...rows(40));
  return twin;
}

const pick = ({ list }, at) => list.children[Math.floor(at * (list.children.length - 1))];

const changes = {
  append: ({ list }, { height }) => list.append(row(height)),
  prepend: ({ list }, { height }) => list.prepend(row(height)),
  grow: (twin, { at, height }) => pick(twin, at).style.setProperty('height', `${height}px`),
  remove: (twin, { at }) => pick(twin, at).remove(),
  composer({ composer }, { height }) {
    composer.style.height = '0';
    composer.scrollHeight;
    composer.style.height = `${height}px`;
  },
  scroll: ({ log }, { at }) => log.scrollTo(0, at * (log.scrollHeight - log.clientHeight)),
};

const reading = ({ log, list }) =>
  [...list.children].find((node) => node.getBoundingClientRect().bottom > topOf(log) + 2);

async function faultIn(twins, store, step) {
  const [ours, bare] = twins;
  // Each step is judged from the same start.
  bare.log.scrollTop = ours.log.scrollTop;
  await painted();
  const followed = store.following?.value && gap(ours.log) <= 1;
  const marks = twins.map(reading).map((node) => [node, topOf(node)]);
  await painted(() => twins.map((twin) => changes[step.type](twin, step)));
  if (step.type === 'scroll')
    return Math.abs(ours.log.scrollTop - bare.log.scrollTop) > 1 && 'the scroll was undone';
  if (followed)
    return (gap(ours.log) > 1 || !store.following.value) && `${gap(ours.log)}px from the end`;
  if (store.following?.value || !marks[0][0].isConnected) return;
  const [drift, native] = marks.map(([node, top]) => Math.abs(topOf(node) - top));
  return drift > native + 1.25 && `the row moved ${drift}px, and its twin ${native}px`;
}

/** Resolves to the first way in which the library did worse than its twin. */
export async function playTwins(keeper, surroundings, steps) {
  document.body.replaceChildren();
  const { body } = (surroundings.framed ? await openFrame() : window).document;
  const twins = [build(body, surroundings), build(body, surroundings)];
  const store = core[keeper]();
  store.ref(twins[0].log);
  try {
    for (const step of steps) {
      const fault = await faultIn(twins, store, step);
      if (fault) return `${fault} after ${JSON.stringify(step)}`;
    }
  } finally {
    store.ref(null);
  }
}
