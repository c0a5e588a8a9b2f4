import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { Follow, VirtualList } from 'scrollet';
import { places } from 'scrollet/extras';

const LINES = [
  'The vents are open.',
  'The orchids were watered, and two of them moved to the shade.',
  'All quiet.',
  'The pump in the lily pond stopped overnight. It runs again now, and its filter has been cleaned.',
  'Seeds are in.',
];

const messageFor = (number) => ({
  number,
  from: number % 3 ? 'guide' : 'reader',
  text: LINES[((number * number) % 13) % LINES.length],
});

const numberOf = (message) => message.number;

function drawMessage({ number, from, text }) {
  return (
    <div class="bubble" data-from={from}>
      <b>{number.toLocaleString('en')}</b> {text}
    </div>
  );
}

const ARCHIVE = Array.from({ length: 100_000 }, (_, index) => messageFor(index + 1));

export function Archive() {
  const messages = useSignal(ARCHIVE);
  const follow = useRef();

  function add() {
    messages.value = [...messages.value, messageFor(messages.value.length + 1)];
  }

  return (
    <div class="panel">
      <Follow
        class="archive"
        aria-label="Archive"
        aria-live="off"
        storeRef={follow}
        extras={[places]}
      >
        <VirtualList items={messages} getKey={numberOf} estimate={60}>
          {drawMessage}
        </VirtualList>
      </Follow>
      <div class="toolbar">
        <button type="button" onClick={() => follow.current.scrollToRow(31_234)}>
          Go to 31,234
        </button>
        <button type="button" onClick={add}>
          Add a message
        </button>
        <span class="note">{messages.value.length.toLocaleString('en')} messages</span>
      </div>
    </div>
  );
}
