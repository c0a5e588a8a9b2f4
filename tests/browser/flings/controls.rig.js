// Two chats that owe nothing to Scrollet, to show what the model fails and what it passes.

const BOX = 'height: 300px; width: 300px; overflow-y: auto; overflow-anchor: none';
const idsFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);
const markup = (ids) =>
  ids.map((id) => `<div data-id="${id}" style="height: 50px"></div>`).join('');

/** Corrects the offset as soon as history lands. */
export function openHastyChat() {
  const scroller = mount(`<div style="${BOX}">${markup(idsFrom(0, 60))}</div>`);
  return {
    scroller,
    addHistory() {
      scroller.insertAdjacentHTML('afterbegin', markup(idsFrom(-20, 20)));
      scroller.scrollTop += 1000;
    },
  };
}

/** `/virtua.js` is served by the test. */
export async function openVirtuaChat() {
  const { VList, createElement, createRoot, flushSync } = await import('/virtua.js');
  const host = mount('<div></div>');
  const root = createRoot(host);
  const draw = (ids) =>
    flushSync(() =>
      root.render(
        createElement(
          VList,
          { shift: true, itemSize: 50, style: { height: 300, width: 300 } },
          ids.map((id) => createElement('div', { key: id, 'data-id': id, style: { height: 50 } })),
        ),
      ),
    );
  draw(idsFrom(0, 60));
  await frames(3);
  return { scroller: host.firstChild, addHistory: () => draw(idsFrom(-20, 80)) };
}
