import { app, drive, everyFrame, expect, settle, size } from './drive.js';

const FRAMES = 180;
const STEP = 60;

export const drawRow = (index) => (
  <div key={index} class="uneven" style={`height:${30 + ((index * 37) % 91)}px`}>
    {index}
  </div>
);

/** Scrolls up from the middle of a virtual list, through rows that have not been measured. */
export function driveUneven(List, goTo) {
  const scroller = () => app.firstElementChild;
  const rows = () => [...app.querySelectorAll('.uneven')];
  const firstShowing = () =>
    Math.min(
      ...rows()
        .filter(
          (row) => row.getBoundingClientRect().bottom > scroller().getBoundingClientRect().top + 1,
        )
        .map((row) => Number(row.textContent)),
    );

  drive(() => <List />, {
    async prepare() {
      goTo(size / 2);
      // A list may go on correcting its jump for a while.
      await new Promise((resolve) => setTimeout(resolve, 400));
      await settle();
      expect(firstShowing() === size / 2, 'the list went to its middle');
    },
    work: () => everyFrame(FRAMES, () => scroller().scrollBy(0, -STEP)),
    check() {
      // The rows are 75px high on average.
      const passed = size / 2 - firstShowing();
      expect(Math.abs(passed - (FRAMES * STEP) / 75) < 8, 'the list scrolled the whole way');
      expect(rows().length < 80, 'few rows are mounted');
    },
  });
}
