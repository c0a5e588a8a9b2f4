import { throwLater } from '../../../../pool/guard.js';

/** In milliseconds: the work of one task, and the rest between two runs. */
const SLICE = 8;
const REST = 200;

export interface Pacer {
  /** Has the job run once more. */
  request(): void;
  /** Has it catch up with no rest and in one task. */
  hurry(): void;
}

/**
 * Firefox looks for a link's text only until the page has loaded. Unlike a timer, the error of an
 * image with no source keeps the page loading, and is not slowed in a background tab.
 */
function nextTask(): Promise<unknown> {
  return new Promise((onerror) => Object.assign(new Image(), { onerror, src: '' }));
}

/** Runs a job in short tasks, which may end wherever it yields. */
export function createPacer(job: () => Iterable<void>): Pacer {
  let isWanted = false;
  let isBusy = false;
  let isHurried = false;
  let endRest: (() => void) | undefined;

  const run = async (): Promise<void> => {
    await nextTask();
    isWanted = false;
    let start = performance.now();
    for (const _ of job()) {
      if (isHurried || performance.now() - start < SLICE) continue;
      await nextTask();
      start = performance.now();
    }
  };

  return {
    async request() {
      isWanted = true;
      if (isBusy) return;
      isBusy = true;
      while (isWanted) {
        await run().catch(throwLater);
        isHurried &&= isWanted;
        if (isHurried) continue;
        await new Promise<void>((done) => {
          endRest = done;
          setTimeout(done, REST);
        });
      }
      isBusy = false;
    },
    hurry() {
      isHurried = true;
      endRest?.();
    },
  };
}
