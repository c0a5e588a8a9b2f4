// Plays steps on the chat rig, and says what the first painted frame to go wrong got wrong.

import { chat, gap, isFollowing, openChat, readingRow, rows, topOf } from './chat.rig.js';

const pick = (share) => chat.list.children[Math.floor(share * (chat.list.children.length - 1))];

const changes = {
  append: ({ count, height }) => chat.list.append(...rows(count, height)),
  prepend: ({ count, height }) => chat.list.prepend(...rows(count, height)),
  remove: ({ at, count }) => {
    for (let index = 0; index < count; index++) pick(at)?.remove();
  },
  grow: ({ at, height }) => pick(at)?.style.setProperty('height', `${height}px`),
  resize: ({ height }) => chat.log.style.setProperty('height', `${150 + height}px`),
};

const applyAll = (list) => {
  for (const change of list) changes[change.type](change);
};
const span = () => chat.log.scrollHeight - chat.log.clientHeight;
const offset = () => span() - gap();
const left = () => (chat.options.edge === 'top' ? offset() : gap());

let reading;

/** Takes note of the row being read. While that is the same row, small errors add up. */
function look(afresh) {
  const node = readingRow();
  if (afresh || node !== reading?.node) reading = node && { node, top: topOf(node) };
}

function judgeChange(wasFollowing, leftBefore) {
  if (wasFollowing) {
    if (!isFollowing()) return 'released by a change';
    // A reader who came back to within the tolerance is not pulled along until the end moves.
    return left() > 1 && Math.abs(left() - leftBefore) > 1 && `${left()}px from the end`;
  }
  if (isFollowing()) return left() > 1 && `resumed ${left()}px from the end`;
  if (!reading.node.isConnected) return look(true);
  const drift = topOf(reading.node) - reading.top;
  // At either end there may be no room left to hold the row. The ends are rounded.
  const blocked = (drift < 0 ? offset() : gap()) < 2;
  if (Math.abs(drift) > 1 && !blocked) return `the row moved ${drift}px`;
  look(Math.abs(drift) > 1);
}

/** Call after the reader has scrolled. */
export function judgeScroll() {
  look(true);
  if (left() > 41 && isFollowing()) return 'still following';
  return left() < 1 && !isFollowing() && 'not following at the end';
}

async function play({ type, list, to }) {
  const wasFollowing = isFollowing();
  const leftBefore = left();
  if (type === 'scroll') {
    await painted(() => chat.log.scrollBy(0, to * span() - offset()));
    await painted();
    return judgeScroll();
  }
  if (type === 'hide') {
    await painted(() => document.body.toggleAttribute('hidden'));
    await painted(() => applyAll(list));
    await painted(() => document.body.toggleAttribute('hidden'));
  } else await painted(() => applyAll(list));
  // A change of state during a resize is published in the next frame.
  if (!wasFollowing && left() < 1) await painted();
  return judgeChange(wasFollowing, leftBefore);
}

export async function playSteps(steps) {
  for (const step of steps) {
    const fault = await play(step);
    if (fault) return `${fault} after ${JSON.stringify(step)}`;
  }
}

export async function reopenChat({ edge, ...layout }) {
  chat.store?.ref(null);
  chat.log?.remove();
  await openChat(layout, { edge });
}
