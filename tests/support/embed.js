// Markup and a recorder for the tests of the script-tag build.

export const script = '<script src="/dist/embed.js"></script>';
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
