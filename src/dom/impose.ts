/**
 * Overrules some of a box's styles until the animation is cancelled, and writes nothing to the DOM.
 * It must hold before its start too: in WebKit one made in a scroll event can start a frame late.
 */
export function impose(box: Element, style: Keyframe, composite?: CompositeOperation): Animation {
  // happy-dom and jsdom have no animations.
  return box.animate?.([style, style], { fill: 'both', composite });
}
