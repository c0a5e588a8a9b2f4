import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  allWork,
  box,
  endTheFeed,
  everything,
  gap,
  heard,
  logStyle,
  recordEvents,
  script,
} from '../../support/embed.js';

// Set on the page's window.
const { Scrollet, events, first, scope, stopScope, store } = globalThis;

const test = browserSuite('embed in its host page', { before: recordEvents });
const inView = 'data-scrollet-in-view';

test('elements added later share one observer, and removed ones are released', async (page) => {
  await page.open({ head: script });
  await page.run((html) => mount(html), `<main>${box('a', inView).repeat(50)}</main>`);
  await heard(page, 'a visible true');
  const busy = await page.run(() => live());
  assert.equal([busy.intersection, busy.targets.intersection, busy.mutation], [1, 50, 1]);

  const after = await page.run(async () => {
    const first = $('#a');
    $('main').remove();
    await frame();
    return [live().intersection, Scrollet.storesOf(first), first.getAttributeNames()];
  });
  assert.equal(after, [0, {}, ['id', inView, 'style']]);
});

test('every feature lets go of its observers when its element goes', async (page) => {
  await page.open({
    before: [recordEvents, endTheFeed],
    head: `<style>${logStyle}</style>${script}`,
    body: everything,
  });
  assert.ok(await page.run(allWork));
  await page.run(() => document.body.replaceChildren());
  const { intersection, resize, mutation } = await page.run(() => live());
  assert.equal([intersection, resize, mutation], [0, 0, 1]);
});

test('an element that moves keeps its store, and one that only passes through gets none', async (page) => {
  await page.open({ body: `${box('a', inView)}<main></main>${script}` });
  await heard(page, 'a visible true');
  const result = await page.run(async () => {
    const before = Scrollet.storesOf($('#a')).inView;
    $('main').append($('#a'));
    mount('<p data-scrollet-in-view></p>').remove();
    await frames(3);
    return [Scrollet.storesOf($('#a')).inView === before, live().targets.intersection, events];
  });
  assert.equal(result, [true, 1, ['a visible true']]);
});

test('adding, changing and removing an attribute each take effect', async (page) => {
  await page.open({ body: gap + box('a') + script });
  const set = (name, value) =>
    page.run((name, value) => $('#a').setAttribute(`data-scrollet-${name}`, value), name, value);
  const features = () => page.run(() => Object.keys(Scrollet.storesOf($('#a'))));

  await set('in-view', '');
  assert.equal(await features(), ['inView']);
  await set('margin', '4000');
  await heard(page, 'a visible true');
  await page.run(() => $('#a').removeAttribute('data-scrollet-margin'));
  await heard(page, 'a visible false');

  await set('disabled', '');
  assert.is(await page.run(() => live().intersection), 0);
  await set('disabled', 'false');
  assert.is(await page.run(() => live().intersection), 1);
  await set('in-view', 'false');
  assert.equal(await features(), []);
  await set('in-view', 'true');
  await page.run(() => $('#a').removeAttribute('data-scrollet-in-view'));
  assert.equal([await features(), await page.run(() => live().intersection)], [[], 0]);
});

test('a second copy changes nothing, and an element with its name does not stop the first', async (page) => {
  await page.open({
    body: `<p id="Scrollet"></p>${box('a', inView)}${script}
      <script>window.first = Scrollet</script>${script}`,
  });
  await heard(page, 'a visible true');
  await page.frames(3);
  const result = await page.run(() => [Scrollet === first, events, live().constructed]);
  assert.equal(result, [true, ['a visible true'], { intersection: 1, resize: 0, mutation: 1 }]);
});

