// What real apps put around a scroller and its rows.

import { chat } from '../follow/chat.rig.js';

/** Resolves to the window of a same-origin frame of 400 by 300 pixels that has no library. */
export async function openFrame() {
  const element = document.createElement('iframe');
  element.style.cssText = 'display:block;width:400px;height:300px;border:0';
  element.srcdoc = '<!doctype html><style>body { margin: 0 }</style>';
  await new Promise((resolve) => {
    element.onload = resolve;
    document.body.append(element);
  });
  return element.contentWindow;
}

export const NESTINGS = {
  'no wrapper': '',
  'a full-height wrapper': '<div id="list" style="height:100%"></div>',
  'three columns': `<div style="display:flex"><nav style="width:60px">Left</nav>
    <div id="list" style="flex:1"></div><aside style="width:60px">Right</aside></div>`,
  'nested wrappers': `<h2>Today</h2><div style="min-height:100%"><div style="display:contents">
    <div id="list"></div></div></div>`,
  'a grid': '<div id="list" style="display:grid;gap:4px"></div>',
  'a table body': '<table style="width:100%"><tbody id="list"></tbody></table>',
};

/** Gives a chat's scroller this markup, and makes the list in it the rows' parent. */
export function nestRows(name, target = chat) {
  target.log.innerHTML = NESTINGS[name];
  target.list = target.log.querySelector('#list') ?? target.log;
}
