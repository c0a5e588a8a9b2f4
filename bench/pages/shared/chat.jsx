import { app, drive, everyFrame, expect, indexes, settle } from './drive.js';

const FRAMES = 90;

export const messages = () =>
  indexes.map((index) => (
    <p key={index} class="message">
      Message {index}
    </p>
  ));

/** Streams a line a frame into the last row, past Preact, so that any render is the library's. */
export function driveChat(Chat) {
  const readerIsAway = new URLSearchParams(location.search).has('away');
  const log = () => app.firstElementChild;
  const gap = () => log().scrollHeight - log().clientHeight - log().scrollTop;
  let answer;
  let offset;
  let height;

  drive(() => <Chat />, {
    async prepare() {
      await settle();
      expect(gap() <= 1, 'the chat opened at its end');
      answer = [...log().querySelectorAll('.message')].at(-1).firstChild;
      if (readerIsAway) log().scrollTop = Math.round(log().scrollTop / 2);
      offset = log().scrollTop;
      height = log().scrollHeight;
    },
    work: () => everyFrame(FRAMES, (frame) => answer.appendData(`\nLine ${frame}`)),
    check() {
      expect(log().scrollHeight >= height + FRAMES * 20, 'the answer grew');
      if (readerIsAway) expect(log().scrollTop === offset, 'the reader was left in place');
      else expect(gap() <= 1, 'the chat ended pinned');
    },
  });
}
