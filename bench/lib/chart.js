import { number } from './format.js';

const WIDTH = 760;
const LEFT = 280;
const RIGHT = 70;
const TOP = 64;
const ROW = 46;

/** One bar per comparison: Scrollet's time as a share of the other's. */
export function chart(goals) {
  const bars = goals.filter(({ peer }) => peer);
  const most = Math.max(...bars.map(({ measured }) => measured), 1);
  const x = (ratio) => Math.round(LEFT + (ratio / most) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + bars.length * ROW;

  const rows = bars.map(({ subject, peer, measured }, index) => {
    const y = TOP + index * ROW;
    return `  <text x="16" y="${y + 18}" font-weight="600">${subject.replaceAll('`', '')}</text>
  <text x="16" y="${y + 34}" class="note">beside ${peer}</text>
  <rect x="${LEFT}" y="${y + 11}" width="${x(measured) - LEFT}" height="22" class="bar"/>
  <text x="${WIDTH - RIGHT + 14}" y="${y + 27}">${number(measured, 2)}</text>`;
  });

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="system-ui, sans-serif" font-size="14">
  <title>Scrollet's main-thread time as a share of each peer's</title>
  <style>
    svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; }
    @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; } }
    text { fill: var(--ink); }
    .note { fill: var(--faint); font-size: 12px; }
    .bar { fill: #2a9d8f; }
    .level { stroke: var(--faint); stroke-dasharray: 3 3; }
  </style>
  <rect width="100%" height="100%" fill="var(--paper)"/>
  <text x="16" y="26" font-size="16" font-weight="600">Scrollet's main-thread time as a share of the other's</text>
  <text x="16" y="46" class="note">Shorter is faster.</text>
${rows.join('\n')}
  <path d="M${x(1)} ${TOP}V${bottom + 4}" class="level"/>
  <text x="${x(1)}" y="${bottom + 20}" text-anchor="middle" class="note">1.00: the same time</text>
</svg>
`;
}
