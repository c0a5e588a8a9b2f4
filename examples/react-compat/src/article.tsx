import { forwardRef, lazy, type ReactNode, Suspense, useRef, useState } from 'react';
import { Lazy, Reveal, Waypoint } from 'scrollet';
import { fadeIn } from 'scrollet/animations';

const Comments = lazy(() => import('./comments.js'));

const Card = forwardRef<HTMLDivElement, { reading: boolean; children: ReactNode }>(
  ({ reading, children }, ref) => (
    <div ref={ref} className="card" data-reading={reading}>
      {children}
    </div>
  ),
);

export function Article() {
  const [reading, setReading] = useState(false);
  const card = useRef<HTMLDivElement>(null);

  return (
    <article>
      <p className="gap">
        <button type="button" className="skip" onClick={() => card.current?.scrollIntoView()}>
          Skip to the card
        </button>
      </p>
      {/* The waypoint measures the card, and the card's own ref still works. */}
      <Waypoint onEnter={() => setReading(true)} onLeave={() => setReading(false)}>
        <Card ref={card} reading={reading}>
          <p>This card is yellow while it is in view.</p>
        </Card>
      </Waypoint>
      {/* The comments' code is fetched only when the reader comes near. */}
      <Lazy height={120}>
        <Suspense fallback={<p className="waiting">Loading the comments…</p>}>
          <Reveal className="comments" enter={fadeIn} once>
            <Comments />
          </Reveal>
        </Suspense>
      </Lazy>
    </article>
  );
}
