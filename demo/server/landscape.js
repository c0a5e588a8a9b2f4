const RIDGES = 5;

/** The same seed gives the same numbers, each from 0 to 1. */
function randomFrom(seed) {
  let count = 0;
  return () => Math.abs(Math.sin(seed * 91.7 + count++ * 37.3) * 10_000) % 1;
}

function ridge(depth, random) {
  const waves = [170, 70, 26].map((length) => [length, random() * 7]);
  const points = Array.from({ length: 91 }, (_, step) => {
    const x = step * 10;
    const rise = waves.reduce(
      (sum, [length, phase]) => sum + (Math.sin(x / length + phase) * length) / (4 + depth),
      0,
    );
    return `${x},${(290 + depth * 62 + rise).toFixed(1)}`;
  });
  return `0,600 ${points.join(' ')} 900,600`;
}

const paletteOf = (seed) => (turn, saturation, lightness) =>
  `hsl(${(seed * 67 + 90 + turn) % 360}, ${saturation}%, ${lightness}%)`;

export const skyOf = (seed) => paletteOf(seed)(20, 62, 68);

/** Hills under a sun, as SVG in the proportions 3:2. */
export function drawLandscape(seed, width) {
  const random = randomFrom(seed);
  const colour = paletteOf(seed);
  const sun = `cx="${150 + random() * 600}" cy="${130 + random() * 90}" fill="#fff8e7"`;
  const ridges = Array.from(
    { length: RIDGES },
    (_, depth) =>
      `<polygon points="${ridge(depth, random)}" fill="${colour(40 - depth * 10, 42, 66 - depth * 12)}"/>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 600" width="${width}" height="${Math.round(width / 1.5)}">
    <linearGradient id="sky" x2="0" y2="0.6">
      <stop stop-color="${skyOf(seed)}"/>
      <stop offset="1" stop-color="${colour(85, 90, 88)}"/>
    </linearGradient>
    <rect width="900" height="600" fill="url(#sky)"/>
    <circle ${sun} r="95" opacity="0.25"/>
    <circle ${sun} r="55"/>
    ${ridges.join('')}
  </svg>`;
}
