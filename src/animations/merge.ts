import {
  combine,
  offsetsOf,
  type Sample,
  sample,
  type Track,
  toKeyframes,
  toTracks,
} from './tracks.js';
import { chainTransforms, toTransform } from './transforms.js';

function opacityOf({ from, to, progress }: Sample): number {
  return Number(from?.value ?? 1) * (1 - progress) + Number(to?.value ?? 1) * progress;
}

function lowerOpacity(a: Track, b: Track): Track {
  // Without a stop where the two cross, an entrance merged with an exit would never show.
  const offsets = offsetsOf([a, b], [0, 1]);
  const gapAt = (offset: number, repeat: number): number =>
    opacityOf(sample(a, offset, repeat)) - opacityOf(sample(b, offset, repeat));
  const crossings = offsets.flatMap((start, index) => {
    const end = offsets[index + 1] ?? start;
    const before = gapAt(start, Number.POSITIVE_INFINITY);
    const after = gapAt(end, 0);
    return before * after < 0 ? start + ((end - start) * before) / (before - after) : [];
  });
  return combine([a, b], (samples) => Math.min(...samples.map(opacityOf)), crossings);
}

function isNumeric(track: Track): boolean {
  return track.every(({ value }) => !Number.isNaN(Number(value)));
}

/**
 * Keyframes that play `a` and `b` at once. Missing offsets are resolved, each frame keeps its
 * easing, and neither input is changed. Where both animate the same property:
 *
 * - `translate`, `scale`, `rotate`: b's moves into `transform`, so both motions show. It takes
 *   the place of the element's own `transform` while it plays.
 * - `transform`: both apply, a's outside b's.
 * - `opacity`: the lower one shows, so an entrance still starts hidden and an exit ends hidden.
 * - anything else, or an opacity that is not a plain number: b's wins.
 *
 * Motions that come to share `transform` or `opacity` also share easings, b's winning a tie.
 * Each is estimated linearly at the other's offsets, or taken from its nearer frame when its two
 * frames list different transform functions.
 */
export function merge(a: Keyframe[], b: Keyframe[]): Keyframe[] {
  const first = toTracks(a);
  const second = toTracks(b);
  const merged = new Map(first);
  for (const [property, track] of second) merged.set(property, track);

  const transforms: Track[] = [];
  // The order in which the browser applies them.
  for (const property of ['translate', 'rotate', 'scale']) {
    const kept = first.get(property);
    const moved = second.get(property);
    if (!kept || !moved) continue;
    merged.set(property, kept);
    transforms.push(moved.map((stop) => ({ ...stop, value: toTransform(property, stop.value) })));
  }
  for (const tracks of [first, second]) {
    const transform = tracks.get('transform');
    if (transform) transforms.push(transform);
  }
  if (transforms.length > 0) merged.set('transform', chainTransforms(transforms));

  const opacityA = first.get('opacity');
  const opacityB = second.get('opacity');
  const opacity =
    opacityA && opacityB && isNumeric(opacityA) && isNumeric(opacityB)
      ? lowerOpacity(opacityA, opacityB)
      : merged.get('opacity');
  // Added last so that it lands in the last frame, where an exit's final opacity is looked up.
  merged.delete('opacity');
  if (opacity) merged.set('opacity', opacity);

  return toKeyframes(merged);
}
