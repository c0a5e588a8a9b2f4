import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { PullToRefresh, ScrollView, StickySection } from 'scrollet';
import { getJson } from './parts/api.js';
import { CITIES } from './parts/cities.js';

const LETTERS = [...new Set(CITIES.map(({ name }) => name[0]))];

export function Contacts() {
  const now = useSignal(Date.now());
  const failed = useSignal(false);
  const pull = useRef();

  async function refresh() {
    try {
      now.value = (await getJson('/api/time')).now;
      failed.value = false;
    } catch {
      failed.value = true;
    }
  }

  return (
    <div class="phone">
      <div class="phone-bar">
        <div>
          <h3>Contacts</h3>
          <p class="note" role="status">
            {failed.value
              ? 'Could not update'
              : `As of ${new Date(now.value).toLocaleTimeString()}`}
          </p>
        </div>
        <button type="button" onClick={() => pull.current.refresh()}>
          Refresh
        </button>
      </div>
      <ScrollView class="cities" role="group" aria-label="Contacts from A to Z">
        <PullToRefresh onRefresh={refresh} storeRef={pull} color="var(--accent)">
          {LETTERS.map((letter) => (
            <StickySection key={letter} sticky={<h4 class="letter">{letter}</h4>}>
              <ul>
                {CITIES.filter(({ name }) => name[0] === letter).map(({ name, clock, hue }) => (
                  <li key={name}>
                    <span class="leaf" style={{ '--hue': hue }} />
                    {name} office <span class="note">{clock.format(now.value)}</span>
                  </li>
                ))}
              </ul>
            </StickySection>
          ))}
        </PullToRefresh>
      </ScrollView>
    </div>
  );
}
