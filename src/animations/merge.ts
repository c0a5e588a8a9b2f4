type Placed = Keyframe & { offset: number };

/** Copies the frames, spacing those without an offset evenly, as the browser does. */
function place(frames: Keyframe[]): Placed[] {
  const last = frames.length - 1;
  let offset = 0;
  return frames.map((frame, index) => {
    const next = frames.findIndex(
      (other, at) => at >= index && (other.offset != null || at === last),
    );
    const goal = frames[next]?.offset ?? 1;
    if (next === index) offset = goal;
    else if (index) offset += (goal - offset) / (next - index + 1);
    return { ...frame, offset };
  });
}

function count(frames: Keyframe[], property: string): number {
  return frames.filter((frame) => property in frame).length;
}

/** Writes `translate: 1px 2px` as `translate(1px,2px)`, and `rotate: y 9deg` as `rotatey(9deg)`. */
function toFunction(property: string, value: unknown): string {
  const [, axis = '', rest = ''] = /^(?:([xyz]) )?(.*)/.exec(`${value}`) as string[];
  return `${property}${axis}(${rest.replace(/ (?![^(]*\))/g, ',')})`;
}

/**
 * Keyframes that play `a` and `b` at once. Each frame keeps its easing, and neither input is
 * changed. Where both animate the same property:
 *
 * - `opacity`: the one with fewer frames is kept, b's in a tie, so a fade outlasts a slide.
 * - `translate`, `rotate`, `scale`: b's moves into `transform`, if neither uses that, so the
 *   motions add up.
 * - otherwise the property passes through the frames of both, in the order of their offsets.
 */
export function merge(a: Keyframe[], b: Keyframe[]): Keyframe[] {
  const first = place(a);
  const second = place(b);
  const merged = [...first, ...second];
  const shared = (property: string): number => count(a, property) && count(b, property);

  if (shared('opacity')) {
    for (const frame of count(a, 'opacity') < count(b, 'opacity') ? second : first)
      delete frame.opacity;
  }
  if (!count(merged, 'transform')) {
    for (const property of ['translate', 'rotate', 'scale'].filter(shared)) {
      for (const frame of second.filter((each) => property in each)) {
        frame.transform = (frame.transform ?? '') + toFunction(property, frame[property]);
        delete frame[property];
      }
    }
  }
  return merged.sort((one, other) => one.offset - other.offset);
}
