import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { Lazy } from 'scrollet';
import { getJson } from './parts/api.js';

export function LazyContent() {
  return (
    <div class="pair">
      <Lazy
        class="panel"
        height={360}
        margin={0}
        load={() => import('./parts/sunflower.jsx')}
        placeholder={<p class="skeleton">Waiting for the code…</p>}
      />
      <Lazy
        class="panel"
        height={360}
        margin={0}
        duration={600}
        placeholder={<p class="skeleton">Waiting for the data…</p>}
      >
        {(ready) => <DaylightChart latitude={52} onReady={ready} />}
      </Lazy>
    </div>
  );
}

function DaylightChart({ latitude, onReady }) {
  const months = useSignal([]);
  const failed = useSignal(false);

  useEffect(() => {
    getJson(`/api/daylight?latitude=${latitude}`)
      .then((data) => (months.value = data))
      .catch(() => (failed.value = true))
      .finally(onReady);
  }, [latitude, months, failed, onReady]);

  return (
    <figure class="figure">
      <figcaption>Hours of daylight at {latitude}° north</figcaption>
      {failed.value && <p class="problem">The figures could not be loaded.</p>}
      <ol class="chart">
        {months.value.map(({ month, hours }) => (
          <li key={month}>
            {Math.round(hours)}
            <span class="column" style={{ height: `${hours * 5}%` }} />
            <abbr title={month}>{month[0]}</abbr>
          </li>
        ))}
      </ol>
    </figure>
  );
}
