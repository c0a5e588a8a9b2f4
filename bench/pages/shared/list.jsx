import { app, drive, everyFrame, expect, indexes } from './drive.js';

const FRAMES = 60;
const STEP = 150;

/** Scrolls the page over a list of `Row`s. `check` is given the rows, and those now on screen. */
export function driveList(Row, check) {
  drive(() => indexes.map((index) => <Row key={index} index={index} />), {
    work: () => everyFrame(FRAMES, (frame) => scrollTo(0, frame * STEP)),
    check() {
      expect(scrollY === FRAMES * STEP, 'the page scrolled the whole way');
      const rows = [...app.children];
      const showing = rows.filter((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        return bottom >= 0 && top <= innerHeight;
      });
      expect(showing.length, 'rows are on screen');
      return check?.(rows, showing);
    },
  });
}
