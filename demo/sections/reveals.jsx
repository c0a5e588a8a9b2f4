import { Reveal } from 'scrollet';
import { fadeInUp } from 'scrollet/animations';

const TREES = ['Alder', 'Beech', 'Birch', 'Elm', 'Hazel', 'Larch', 'Maple', 'Oak'];

export function Reveals() {
  return (
    <ul class="tiles">
      {TREES.map((name, index) => (
        <Reveal
          key={name}
          as="li"
          class="card"
          style={{ '--hue': 20 + index * 24 }}
          enter={fadeInUp}
          stagger={120}
          threshold={0.3}
        >
          <span class="leaf" />
          <h3>{name}</h3>
        </Reveal>
      ))}
    </ul>
  );
}
