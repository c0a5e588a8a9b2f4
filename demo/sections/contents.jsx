import { useEffect, useLayoutEffect } from 'preact/hooks';
import { useScroll, useScrollSpy } from 'scrollet';

export function Contents({ sections }) {
  const spy = useScrollSpy();
  useLayoutEffect(() => spy.ref(document.querySelector('main')), [spy]);
  const current = spy.current.value;

  // The links scroll too: sideways on a phone, and down in a low window.
  const links = useScroll();
  useEffect(() => {
    const link = document.querySelector('.contents [aria-current]');
    if (!link) return;
    const show = (duration) => links.scrollTo({ x: link, y: link }, { view: 0.5, duration });
    const showAtOnce = () => show(0);
    show(200);
    addEventListener('resize', showAtOnce);
    return () => removeEventListener('resize', showAtOnce);
  }, [links, current]);

  return (
    <nav ref={links.ref} class="contents" aria-label="Contents">
      {sections.map(({ id, label }) => (
        <a key={id} href={`#${id}`} aria-current={id === current ? 'location' : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}
