// A long list whose items change. The arrays are made beforehand, as copying them is the app's cost.
import { render } from 'preact';
import { app, drive, everyFrame, expect, indexes, settle, size } from './drive.js';

const UPDATES = 30;
/** Low enough for a million rows to stay within the height that a browser allows, as virtua needs. */
export const ESTIMATE = 20;

/** An item is its own key, and the fraction is how far a streamed one has grown. */
export const keyOf = Math.floor;
export const drawItem = (item) => (
  <div
    key={keyOf(item)}
    class="uneven"
    style={`height:${14 + ((Math.abs(keyOf(item)) * 37) % 13) + (item % 1) * 256}px`}
  >
    {item}
  </div>
);

const shows = (item) =>
  [...app.querySelectorAll('.uneven')].some((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return row.textContent === `${item}` && bottom > 0 && top < 400;
  });

const EDITS = {
  append: (items) => [...items, items.at(-1) + 1],
  prepend: (items) => [items[0] - 1, ...items],
  stream: (items) => items.with(-1, items.at(-1) + 1 / 64),
  cap: (items) => [...items.slice(1), items.at(-1) + 1],
};

/** `List` takes `items`, and `grows`, which is the name of the edit that made them. */
export function driveUpdates(List, goTo) {
  const rest = async () => {
    // A list may go on correcting its jump for a while.
    await new Promise((resolve) => setTimeout(resolve, 250));
    await settle();
  };
  const reset = async () => {
    render(<List items={indexes} />, app);
    await settle();
    goTo(size - 1);
    await rest();
    expect(shows(size - 1), 'the list went to its end');
  };

  const steps = {};
  for (const [name, edit] of Object.entries(EDITS)) {
    let versions;
    steps[name] = {
      async prepare() {
        await reset();
        versions = [indexes];
        while (versions.length <= UPDATES) versions.push(edit(versions.at(-1)));
      },
      work: () =>
        everyFrame(UPDATES, (turn) => render(<List items={versions[turn]} grows={name} />, app)),
      async check() {
        const last = versions.at(-1);
        versions = undefined;
        goTo(last.length - 1);
        await rest();
        expect(shows(last.at(-1)), `the list has the last item after ${name}`);
      },
    };
  }

  const target = (turn) => Math.floor((((turn * 13) % 31) / 31) * size);
  steps.jump = {
    prepare: reset,
    work: () => everyFrame(UPDATES * 2, (frame) => frame % 2 && goTo(target((frame + 1) / 2))),
    async check() {
      await rest();
      expect(shows(target(UPDATES)), 'the list made the last jump');
    },
  };

  drive(() => <List items={indexes} />, { steps, work() {}, check() {} });
}
