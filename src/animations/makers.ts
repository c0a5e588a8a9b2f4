// No preset names the pose at rest. The browser fills a missing first or last frame with the
// element's own style, so nothing jumps when the animation starts or ends.

/** An entrance that fades in from `pose`. */
export function enterFrom(pose: Keyframe): Keyframe[] {
  return [{ offset: 0, opacity: 0, ...pose }];
}

/** An exit that fades out to `pose`. */
export function exitTo(pose: Keyframe): Keyframe[] {
  return [{ offset: 1, opacity: 0, ...pose }];
}

/** Spreads one property's values evenly, leaving the start and the end at rest. */
export function through(property: string, values: string[], shared?: Keyframe): Keyframe[] {
  return values.map((value, index) => ({
    offset: (index + 1) / (values.length + 1),
    [property]: value,
    ...shared,
  }));
}

/** A `translate` value `distance` pixels along the direction (x, y). */
export function along(x: number, y: number, distance: number): string {
  return `${x * distance}px ${y * distance}px`;
}
