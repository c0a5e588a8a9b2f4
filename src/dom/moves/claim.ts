import type { Stop } from '../../pool/subscribe.js';

/** For each scroller, how to end the move that is under way. */
const moves: WeakMap<Element, Stop> = /*#__PURE__*/ new WeakMap();

/** Ends the move that is under way, whichever feature made it. The newest move wins. */
export function endMove(scroller: Element): void {
  const giveUp = moves.get(scroller);
  moves.delete(scroller);
  giveUp?.();
}

/** Takes a scroller for a move, until the returned stop is called or a newer move calls `giveUp`. */
export function claim(scroller: Element, giveUp: Stop): Stop {
  endMove(scroller);
  moves.set(scroller, giveUp);
  return () => {
    if (moves.get(scroller) === giveUp) moves.delete(scroller);
  };
}

export function isClaimed(scroller: Element): boolean {
  return moves.has(scroller);
}
