// A small site for the tests. The page that serves it picks its router, and `window.shop` steers its data.
import { signal } from '@preact/signals';
import { render } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { LocationProvider, Route, Router } from 'preact-iso';
import { useRestore, VirtualList } from 'scrollet';
import { Link, Switch, Route as WouterRoute, Router as WouterRouter } from 'wouter-preact';
import { useHashLocation } from 'wouter-preact/use-hash-location';

const settings = JSON.parse(document.documentElement.dataset.settings);
const first = signal(settings.first ?? 0);
const count = signal(settings.isPaged ? 30 : 200);
window.shop = { first, count };

const A = ['wouter', 'hash'].includes(settings.router) ? Link : 'a';

function usePageRestore(disabled) {
  const restore = useRestore({ disabled });
  useLayoutEffect(() => restore.ref(document.documentElement), []);
  return restore;
}

function List() {
  const { wanted } = usePageRestore(settings.isInShell);
  const keys = Array.from({ length: count.value - first.value }, (_, at) => first.value + at);
  const card = (key) => <p style="height:50px;margin:0">Product {key}</p>;
  window.shop.wanted = wanted;
  useEffect(() => {
    if (wanted.value && !window.shop.isOffline) count.value += 30;
  });
  return (
    <main>
      <h1 style="height:100px;margin:0">Products</h1>
      {settings.isVirtual ? (
        <VirtualList items={keys} getKey={(key) => key}>
          {card}
        </VirtualList>
      ) : (
        keys.map((key) => (
          <div key={key} id={`p${key}`} data-row={key}>
            {card(key)}
          </div>
        ))
      )}
      {wanted.value && <p role="status">Loading</p>}
    </main>
  );
}

const Product = () => <article style="height:4000px">A product</article>;

function Pane({ name }) {
  return (
    <div id={name} ref={useRestore({ name }).ref} style="height:100px;overflow:auto">
      {Array.from({ length: 40 }, (_, key) => (
        <p key={key} data-row={key} style="height:20px;margin:0" />
      ))}
    </div>
  );
}

const routes = {
  iso: () => (
    <Router>
      <Route path="/shop/list" component={List} />
      <Route path="/shop/product" component={Product} />
    </Router>
  ),
  wouter: () => (
    <Switch>
      <WouterRoute path="/shop/list" component={List} />
      <WouterRoute path="/shop/product" component={Product} />
    </Switch>
  ),
  hash: () => (
    <Switch>
      <WouterRoute path="/shop/product" component={Product} />
      <WouterRoute component={List} />
    </Switch>
  ),
  none: () => (location.pathname === '/shop/list' ? <List /> : <Product />),
};

function Shell() {
  const Routes = routes[settings.router];
  usePageRestore(!settings.isInShell);
  return (
    <>
      <nav style="position:fixed;top:0;right:0;width:200px">
        <A id="list" href="/shop/list" state={{ from: 'menu' }}>
          List
        </A>{' '}
        <A id="product" href="/shop/product">
          Product
        </A>{' '}
        <A id="linked" href="/shop/list#p80">
          Linked
        </A>{' '}
        <A id="far" href="/shop/list#p250">
          Far
        </A>
        <Pane name="filters" />
        <Pane name="basket" />
      </nav>
      <Routes />
    </>
  );
}

const shells = {
  iso: (
    <LocationProvider>
      <Shell />
    </LocationProvider>
  ),
  hash: (
    <WouterRouter hook={useHashLocation}>
      <Shell />
    </WouterRouter>
  ),
};

render(shells[settings.router] ?? <Shell />, document.body);
