import { useEffect, useRef } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { LoadMore, VirtualList } from 'scrollet';
import { grid, partialList } from 'scrollet/extras';
import { Card } from './card.jsx';
import { feedFor } from './feed.js';

const KINDS = ['Postcard', 'Poster', 'Canvas', 'Framed'];

const idOf = (product) => product.id;
const drawCard = (product) => <Card {...product} />;
const toQuery = (filter) =>
  `${new URLSearchParams(Object.entries(filter).filter(([, value]) => value))}`;

function describe(total) {
  if (total === undefined) return 'Looking…';
  return total ? `${total.toLocaleString('en')} prints` : 'No print matches. Try “dawn” or “moor”.';
}

export function Catalogue({ wanted }) {
  const { query, route } = useLocation();
  const filter = { search: query.search ?? '', kind: KINDS.includes(query.kind) ? query.kind : '' };
  const feed = feedFor(toQuery(filter));
  const count = useRef();

  function change({ currentTarget: { name, value } }) {
    const next = toQuery({ ...filter, [name]: value });
    route(next ? `/shop?${next}` : '/shop', true);
    // Back to the first result, and nowhere while that is in view: the hero stays.
    count.current.scrollIntoView({ block: 'nearest' });
  }

  useEffect(() => {
    document.title = 'Print shop: Scrollet demo';
  }, []);

  return (
    <>
      <div class="hero">
        <h1>
          20,000 prints, <em>one grid</em>
        </h1>
        <p class="lead">
          Plain CSS lays out the columns, and only the cards near the view are in the page. Scroll
          far, open a print and go Back, or reload, or resize the window: you keep your place.
        </p>
      </div>
      <search class="filters">
        <input
          type="search"
          name="search"
          aria-label="Search"
          placeholder="Search"
          autocomplete="off"
          maxLength={100}
          value={filter.search}
          onInput={change}
        />
        <select name="kind" aria-label="Kind" value={filter.kind} onChange={change}>
          <option value="">All kinds</option>
          {KINDS.map((kind) => (
            <option key={kind}>{kind}</option>
          ))}
        </select>
      </search>
      <div class="results">
        <p ref={count} class="note count" role="status">
          {describe(feed.total.value)}
        </p>
        {/* A list holds the row being read. A new key starts it afresh. */}
        <Results key={feed.filter} feed={feed} wanted={wanted} />
      </div>
    </>
  );
}

function Results({ feed, wanted }) {
  const loader = useRef();

  // The row to return to may lie beyond what is loaded, with the sentinel far below the view.
  const isBeyond = Number(wanted.value) > feed.lastId.value;
  useEffect(() => {
    if (isBeyond) loader.current?.retry();
  }, [isBeyond, feed.lastId.value]);

  return (
    <>
      <VirtualList
        class="prints"
        aria-label="Prints"
        extras={[grid, partialList]}
        items={feed.items}
        total={feed.total.value}
        getKey={idOf}
        estimate={260}
      >
        {drawCard}
      </VirtualList>
      {feed.hasMore.value && (
        <LoadMore class="more" storeRef={loader} load={(abort) => feed.load(abort, wanted.value)} />
      )}
    </>
  );
}
