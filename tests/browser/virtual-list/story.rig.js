// Plays the steps of a story on a chat, plain or virtual, and says what is wrong after each.
import { app, enter, follows, left, rowFor, set, topFor } from '../places/named-chat.rig.js';

let serial;
let sheet;
/** The row that was at the top when the view last moved. */
let reading;
/** The keys that were appended while the reader was away, or nothing if no count is the right one. */
let unread;
/** The key of the last question. */
let turn;
/** Following resumes within the tolerance, and the view stays there until the end moves. */
let allowedGap;

const fresh = (count, height) =>
  Array.from({ length: count }, () => ({ key: `${serial++}`, height }));
const log = () => $('#log');
const indexAt = (rows, share) => Math.min(Math.floor(share * rows.length), rows.length - 1);

function inView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  const view = log().getBoundingClientRect();
  return bottom > view.top + 1.5 && top < view.bottom - 1.5;
}

const shownKeys = () =>
  [...log().querySelectorAll('[data-row]')].filter(inView).map((row) => row.dataset.row);

export async function beginStory({ virtual, count, style = '' }) {
  serial = 0;
  sheet?.ownerNode.remove();
  sheet = document.head.appendChild(document.createElement('style')).sheet;
  const rows = fresh(count).map(({ key }) => ({ key, height: 30 + ((key * 37) % 91) }));
  await enter({ virtual, rows, style });
  app.host.hidden = false;
  turn = undefined;
  allowedGap = 2;
  unread = new Set();
  await frames(2);
}

/** Half of all edits aim at the rows around the view, where they matter most. */
function pick(rows, { at, near }) {
  const top = rows.findIndex(({ key }) => key === reading);
  if (!near || top < 0) return indexAt(rows, at);
  return Math.max(Math.min(top + Math.round(at * 12) - 5, rows.length - 1), 0);
}

/** Makes the edits in one task. Returns the keys of the rows that were taken out or moved. */
function edit(list) {
  let { rows } = app.props;
  const touched = [];
  const addRule = (rule) => sheet.insertRule(rule, sheet.cssRules.length);
  for (const step of list) {
    const { type, count, height } = step;
    const index = pick(rows, step);
    // Among the last rows that were read, one that goes cannot be told from one that is replaced.
    const isNearNews = (from, length) => from + length > rows.length - (unread?.size ?? 0) - 4;
    if (type === 'append') {
      const added = fresh(count, height);
      for (const { key } of added) unread?.add(key);
      rows = [...rows, ...added];
    } else if (type === 'prepend') rows = [...fresh(count, height), ...rows];
    else if (type === 'remove' && rows.length > count) {
      const gone = rows.slice(index, index + count).map(({ key }) => key);
      if (isNearNews(index, count) && !gone.every((key) => unread?.delete(key))) unread = undefined;
      touched.push(...gone);
      rows = rows.toSpliced(index, count);
    } else if (type === 'move') {
      const to = indexAt(rows, step.to);
      if (isNearNews(Math.max(index, to), 1)) unread = undefined;
      touched.push(rows[index].key);
      rows = rows.toSpliced(index, 1).toSpliced(to, 0, rows[index]);
    } else if (type === 'grow') rows = rows.with(index, { ...rows[index], height });
    else if (type === 'load') {
      const row = `[data-row="${rows[index].key}"]`;
      addRule(`${app.props.virtual ? `${row} > *` : row} { height: ${height}px !important }`);
    } else if (type === 'resize') addRule(`#log { height: ${height + 150}px !important }`);
  }
  if (rows !== app.props.rows) set({ rows });
  return touched;
}

function faultInState() {
  if ([...log().querySelectorAll('[data-virtual] > :not([data-row])')].some(inView))
    return 'a spacer shows';
  if (follows() && left() > allowedGap) return `following, ${left()}px from the end`;
}

/** Signals are published a frame after a resize. */
async function faultAtRest() {
  await painted();
  if (follows()) unread = new Set();
  const count = app.store.unread.value;
  if (unread && count !== unread.size) return `unread is ${count}, not ${unread.size}`;
  return faultInState();
}

