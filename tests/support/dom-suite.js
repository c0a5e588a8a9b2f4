// The tests that run in each DOM with no layout. One process can hold only one such DOM.
import { createRequire } from 'node:module';
import { mock } from 'node:test';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';

/** Makes the window's members global, as a test runner's DOM environment does. */
function exposeGlobals(window) {
  const replaced = ['Event', 'EventTarget', 'CustomEvent', 'AbortController', 'AbortSignal'];
  for (let owner = window; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name in globalThis && !replaced.includes(name)) continue;
      const value = window[name];
      const isMethod = typeof value === 'function' && /^[a-z]/.test(name);
      globalThis[name] = isMethod ? value.bind(window) : value;
    }
  }
}

const turn = () => new Promise((resolve) => setTimeout(resolve));

async function settle() {
  for (let round = 0; round < 2; round++) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await turn();
  }
}

async function until(condition) {
  for (let turns = 0; !condition(); turns++) {
    assert.ok(turns < 5000, `never true: ${condition}`);
    await turn();
  }
}

export async function testInDom(name, window, close) {
  exposeGlobals(window);
  const { h, render } = await import('preact');
  const scrollet = await import('scrollet');
  const { fadeIn } = await import('scrollet/animations');
  const testing = await import('scrollet/testing');
  const { installObserver, setInView, uninstallObserver } = testing;
  const { Dwell, InView, Lazy, LazyImage, LoadMore, Reveal, Waypoint } = scrollet;

  const container = document.body.appendChild(document.createElement('main'));
  const show = (vnode) => render(vnode, container);
  const $ = (selector) => container.querySelector(selector);
  const problems = [];
  const note = (problem) => problems.push(String(problem?.stack ?? problem));
  process.on('uncaughtException', note).on('unhandledRejection', note);
  window.addEventListener('error', (event) => note(event.error));
  console.error = console.warn = note;
  // Node would announce its mock timers as experimental through the console.
  process.removeAllListeners('warning');

  const group = suite(name);
  // uvu counts a failure in an `after.each` hook against no test.
  const test = (title, body) =>
    group(title, async () => {
      try {
        await body();
      } finally {
        show(null);
        uninstallObserver();
        await settle();
      }
      assert.equal(problems.splice(0), []);
    });
  group.before.each(() => problems.splice(0));
  group.after(close);

  const required = {
    LazyImage: { src: '/a.png', alt: '' },
    LoadMore: { load: () => false },
    PullToRefresh: { onRefresh() {} },
    Reveal: { enter: fadeIn, animate: fadeIn },
    StickySection: { sticky: 'Heading' },
    VirtualList: { items: [1, 2] },
  };
  const features = Object.keys(scrollet).filter((name) => /^(use)?[A-Z](?!.*Context)/.test(name));

  const hookStores = new Set();

  function example(feature, props, content) {
    const all = { ...required[feature.replace(/^use/, '')], ...props };
    if (!feature.startsWith('use')) return h(scrollet[feature], all, h('p', null, content));
    return h(Hooked, { key: feature, use: scrollet[feature], options: all }, h('p', null, content));
  }

  function Hooked({ use, options, children }) {
    const store = use(options);
    hookStores.add(store);
    return h('div', { ref: store.ref, title: options.title }, children);
  }

  /** Lists what the stand-in observes from now on. */
  function watchTargets() {
    const targets = new Map();
    const { prototype } = IntersectionObserver;
    for (const name of ['observe', 'unobserve', 'disconnect']) {
      const original = prototype[name];
      mock.method(prototype, name, function (target) {
        if (name === 'disconnect' || !targets.has(this)) targets.set(this, new Set());
        targets.get(this)[name === 'observe' ? 'add' : 'delete'](target);
        original.call(this, target);
      });
    }
    return () => [...targets.values()].flatMap((each) => [...each].map(({ tagName }) => tagName));
  }

  for (const feature of features) {
    test(`${feature} mounts, updates and unmounts`, async () => {
      for (const hasObserver of [false, true]) {
        if (hasObserver) installObserver();
        const observed = hasObserver && watchTargets();
        const hosts = new Set();
        hookStores.clear();
        for (const [index, props] of [{}, {}, { disabled: true }, {}].entries()) {
          const text = `Text ${index}`;
          const vnode = example(feature, { ...props, title: text }, text);
          const isChildless = /^(LazyImage|LoadMore)$/.test(feature);
          if (isChildless) vnode.props.children = undefined;
          if (feature === 'VirtualList') vnode.props.children = () => text;
          // It has no element of its own around a child.
          if (feature === 'Waypoint') vnode.props.children.props.title = text;
          show(vnode);
          if (hasObserver && !isChildless) await setInView(container);
          await settle();
          assert.is($('[title]')?.title, text);
          if (!isChildless) assert.match(container.textContent, text);
          hosts.add($('[title]'));
        }
        assert.is(hosts.size, 1, 'it keeps its element');
        assert.is(hookStores.size, feature.startsWith('use') ? 1 : 0, 'a hook keeps its store');
        show(null);
        await settle();
        assert.is(container.innerHTML, '');
        if (hasObserver) assert.equal(observed(), []);
      }
      mock.restoreAll();
    });
  }

  test('a follower with mocked sizes comes to rest', async () => {
    const log = document.body.appendChild(document.createElement('div'));
    let reads = 0;
    // Ends an endless loop, which would hang the process.
    Object.defineProperty(log, 'clientHeight', { get: () => (++reads < 500 ? 300 : 0) });
    const store = (await import('scrollet/core')).createFollow();
    store.ref(log);
    log.append('A row');
    await settle();
    store.ref(null);
    log.remove();
    assert.ok(reads > 0 && reads < 500, `${reads} reads`);
  });

  test("the stores' methods can be called", async () => {
    const stores = {};
    const Keep = ({ feature }) => {
      stores[feature] = scrollet[feature](required[feature.slice(3)]);
      return h('div', { ref: stores[feature].ref }, h('input'));
    };
    const hooks = ['useFollow', 'useScroll', 'useKeepFocus', 'usePullToRefresh', 'useLoadMore'];
    show(hooks.map((feature) => h(Keep, { feature })));
    stores.useFollow.release();
    await until(() => !stores.useFollow.following.value);
    stores.useFollow.scrollToEnd({ behavior: 'smooth' });
    await until(() => stores.useFollow.following.value);
    stores.useScroll.scrollTo(100);
    stores.useKeepFocus.focus(container.children[2].firstChild);
    assert.is(document.activeElement, container.children[2].firstChild);
    await stores.usePullToRefresh.refresh();
    stores.useLoadMore.retry();
    await until(() => stores.useLoadMore.done.value);
  });

  test('with no working observer, lazy content shows and nothing is counted or fetched', async () => {
    const calls = [];
    show([
      h(Lazy, { placeholder: 'Wait' }, h('b', null, 'Shown')),
      h(LazyImage, { src: '/a.png', alt: '' }),
      h(InView, { id: 'view' }),
      h(Dwell, { delay: 0, onEnd: () => calls.push('dwell') }),
      h(Waypoint, { onEnter: () => calls.push('waypoint') }),
      h(LoadMore, { load: () => calls.push('load') }),
    ]);
    await settle();
    assert.is($('b').textContent, 'Shown');
    assert.is($('img').getAttribute('src'), '/a.png');
    assert.ok($('#view').hasAttribute('data-in-view'));
    assert.equal(calls, []);
    $('button').click();
    assert.equal(calls, ['load']);
  });

  test('Lazy can unmount in the middle of its fade', async () => {
    show(h(Lazy, { duration: 90_000 }, (ready) => h('button', { onClick: ready })));
    await until(() => $('button'));
    $('button').click();
    await until(() => $('[data-status=ready]'));
  });

  const withObserver = (title, body) =>
    test(title, () => {
      installObserver();
      return body();
    });

  withObserver('setInView drives useInView, by threshold and for one element', async () => {
    const Probe = ({ id, ...options }) => {
      const { ref, inView } = scrollet.useInView(options);
      return h('p', { id, ref }, `${inView.value} `);
    };
    show([h(Probe, { id: 'a', threshold: 0.5 }), h(Probe, { id: 'b' })]);
    const texts = [];
    for (const visibility of [0.4, 0.5, false, true, 'above']) {
      await setInView($('#a'), visibility);
      texts.push(container.textContent.trim());
    }
    assert.equal(texts, ['false false', 'true false', 'false false', 'true false', 'false false']);
  });

  withObserver(
    'it covers what an element holds, now and later, and the newest call wins',
    async () => {
      const views = (count) =>
        Array.from({ length: count }, () => h(InView, null, (shows) => +shows));
      show(views(2));
      await setInView(container);
      await setInView(container.firstChild, false);
      show(views(3));
      await settle();
      assert.is(container.textContent, '011');
      await setInView(container);
      assert.is(container.textContent, '111');
    },
  );

  withObserver('a margin inside a scroller needs no word about the scroller', async () => {
    const style = 'overflow-x: auto; overflow-y: auto';
    show(h('div', { style }, h(InView, { id: 'a', margin: -20 })));
    await setInView($('#a'));
    assert.ok($('#a').hasAttribute('data-in-view'));
  });

  withObserver('Lazy and LazyImage wait for it', async () => {
    show([
      h(Lazy, { id: 'a', placeholder: 'Wait' }, 'Shown'),
      h(LazyImage, { src: '/a.png', alt: '' }),
    ]);
    await settle();
    assert.equal([$('#a').textContent, $('img').getAttribute('src')], ['Wait', null]);
    await setInView($('#a'));
    await setInView($('img'));
    assert.equal([$('#a').textContent, $('img').getAttribute('src')], ['Shown', '/a.png']);
    $('img').dispatchEvent(new Event('load'));
    await until(() => $('img').dataset.status === 'loaded');
  });

  withObserver('LoadMore loads a page for a glimpse, and every page while in view', async () => {
    let pages = 0;
    show(h(LoadMore, { id: 'a', load: () => ++pages < 4, done: 'End' }));
    await settle();
    assert.is(pages, 0);
    await Promise.all([setInView($('#a'), true), setInView($('#a'), false)]);
    await settle();
    assert.is(pages, 1);
    await setInView($('#a'));
    await until(() => $('#a').textContent === 'End');
    assert.is(pages, 4);
  });

  withObserver('Dwell counts an unbroken stay, under fake timers too', async () => {
    let ends = 0;
    show(h(Dwell, { id: 'a', onEnd: () => ends++ }));
    mock.timers.enable({ apis: ['setTimeout'] });
    try {
      const counts = [];
      for (const [visibility, time] of [
        [true, 999],
        [0.2, 5000],
        [true, 1000],
      ]) {
        await setInView($('#a'), visibility);
        mock.timers.tick(time);
        counts.push(ends);
      }
      assert.equal(counts, [0, 0, 1]);
    } finally {
      mock.timers.reset();
    }
  });

  withObserver('Reveal enters and leaves', async () => {
    const calls = [];
    const [onEnter, onLeave] = ['enter', 'leave'].map((name) => () => calls.push(name));
    show(h(Reveal, { id: 'a', enter: { keyframes: fadeIn, duration: 1 }, onEnter, onLeave }));
    await setInView($('#a'));
    assert.equal(calls, ['enter']);
    await setInView($('#a'), false);
    // happy-dom plays animations, and a leave waits for the entrance to end.
    await until(() => calls[1]);
    assert.equal(calls, ['enter', 'leave']);
  });

  for (const horizontal of [false, true]) {
    withObserver(`a ${horizontal ? 'horizontal ' : ''}Waypoint takes each position`, async () => {
      const positions = [];
      let enters = 0;
      show(
        h(Waypoint, {
          id: 'a',
          horizontal,
          topOffset: '20%',
          onEnter: () => enters++,
          onPositionChange: ({ currentPosition }) => positions.push(currentPosition),
        }),
      );
      const steps = [
        [true, 'inside'],
        ['above', 'above'],
        ['below', 'below'],
        [0.1, 'inside'],
        [false, 'below'],
      ];
      for (const [visibility, position] of steps) {
        await setInView($('#a'), visibility);
        assert.is(positions.at(-1), position);
      }
      // The jump from above to below counts as one.
      assert.equal([positions.length, enters], [5, 3]);
    });
  }

  test('uninstalling puts back what was there, and forgets what was in view', async () => {
    const current = () => [globalThis.IntersectionObserver, window.IntersectionObserver];
    const [before, hadOne] = [current(), 'IntersectionObserver' in window];
    installObserver();
    installObserver();
    assert.is(current()[0], current()[1]);
    assert.is.not(current()[0], before[0]);
    await setInView(container);
    uninstallObserver();
    assert.ok(current().every((observer, index) => observer === before[index]));
    assert.is('IntersectionObserver' in window, hadOne);

    installObserver();
    show(h(Lazy, { placeholder: 'Wait' }, 'Shown'));
    await settle();
    assert.is(container.textContent, 'Wait');
  });

  test('misuse of setInView names its cause', async () => {
    const failure = (...given) => setInView(...given).catch((error) => error.message);
    assert.match(await failure(container), 'call installObserver()');
    installObserver();
    assert.match(await failure(null), 'needs an element, and got null');
    for (const bad of [2, -1, Number.NaN, 'left', '1', null]) {
      assert.match(await failure(container, bad), `and got ${bad}.`);
    }
  });

  test('require gives a working copy too', async () => {
    const required = createRequire(import.meta.url)('scrollet/testing');
    assert.equal(Object.keys(required).sort(), Object.keys(testing));
    required.installObserver();
    try {
      show(h(Lazy, { id: 'a' }, 'Shown'));
      await required.setInView($('#a'));
      assert.is(container.textContent, 'Shown');
    } finally {
      required.uninstallObserver();
    }
  });

  group.run();
}
