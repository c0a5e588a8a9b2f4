import { signal, useComputed } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { useScroll, Waypoint } from 'scrollet';

const positions = signal({});

/** Wraps a section, and reports where it is against a line a little under the sticky bars. */
export function Spied({ id, children }) {
  function report({ currentPosition }) {
    positions.value = { ...positions.value, [id]: currentPosition };
  }

  return (
    <Waypoint topOffset={220} onPositionChange={report}>
      {children}
    </Waypoint>
  );
}

export function Contents({ sections }) {
  const current = useComputed(
    () => sections.find(({ id }) => positions.value[id] !== Waypoint.above) ?? sections.at(-1),
  ).value;

  // On a phone the links are a strip that scrolls sideways.
  const strip = useScroll({ horizontal: true });
  useEffect(() => {
    const link = document.querySelector(`.contents [href="#${current.id}"]`);
    strip.scrollTo(link, { view: 0.5, duration: 200 });
  }, [strip, current]);

  return (
    <nav ref={strip.ref} class="contents" aria-label="Contents">
      {sections.map((section) => (
        <a
          key={section.id}
          href={`#${section.id}`}
          aria-current={section === current ? 'location' : undefined}
        >
          {section.label}
        </a>
      ))}
    </nav>
  );
}
