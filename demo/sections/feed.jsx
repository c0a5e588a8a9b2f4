import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { LoadMore, ScrollView } from 'scrollet';
import { getJson } from './parts/api.js';
import { Switch } from './parts/switch.jsx';

export function Feed() {
  const items = useSignal([]);
  const failNext = useSignal(false);
  const view = useRef();
  const loader = useRef();

  async function load(abortSignal) {
    const query = `after=${items.value.length}&fail=${Number(failNext.value)}`;
    failNext.value = false;
    const page = await getJson(`/api/feed?${query}`, abortSignal);
    items.value = [...items.value, ...page.items];
    return page.more;
  }

  function startOver() {
    view.current.scrollTo(0);
    items.value = [];
    loader.current.reset();
  }

  return (
    <div class="panel">
      <ScrollView class="feed" role="group" aria-label="Seed packets" storeRef={view}>
        <ul>
          {items.value.map(({ id, name, species, hue }) => (
            <li key={id}>
              <span class="leaf" style={{ '--hue': hue }} />
              <span>
                <b>{name}</b>
                <i lang="la">{species}</i>
              </span>
              <span class="note">Packet {id}</span>
            </li>
          ))}
        </ul>
        <LoadMore class="more" load={load} storeRef={loader} done="That was the last packet." />
      </ScrollView>
      <div class="toolbar">
        <button type="button" onClick={startOver}>
          Start over
        </button>
        <span class="note">{items.value.length} loaded</span>
        <Switch state={failNext}>Fail the next request</Switch>
      </div>
    </div>
  );
}
