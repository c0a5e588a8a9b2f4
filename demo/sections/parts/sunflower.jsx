import { useSignal } from '@preact/signals';

const SEEDS = Array.from({ length: 320 }, (_, index) => index + 1);

export default function Sunflower() {
  const angle = useSignal(137.5);

  return (
    <figure class="figure">
      <figcaption>A sunflower, {angle.value.toFixed(1)}° from seed to seed</figcaption>
      <svg class="sunflower" viewBox="-100 -100 200 200" role="img" aria-label="A spiral of seeds">
        {SEEDS.map((seed) => (
          <circle
            key={seed}
            cx={Math.sqrt(seed) * 5.3}
            r={1.8 + seed / 170}
            transform={`rotate(${seed * angle.value})`}
            fill={`hsl(${18 + seed / 11} 85% 50%)`}
          />
        ))}
      </svg>
      <input
        type="range"
        aria-label="Angle between seeds"
        min="135"
        max="140"
        step="0.1"
        value={angle.value}
        onInput={(event) => (angle.value = event.currentTarget.valueAsNumber)}
      />
    </figure>
  );
}
