import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { LazyImage } from 'scrollet';
import { getJson } from './parts/api.js';
import { Switch } from './parts/switch.jsx';

export function Gallery() {
  // Each is { id, url, thumbnail, colour }, made with sharp in server/pictures.js.
  const pictures = useSignal([]);
  const failed = useSignal(false);
  const plainColours = useSignal(false);
  const round = useSignal(0);

  useEffect(() => {
    getJson('/api/gallery')
      .then((list) => (pictures.value = list))
      .catch(() => (failed.value = true));
  }, [pictures, failed]);

  return (
    <div class="panel">
      <div class="toolbar">
        <button type="button" onClick={() => (round.value = Date.now())}>
          Load them again
        </button>
        {failed.value && <p class="problem">The gallery could not be loaded.</p>}
        <Switch state={plainColours}>Colours instead of thumbnails</Switch>
      </div>
      <ul class="gallery">
        {pictures.value.map(({ id, url, thumbnail, colour }) => {
          const slowUrl = `${url}&delay=${600 + (id % 4) * 250}&round=${round.value}`;
          return (
            <li key={id}>
              <LazyImage
                layout="fill"
                src={`${slowUrl}&width=640`}
                srcset={`${slowUrl}&width=320 320w, ${slowUrl}&width=640 640w`}
                sizes="(max-width: 760px) 50vw, 280px"
                alt={`Generated landscape ${id}`}
                placeholder={plainColours.value ? colour : thumbnail}
                blur
                fallback="/missing.svg"
                margin={0}
                delay={100}
                duration={600}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
