import { useFollow } from 'scrollet';
import { messages } from '../shared/chat.jsx';
import { app, drive, expect, settle } from '../shared/drive.js';

const FRAMES = 60;
const CELLS = 20;
const query = new URLSearchParams(location.search);
// Every page has the same boxes, so that only the library differs.
const BOXES = 50;
const chats = Number(query.get('chats'));
const logs = () => [...app.querySelectorAll('.log')];
const gapOf = (log) => log.scrollHeight - log.clientHeight - log.scrollTop;

function Box({ isChat }) {
  const chat = useFollow();
  return (
    <div ref={isChat ? chat.ref : undefined} class="log">
      {messages()}
    </div>
  );
}

const Page = () => (
  <>
    <table style="width: 600px; table-layout: fixed">
      <tbody>
        {Array.from({ length: CELLS }, (_, index) => (
          <tr key={index}>
            <td>0</td>
          </tr>
        ))}
      </tbody>
    </table>
    {Array.from({ length: BOXES }, (_, index) => (
      <Box key={index} isChat={index < chats} />
    ))}
  </>
);

/** Changes each cell in a task of its own, as messages from a socket would. */
function changeCells(cells, text) {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = ({ data: index }) => {
      cells[index].textContent = text;
      if (index === CELLS - 1) resolve();
    };
    for (const index of cells.keys()) port2.postMessage(index);
  });
}

drive(() => <Page />, {
  async prepare() {
    if (query.has('away')) for (const log of logs()) log.scrollTop = 300;
    await settle();
  },
  async work() {
    const cells = [...app.querySelectorAll('td')];
    for (let frame = 1; frame <= FRAMES; frame++) {
      await changeCells(cells, frame);
      await new Promise(requestAnimationFrame);
    }
  },
  check() {
    const isInPlace = (log) => (query.has('away') ? log.scrollTop === 300 : gapOf(log) <= 1);
    expect(logs().slice(0, chats).every(isInPlace), 'every chat stayed where it was');
  },
});
