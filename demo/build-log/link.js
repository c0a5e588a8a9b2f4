import { signal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { lineCount, openStepOf, rows } from './steps.js';

function linkInAddress() {
  const [, digits] = /^#L([1-9]\d{0,8})$/.exec(location.hash) ?? [];
  return digits && { number: Number(digits), view: 0.5 };
}

/** The line that the address names, and where to show it. */
export const link = signal(linkInAddress());

addEventListener('hashchange', () => {
  link.value = linkInAddress();
});

export function linkTo(number, view) {
  history.replaceState(null, '', `#L${number}`);
  link.value = { number, view };
}

/** Goes to the linked line. Until it has arrived the log is followed, and leaving the end gives up. */
export function useLinkedLine(follow, list) {
  const wanted = link.value;
  const hasArrived = wanted?.number <= lineCount.value;

  useLayoutEffect(() => {
    if (!wanted || (wanted.wasAwaited && !follow.current.following.value)) return;
    if (!hasArrived) {
      wanted.wasAwaited = true;
      follow.current.scrollToEnd();
      return;
    }
    openStepOf(wanted.number);
    const index = rows.value.findIndex(({ number }) => number === wanted.number);
    list.current.scrollToIndex(index, { view: wanted.view }).then(follow.current.release);
  }, [wanted, hasArrived]);
}