test('it adds one global and its own attributes, and changes nothing else', async (page) => {
  await page.open({
    before: [recordEvents, endTheFeed],
    head: `<style>${logStyle}</style>`,
    body: `${everything}<input id="field">${gap}`,
  });
  const result = await page.run(async () => {
    const owners = { window, document, history, console };
    const types = [Object, Array, Promise, EventTarget, Node, Element, HTMLElement, Document];
    for (const type of types) owners[type.name] = type.prototype;
    const members = () =>
      new Map(
        Object.entries(owners).flatMap(([label, owner]) =>
          Reflect.ownKeys(owner).map((key) => {
            const { value, get } = Object.getOwnPropertyDescriptor(owner, key);
            return [`${label}.${String(key)}`, value ?? get];
          }),
        ),
      );
    const markup = () =>
      document.documentElement.outerHTML
        // What the features themselves write: an image's source and a scroller's anchoring.
        .replace(/<img.*?>| style="(overflow-anchor: none;)?"/g, '')
        .replace(/ data-scrollet-[\w-]+=".*?"/g, '');

    $('#field').focus();
    // Some engines define a global only when it is first read.
    members();
    const before = [members(), markup()];
    const tag = Object.assign(document.createElement('script'), { src: '/dist/embed.js' });
    document.head.append(tag);
    while (!events.includes('image status loaded') || !events.includes('a seen true'))
      await frame();
    // Restore saves the log's place once that has rested.
    while (!sessionStorage.length) await frame();
    tag.remove();
    return {
      members: [...members()]
        .filter(([name, value]) => !Object.is(before[0].get(name), value))
        .map(([name]) => name),
      sameMarkup: markup() === before[1],
      rest: [scrollY, document.activeElement.id, document.adoptedStyleSheets.length],
      stored: [Object.keys(localStorage), Object.keys(sessionStorage), document.cookie],
    };
  });
  assert.equal(result, {
    members: ['window.Scrollet'],
    sameMarkup: true,
    rest: [0, 'field', 0],
    stored: [[], ['scrollet:restore'], ''],
  });
  assert.equal(page.requests(), ['/image/a']);
});

test('the global makes stores for code that wants no attributes', async (page) => {
  await page.open({ body: box('a') + script });
  const names = await page.run(() => {
    window.store = Scrollet.createInView();
    store.ref($('#a'));
    return Object.keys(Scrollet).filter(
      (name) => name.startsWith('create') && Scrollet[name]({}).ref,
    );
  });
  const features = [
    'Dwell',
    'Follow',
    'InView',
    'LazyImage',
    'LoadMore',
    'Restore',
    'Reveal',
    'ScrollSpy',
  ];
  assert.equal(
    names.sort(),
    features.map((name) => `create${name}`),
  );
  await page.until(() => store.inView.value);
});

test("a store's signals can be read and subscribed to, and change together", async (page) => {
  await page.open({ body: script });
  const told = await page.run(async () => {
    const told = [];
    const feed = Scrollet.createLoadMore({ load: async () => false });
    feed.loading.subscribe((loading) => {
      if (loading) throw new Error('mine');
    });
    const stop = feed.loading.subscribe((loading) => told.push([loading, feed.done.value]));
    const done = new Promise((resolve) => feed.done.subscribe((done) => done && resolve()));
    feed.retry();
    await done;
    // This writes `loading` again, with the value it has.
    feed.reset();
    stop();
    feed.retry();
    return [...told, feed.loading.peek()];
  });
  assert.equal(told, [[false, false], [true, false], [false, true], true]);
  const errors = await page.takeErrors();
  assert.ok(errors.length && errors.every((error) => error.includes('mine')), `${errors}`);
});

test('every feature runs in a cross-origin frame, where a margin still reaches', async (page) => {
  const far = `<div style="height: 500px"></div>${box('far', `${inView} data-scrollet-margin="900"`)}`;
  await page.open({
    before: [recordEvents, endTheFeed],
    head: `<style>${logStyle}</style>`,
    body: `<script>if (top === self) document.write('<iframe height="400" src="${page.crossOrigin}/blank.html"></iframe><plaintext hidden>')</script>
      ${everything}${far}${script}`,
  });
  assert.ok(await page.runInFrame('iframe', allWork));
  const inside = await page.runInFrame('iframe', async () => {
    while (!events.includes('far visible true')) await frame();
    return origin;
  });
  assert.is(inside, page.crossOrigin);
  assert.equal(await page.run(() => [typeof Scrollet, events]), ['undefined', []]);
});

