// A followed log of 10,000 lines, through which `size` keys pass.
import { signal } from '@preact/signals';
import { Follow, VirtualList } from 'scrollet';
import { app, drive, everyFrame, expect, size } from '../shared/drive.js';
import { drawItem, keyOf } from '../shared/updates.jsx';

const LINES = 10_000;
const BURST = 1000;
const linesFrom = (first) => ({ length: LINES, at: (index) => first + index });
const lines = signal(linesFrom(0));

drive(
  () => (
    <Follow class="log">
      <VirtualList items={lines} getKey={keyOf}>
        {drawItem}
      </VirtualList>
    </Follow>
  ),
  {
    work: () =>
      everyFrame(size / BURST, (turn) => {
        lines.value = linesFrom(turn * BURST);
      }),
    check: () => expect(app.textContent.endsWith(size + LINES - 1), 'the last line shows'),
  },
);
