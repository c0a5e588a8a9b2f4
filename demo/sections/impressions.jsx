import { useSignal } from '@preact/signals';
import { mergeRefs, ScrollView, useDwell, useInView } from 'scrollet';

const HERBS = ['Basil', 'Borage', 'Chives', 'Dill', 'Fennel', 'Lovage', 'Sage', 'Sorrel', 'Thyme'];

export function Impressions() {
  return (
    <ScrollView horizontal class="panel" contentClass="cards" role="group" aria-label="Herbs">
      {HERBS.map((name, index) => (
        <Card key={name} name={name} hue={140 + index * 40} />
      ))}
    </ScrollView>
  );
}

function Card({ name, hue }) {
  const impressions = useSignal(0);
  const dwell = useDwell({ onEnd: () => impressions.value++ });
  // Only for the meter, which fills while the card is half visible.
  const view = useInView({ threshold: 0.5 });

  return (
    <div ref={mergeRefs(dwell.ref, view.ref)} class="card" style={{ '--hue': hue }}>
      <span class="leaf" />
      <h3>{name}</h3>
      <p class="note">
        Impressions: <b>{impressions}</b>
      </p>
      <span class="meter" data-filling={view.inView.value || undefined} />
    </div>
  );
}
