import { guard } from '../../pool/guard.js';
import type { Place } from './place.js';

/** At rest is when no other place has come for this long, as not every browser has `scrollend`. */
const REST_TIME = 150;

export interface Saver<Saved = Place> {
  /** Hands a new place to the callback once the view has rested there. */
  offer(place: Saved | undefined, onPlace: (place: Saved) => void): void;
  /** Hands over at once a place that is still due. */
  flush(): void;
  /** Whether this JSON is of the place that was last handed over. */
  gave(json: string): boolean;
  /** Flushes, and starts afresh for other content. */
  reset(): void;
}

export function createSaver<Saved = Place>(): Saver<Saved> {
  /** As JSON, the places that were last offered and handed over. */
  let offered: string | undefined;
  let given: string | undefined;
  let due: (() => void) | undefined;
  let timer: number | undefined;

  const flush = (): void => {
    const handOver = due;
    clearTimeout(timer);
    due = undefined;
    if (handOver) guard(handOver);
  };

  return {
    // The callback is taken now, as by the time of rest it may be another conversation's.
    offer(place, onPlace) {
      const json = JSON.stringify(place);
      if (!place || json === offered) return;
      offered = json;
      due = () => {
        given = json;
        onPlace(place);
      };
      clearTimeout(timer);
      timer = setTimeout(flush, REST_TIME);
    },
    flush,
    gave: (json) => json === given,
    reset() {
      flush();
      offered = given = undefined;
    },
  };
}
