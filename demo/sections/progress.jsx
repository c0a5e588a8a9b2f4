import { useLayoutEffect } from 'preact/hooks';
import { useScroll } from 'scrollet';

export function ReadingProgress() {
  const page = useScroll();
  useLayoutEffect(() => page.ref(document.documentElement), [page]);

  // The signal goes in whole, with no `.value`, so this component renders once.
  return <progress class="reading-progress" aria-label="Reading progress" value={page.progress} />;
}
