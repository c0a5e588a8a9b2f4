import { useRef } from 'preact/hooks';
import { Follow, VirtualList } from 'scrollet';
import { fullText, stickyHeaders } from 'scrollet/extras';
import { link, linkTo, useLinkedLine } from './link.js';
import { rows } from './steps.js';

function Step({ text, lines, isOpen }) {
  return (
    <button
      type="button"
      class="step"
      aria-expanded={isOpen.value}
      data-count={`${lines.value.length.toLocaleString('en')} lines`}
      onClick={() => {
        isOpen.value = !isOpen.value;
      }}
    >
      {text}
    </button>
  );
}

function Line({ number, text }) {
  function choose(event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    linkTo(number, 'nearest');
  }

  return (
    <div
      class="line"
      data-warning={text.startsWith('warning') || undefined}
      aria-current={link.value?.number === number || undefined}
    >
      {/* biome-ignore lint/a11y/useAnchorContent: CSS draws the number, to keep it from find and copy */}
      <a
        href={`#L${number}`}
        data-number={number}
        aria-label={`Line ${number}`}
        tabIndex={-1}
        onClick={choose}
      />
      <span>{text}</span>
    </div>
  );
}

const isStep = (row) => 'lines' in row;
const drawRow = (row) => (isStep(row) ? <Step {...row} /> : <Line {...row} />);

export function Log() {
  const follow = useRef();
  const list = useRef();
  useLinkedLine(follow, list);

  return (
    <Follow class="build-log" aria-label="Build output" aria-live="off" storeRef={follow}>
      <VirtualList
        extras={[stickyHeaders, fullText]}
        items={rows}
        getKey={(row) => row.key}
        getText={(row) => row.text}
        isHeader={isStep}
        estimate={22}
        storeRef={list}
      >
        {drawRow}
      </VirtualList>
    </Follow>
  );
}