async function playChange(act) {
  const wasFollowing = follows();
  const tops = new Map(shownKeys().map((key) => [key, topFor(key)]));
  const [top] = tops.keys();
  if (!tops.has(reading)) reading = top;
  const touched = await act();

  const faultInHold = () => {
    if (wasFollowing) return !turn && !follows() && 'following ended';
    const isAtAnEnd = log().scrollTop < 1 || left() < 2;
    // Rows that trade places in the view leave it as it is, which holds none of them.
    const mayTrade = touched.some((key) => tops.has(key) && rowFor(key) && inView(rowFor(key)));
    const stayed = [...tops.keys()].filter((key) => !touched.includes(key));
    // The space under a question goes with it.
    if (isAtAnEnd || mayTrade || touched.includes(turn) || !stayed.length) return;
    // A renderer may sort plain rows by moving any of them, so which one was sorted is not known.
    const isUnclear = !app.props.virtual && touched.some(rowFor);
    const hasFirstChoice = !isUnclear && [reading, top].every((key) => stayed.includes(key));
    const candidates = hasFirstChoice ? [reading, top] : stayed;
    const moves = candidates.map((key) => topFor(key) - tops.get(key));
    if (!moves.some((move) => Math.abs(move) <= 1.5)) return `rows ${candidates} moved by ${moves}`;
    reading = candidates[moves.findIndex((move) => Math.abs(move) <= 1.5)];
  };
  // A turn whose answer has filled the view lets go, which may be published a frame later.
  const painting = faultInHold() || (!turn && faultInState());
  if (wasFollowing && turn) unread = undefined;
  return painting || (await faultAtRest()) || faultInHold();
}

export async function faultAfterMove() {
  allowedGap = 42;
  const fault = await faultAtRest();
  allowedGap = follows() ? left() + 2 : 2;
  [reading] = shownKeys();
  return fault;
}

const STEPS = {
  change: ({ list }) => playChange(() => painted(() => edit(list))),

  hide: ({ list }) =>
    playChange(async () => {
      await painted(() => Object.assign(app.host, { hidden: true }));
      const touched = await painted(() => edit(list));
      await painted(() => Object.assign(app.host, { hidden: false }));
      return touched;
    }),

  async scroll({ to }) {
    const offset = Math.round(to * (log().scrollHeight - log().clientHeight));
    log().scrollTop = offset;
    await painted();
    if (!to && log().scrollTop > 1) return `a scroll to the top ended at ${log().scrollTop}`;
    if (to === 1 && left() > 2) return `a scroll to the end ended ${left()}px from it`;
    return faultAfterMove();
  },

  /** A jump by key or by index, with edits in the same task. */
  async jump({ at, list, byIndex }) {
    let key;
    await painted(() => {
      edit(list);
      if (follows()) unread = list.length ? undefined : new Set();
      const index = indexAt(app.props.rows, at);
      ({ key } = app.props.rows[index]);
      if (byIndex && app.props.virtual) app.list.scrollToIndex(index);
      else app.store.scrollToRow(key);
    });
    const top = topFor(key);
    if (!(Math.abs(top) <= 1.5 || (top > 0 && left() <= 2))) return `row ${key} landed at ${top}`;
    return faultAfterMove();
  },

  async end({ list }) {
    await painted(() => {
      app.store.scrollToEnd();
      edit(list);
    });
    return (await faultAfterMove()) || (!follows() && !turn && 'the end is not followed');
  },

  async turn({ height }) {
    const [question] = fresh(1, height);
    await painted(() => {
      app.store.startTurn(question.key, { behavior: 'instant' });
      set({ rows: [...app.props.rows, question] });
    });
    turn = question.key;
    unread = undefined;
    await settle('#log');
    const top = topFor(question.key);
    return Math.abs(top) <= 1.5 ? faultAfterMove() : `the question is at ${top}`;
  },
};

/** What is wrong after a step, if anything. */
export const playStep = (step) => STEPS[step.type](step);
