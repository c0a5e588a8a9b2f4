// Markup and a recorder for the tests of the script-tag build.

export const script = '<script src="/dist/embed.js"></script>';
export const features = [
  'follow',
  'in-view',
  'dwell',
  'lazy-image',
  'reveal',
  'load-more',
  'restore',
  'scrollspy',
];
export const scriptsFor = (...names) =>
  names.map((name) => `<script src="/dist/embed/${name}.js"></script>`).join('');
export const gap = '<div style="height: 3000px"></div>';

export const box = (id, attributes = '') =>
  `<div id="${id}" ${attributes} style="height: 100px">${id}</div>`;

export const rows = (count) => '<p style="height: 40px; margin: 0">Row</p>'.repeat(count);

/** Runs in the page: lists each event that reaches the window in `events`, as "id name value". */
export function recordEvents() {
  window.events = [];
  const names = 'following unread visible seen status loading error done';
  for (const name of `${names} dwell-start dwell-end enter leave`.split(' ')) {
    addEventListener(`scrollet:${name}`, (event) => {
      events.push([event.composedPath()[0].id, name, event.detail.value].join(' ').trim());
    });
  }
}

export const heard = (page, event) => page.until((event) => events.includes(event), event);

export const everything = `
  <div id="log" class="log" data-scrollet-follow data-scrollet-restore data-scrollet-scrollspy>${'<p>Row</p>'.repeat(30)}</div>
  <div id="a" data-scrollet-in-view data-scrollet-dwell data-scrollet-dwell-delay="1">A</div>
  <div id="reveal" data-scrollet-reveal data-scrollet-initial="false" data-scrollet-duration="1">B</div>
  <img id="image" alt="" width="9" height="9" data-scrollet-lazy-image data-scrollet-src="/image/a">
  <div id="more" data-scrollet-load-more>More</div>`;
export const logStyle = '.log { height: 100px; overflow: auto }';

/** Runs in the page before the embed. */
export function endTheFeed() {
  addEventListener('scrollet:load-more', ({ detail }) => detail.waitUntil(Promise.resolve(false)));
}

/** Runs in the page: resolves once every feature in `everything` has done its work. */
export async function allWork() {
  const wanted = ['a visible true', 'a seen true', 'reveal enter', 'image status loaded'];
  while (![...wanted, 'more done true'].every((event) => events.includes(event))) await frame();
  const log = (window.scope ?? document).querySelector('#log');
  log.append(...[...log.children].map((row) => row.cloneNode(true)));
  await settle(log);
  return log.scrollTop > 0 && log.scrollHeight - log.scrollTop - log.clientHeight < 1;
}
