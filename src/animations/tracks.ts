/** One property's value in one keyframe. */
export interface Stop {
  offset: number;
  value: string | number;
  easing?: string | undefined;
  composite?: CompositeOperationOrAuto | undefined;
}

/** One property's stops, in order. The browser plays each property from its own stops only. */
export type Track = Stop[];

/** A track's value at some offset: `progress` of the way between two stops, absent for rest. */
export interface Sample {
  from: Stop | undefined;
  to: Stop | undefined;
  progress: number;
}

/** Fills in missing offsets as `element.animate` does: evenly between the given ones. */
function resolveOffsets(frames: Keyframe[]): number[] {
  const last = frames.length - 1;
  const given = frames.map(
    ({ offset }, index) => offset ?? (index === last ? 1 : index === 0 ? 0 : undefined),
  );
  let previous = 0;
  return given.map((offset, index) => {
    const next = given.findIndex((other, at) => at >= index && other !== undefined);
    previous = offset ?? previous + ((given[next] ?? 1) - previous) / (next - index + 1);
    return previous;
  });
}

/** Splits keyframes into a track for each property. */
export function toTracks(frames: Keyframe[]): Map<string, Track> {
  const tracks = new Map<string, Track>();
  const offsets = resolveOffsets(frames);
  frames.forEach((frame, index) => {
    // `computedOffset` is on the frames that `getKeyframes()` returns.
    const { offset, computedOffset, easing, composite, ...properties } = frame;
    for (const [property, value] of Object.entries(properties)) {
      if (value === undefined || value === null) continue;
      const plain = typeof value === 'number' ? value : String(value);
      const stop = { offset: offsets[index] ?? 1, value: plain, easing, composite };
      tracks.set(property, (tracks.get(property) ?? []).concat(stop));
    }
  });
  return tracks;
}

/** Joins tracks into sorted keyframes, sharing a frame where offset, easing and composite agree. */
export function toKeyframes(tracks: Map<string, Track>): Keyframe[] {
  const stops = Array.from(tracks)
    .flatMap(([property, track]) => track.map((stop) => ({ property, stop })))
    .sort((first, second) => first.stop.offset - second.stop.offset);
  const frames: Keyframe[] = [];
  for (const { property, stop } of stops) {
    const { offset, value, easing, composite } = stop;
    const last = frames.at(-1);
    const fits = last?.offset === offset && last.easing === easing && last.composite === composite;
    if (fits && !(property in last)) last[property] = value;
    else
      frames.push({
        offset,
        [property]: value,
        ...(easing && { easing }),
        ...(composite && { composite }),
      });
  }
  return frames;
}

/** Reads a track at `offset`. Where it jumps, `repeat` picks one of the stops that are there. */
export function sample(track: Track, offset: number, repeat = 0): Sample {
  const here = track.filter((stop) => stop.offset === offset);
  const exact = here[repeat] ?? here.at(-1);
  if (exact) return { from: exact, to: exact, progress: 0 };
  const from = track.filter((stop) => stop.offset < offset).at(-1);
  const to = track.find((stop) => stop.offset > offset);
  const start = from?.offset ?? 0;
  return { from, to, progress: (offset - start) / ((to?.offset ?? 1) - start) };
}

/** Every offset at which one of the tracks has a stop, and the `extra` ones, in order. */
export function offsetsOf(tracks: Track[], extra: number[]): number[] {
  const offsets = tracks.flat().map((stop) => stop.offset);
  return Array.from(new Set(offsets.concat(extra))).sort((first, second) => first - second);
}

/** Makes one track of several. An end that all of them leave implicit stays implicit. */
export function combine(
  tracks: Track[],
  join: (samples: Sample[]) => string | number,
  extraOffsets: number[] = [],
): Track {
  return offsetsOf(tracks, extraOffsets).flatMap((offset) => {
    const stops = tracks.map((track) => track.filter((stop) => stop.offset === offset));
    const length = Math.max(1, ...stops.map((here) => here.length));
    return Array.from({ length }, (_, repeat) => {
      const sources = stops.flatMap((here) => here[repeat] ?? []).reverse();
      return {
        offset,
        value: join(tracks.map((track) => sample(track, offset, repeat))),
        easing: sources.find((stop) => stop.easing)?.easing,
        composite: sources.find((stop) => stop.composite)?.composite,
      };
    });
  });
}
