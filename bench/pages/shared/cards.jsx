import { app, drive, everyFrame, expect, settle, size } from './drive.js';

const FRAMES = 180;
const STEP = 60;
const COLUMNS = 5;
/** With its gap. The peer's cards must all be of one height. */
const LINE = 160;

export const drawCard = (index) => (
  <div class="card">
    <b>{index}</b>
    <p>A product</p>
  </div>
);

/** Scrolls up from the middle of a grid, through cards that have not been measured. */
export function driveCards(Grid, goTo) {
  const scroller = () => app.firstElementChild;
  const cards = () => [...app.querySelectorAll('.card')];
  const showing = () => {
    const view = scroller().getBoundingClientRect();
    const shows = ({ top, bottom }) => bottom > view.top + 1 && top < view.bottom - 1;
    return cards()
      .filter((card) => shows(card.getBoundingClientRect()))
      .map((card) => Number(card.firstChild.textContent));
  };

  drive(() => <Grid />, {
    async prepare() {
      goTo(size / 2);
      // A list may go on correcting its jump for a while.
      await new Promise((resolve) => setTimeout(resolve, 400));
      await settle();
      expect(showing()[0] === size / 2, 'the grid went to its middle');
    },
    work: () => everyFrame(FRAMES, () => scroller().scrollBy(0, -STEP)),
    check() {
      const lines = (size / 2 - showing()[0]) / COLUMNS;
      expect(Math.abs(lines - (FRAMES * STEP) / LINE) <= 1, 'the grid scrolled the whole way');
      expect(showing().length >= 3 * COLUMNS, 'cards fill the view');
      expect(cards().length < 80, 'few cards are mounted');
    },
  });
}