test('a shadow root is left alone until it is pointed at, and after it is stopped', async (page) => {
  await page.open({ before: [recordEvents, endTheFeed], body: `<div id="host"></div>${script}` });
  const untouched = await page.run(async (html) => {
    window.scope = $('#host').attachShadow({ mode: 'open' });
    scope.innerHTML = html;
    await frames(3);
    return [events.length, live().intersection];
  }, `<style>${logStyle}</style>${everything}`);
  assert.equal(untouched, [0, 0]);

  await page.run(() => {
    window.stopScope = Scrollet.observe(scope);
  });
  assert.ok(await page.run(allWork));
  await page.run(() => scope.prepend(mount('<p id="late" data-scrollet-in-view>Late</p>')));
  await heard(page, 'late visible true');

  await page.run(() => stopScope());
  assert.equal(await page.run(() => [live().intersection, live().resize]), [0, 0]);
});

test("a closed shadow root's elements stop and start with its host", async (page) => {
  await page.open({ head: script });
  const counts = await page.run(
    async (html) => {
      const host = document.createElement('div');
      const scope = host.attachShadow({ mode: 'closed' });
      scope.innerHTML = html;
      Scrollet.observe(scope);
      const counts = [];
      const attach = () => document.body.append(host);
      for (const change of [() => {}, attach, () => host.remove(), attach]) {
        await painted(change);
        counts.push(live().targets.intersection);
      }
      return counts;
    },
    box('a', inView),
  );
  assert.equal(counts, [0, 1, 0, 1]);
});

test('observe says so when it is given anything but a shadow root', async (page) => {
  await page.open({ body: box('a') + script });
  const thrown = await page.run(() =>
    [$('#a'), $('#a').shadowRoot].map((scope) => {
      try {
        return Scrollet.observe(scope);
      } catch (error) {
        return error.message;
      }
    }),
  );
  assert.equal(thrown, Array(2).fill('Scrollet: observe takes a shadow root.'));
});

test('every feature runs under a strict policy with Trusted Types', async (page) => {
  const policy = [
    "default-src 'none'",
    "script-src 'nonce-test'",
    "style-src 'nonce-test'",
    "img-src 'self'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ];
  page.serve('/strict', {
    headers: { 'content-security-policy': policy.join('; ') },
    body: `<!doctype html><style nonce="test">${logStyle}</style><script nonce="test">
      window.problems = [];
      addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));
      addEventListener('error', (event) => problems.push(event.message));
      (${recordEvents})(); (${endTheFeed})();
      // The policy is in force: the page's own code is refused.
      try { document.head.insertAdjacentHTML('beforeend', '<meta>') } catch { window.refused = true }
    </script>${everything}<script nonce="test" src="/dist/embed.js"></script>`,
  });
  await page.goto('/strict');
  assert.ok(await page.run(allWork));
  const [refused, problems] = await page.run(() => [window.refused, problems]);
  await page.takeErrors();
  assert.ok(refused);
  assert.equal(problems, ['require-trusted-types-for']);
});

test('a bad value gets one message that names it, and everything still works', async (page) => {
  const bad = [
    'threshold="2"',
    'threshold=""',
    'delay="1s"',
    'delay="-1"',
    'delay="1e99"',
    'margin="2em"',
    'in-view-margin="1 2 3 4 5"',
    'once="yes"',
    'root="#nowhere"',
    'root="%c["',
    'rows=">"',
    'edge="left"',
    'enter="constructor"',
    'reveal="fadeIn"',
  ].map((attribute) => `data-scrollet-${attribute}`);
  const elements = bad.map((attribute) => `<span ${inView} ${attribute}>x</span>`).join('');
  await page.open({ body: elements + box('a', inView) + script });
  await page.until(
    (count) => document.querySelectorAll('[data-scrollet-visible]').length === count,
    bad.length + 1,
  );
  const messages = await page.takeMessages();
  assert.equal(
    messages.map((message) => message.match(/(data-\S+=".*") is ignored\. It must be \w/)?.[1]),
    bad,
  );
});

test('a listener that throws stops no other element', async (page) => {
  await page.open({
    body: `${box('a', inView)}${box('b', inView)}
      <script>a.addEventListener('scrollet:visible', () => { throw new Error('mine') })</script>${script}`,
  });
  await heard(page, 'b visible true');
  await page.run(() => $('#a').remove());
  assert.match((await page.takeErrors()).join(), 'mine');
});

test.run();
