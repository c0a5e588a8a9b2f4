import { render } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LocationProvider, Route, Router } from 'preact-iso';
import { useRestore } from 'scrollet';
import '../styles/shop.css';
import { ThemeButton } from '../page/theme-button.jsx';
import { impressions } from './card.jsx';
import { Catalogue } from './catalogue.jsx';
import { Product } from './product.jsx';

function Shop() {
  // Once for both pages: Back, Forward and reload return to the same row.
  const restore = useRestore();
  useLayoutEffect(() => restore.ref(document.documentElement), [restore]);

  return (
    <>
      <header class="bar">
        <a class="brand" href="/">
          <img src="/icon.svg" alt="" width="28" height="28" />
          Scrollet
        </a>
        <p class="observers">
          <b id="impressions">{impressions}</b> seen
        </p>
        <ThemeButton />
      </header>
      <main class="shop">
        <Router>
          <Route path="/shop" component={Catalogue} wanted={restore.wanted} />
          <Route path="/shop/print" component={Product} />
        </Router>
      </main>
    </>
  );
}

render(
  <LocationProvider scope="/shop">
    <Shop />
  </LocationProvider>,
  document.getElementById('app'),
);
