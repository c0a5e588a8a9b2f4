import { batch } from '@preact/signals-core';
import { guard } from '../../pool/guard.js';

/** A measured change. */
export interface Crossing {
  /** Its place in the order of travel. */
  order: number;
  announce: () => void;
}

type Measure = () => Crossing | undefined;

const due: Set<Measure> = /*#__PURE__*/ new Set();

function flush(): void {
  const crossings = [...due].flatMap((measure) => measure() ?? []);
  due.clear();
  batch(() => {
    for (const { announce } of crossings.sort((a, b) => a.order - b.order)) guard(announce);
  });
}

/** One jump reaches the waypoints through several observers, so they are sorted out afterwards. */
export function measureSoon(measure: Measure): void {
  if (!due.size) setTimeout(flush);
  due.add(measure);
}
