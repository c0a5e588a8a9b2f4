import { expect } from './drive.js';

export function checkMarked(rows, showing) {
  const marked = rows.filter((row) => row.dataset.inView === 'true');
  expect(
    marked.length === showing.length && marked[0] === showing[0],
    'the rows on screen, and no others, are marked',
  );
}

export function checkEntered(entered, rows, showing) {
  const passed = rows.slice(0, rows.indexOf(showing.at(-1)));
  expect(
    passed.every((_, index) => entered.has(index)) && entered.size <= passed.length + 1,
    'every waypoint passed, and no other, was entered',
  );
}

export function checkMounted(rows, showing) {
  expect(
    showing.every((row) => row.querySelector('article')),
    'the rows on screen have content',
  );
  expect(!rows.at(-1).querySelector('article'), 'the last row has none');
}

export async function checkLoaded(rows, showing) {
  const hasLoaded = (row) => row.querySelector('img')?.naturalWidth;
  const deadline = Date.now() + 20_000;
  while (!showing.every(hasLoaded) && Date.now() < deadline)
    await new Promise(requestAnimationFrame);
  expect(showing.every(hasLoaded), 'the images on screen have loaded');
  expect(!hasLoaded(rows.at(-1)), 'the last image has not');
}
