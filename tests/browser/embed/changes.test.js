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
const { Scrollet, events, morph, scope, stopScope } = globalThis;

/** Runs in the page: `morph` gives elements the attributes of the markup, as morphdom and others do. */
function defineMorph() {
  window.morph = (html) => {
    const { body } = new DOMParser().parseFromString(html, 'text/html');
    for (const sent of body.querySelectorAll('[id]')) {
      const element = document.getElementById(sent.id);
      for (const { name, value } of sent.attributes)
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      for (const name of element.getAttributeNames())
        if (!sent.hasAttribute(name)) element.removeAttribute(name);
    }
  };
}

const before = [recordEvents, endTheFeed, defineMorph];
const test = browserSuite('embed in a page that changes', { before });

const image = (attributes) => `<img id="a" alt="" data-scrollet-lazy-image ${attributes}>`;

/** Runs in the page: what the image shows in the frame of a morph and in those after it. */
async function shownAfterMorph(html) {
  const shown = new Set();
  for (const change of [() => morph(html), undefined, undefined, undefined]) {
    await painted(change);
    const { currentSrc, offsetWidth, dataset } = $('#a');
    shown.add(`${currentSrc.replace(/.*\/|\?.*/g, '')} ${offsetWidth} ${dataset.scrolletStatus}`);
  }
  return [...shown];
}

const sources = {
  'a source': ['data-scrollet-src="/image/real?w=70"', 'real 70 loaded'],
  candidates: [
    'data-scrollet-srcset="/image/real?w=70 70w" data-scrollet-sizes="35px"',
    'real 35 loaded',
  ],
  'a source that replaced a placeholder': [
    'src="/image/blur?w=5" data-scrollet-src="/image/real?w=70"',
    'real 70 loaded',
  ],
  'a fallback': [
    'data-scrollet-src="/image/real?status=404" data-scrollet-fallback="/image/spare?w=30"',
    'spare 30 error',
  ],
};

for (const [name, [attributes, shown]] of Object.entries(sources)) {
  test(`an image keeps ${name} through a morph, in every frame`, async (page) => {
    await page.open({ body: image(attributes) + script });
    await heard(page, `a status ${shown.split(' ')[2]}`);
    const earlier = [await page.run(() => events), page.requests('/image/real')];
    assert.equal(await page.run(shownAfterMorph, image(attributes)), [shown]);
    assert.equal([await page.run(() => events), page.requests('/image/real')], earlier);
  });
}

test('a morph asks for no far image, and swaps a near one for its new source', async (page) => {
  const far = '<img id="far" alt="" data-scrollet-lazy-image data-scrollet-src="/image/far">';
  const markup = (name) => image(`data-scrollet-src="/image/${name}?no-store"`) + gap + far;
  await page.open({ body: markup('first') + script });
  await heard(page, 'a status loaded');
  await page.run((html) => morph(html), markup('second'));
  await page.until(() => $('#a[data-scrollet-status=loaded]')?.currentSrc.includes('second'));
  assert.equal(page.requests('/image'), ['/image/first?no-store', '/image/second?no-store']);
  assert.is(await page.run(() => $('#far').dataset.scrolletStatus), 'idle');
});

test('an image that is morphed while it loads still arrives', async (page) => {
  const markup = image('data-scrollet-src="/image/slow?delay=200"');
  await page.open({ head: script });
  await page.run((html) => {
    addEventListener('scrollet:status', () => morph(html), { once: true });
    mount(html);
  }, markup);
  await page.until(() => $('#a[data-scrollet-status=loaded]')?.naturalWidth);
});

test('a source that the page itself gives a loaded image stays', async (page) => {
  await page.open({ body: image('data-scrollet-src="/image/real"') + script });
  await heard(page, 'a status loaded');
  await page.run(() => $('#a').setAttribute('src', '/image/own'));
  await page.until(() => $('#a').currentSrc.endsWith('/own'));
});

test('every state attribute outlasts a morph, with no event', async (page) => {
  await page.open({ head: `<style>${logStyle}</style>`, body: everything + script });
  assert.ok(await page.run(allWork));
  const [earlier, later] = await page.run(async (html) => {
    const state = () => [
      events.length,
      [...document.querySelectorAll('[id]')].map(({ dataset }) => Object.entries(dataset).sort()),
    ];
    const earlier = state();
    await painted(() => morph(html));
    return [earlier, state()];
  }, everything);
  assert.equal(later, earlier);
});

test('an element is released however it leaves', async (page) => {
  const marked = (id) => box(id, 'data-scrollet-in-view');
  await page.open({ body: `<main>${marked('a')}${marked('b')}</main>${script}` });
  await heard(page, 'b visible true');
  const left = await page.run(async () => {
    const [a, b] = $('main').children;
    $('main').remove();
    a.remove();
    b.removeAttribute('data-scrollet-in-view');
    await frame();
    return [Scrollet.storesOf(a), Scrollet.storesOf(b), live().intersection];
  });
  assert.equal(left, [{}, {}, 0]);
});

/** Runs in the page: resolves to the document of a new frame, out of which events are relayed. */
async function openFrame(html) {
  const frame = mount('<iframe width="400" height="400"></iframe>');
  frame.srcdoc = `<!doctype html>${html}`;
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  window.scope = frame.contentDocument;
}

const framed = `<style>${logStyle}</style>${everything}${gap}${box('far', 'data-scrollet-in-view')}
  <script>(${recordEvents})(); (${endTheFeed})(); parent.events = events</script>`;

async function assertWorksInFrame(page) {
  assert.ok(await page.run(allWork));
  assert.not(await page.run(() => events.includes('far visible true')));
  await page.run(() => scope.querySelector('#far').scrollIntoView());
  await heard(page, 'far visible true');
  await heard(page, 'a visible false');
}

test('every feature runs in a same-origin frame that has the script', async (page) => {
  await page.run(openFrame, framed + script);
  await assertWorksInFrame(page);
  assert.is(await page.run(() => typeof Scrollet), 'undefined');
});

test('and in one that the page around it observes, until that stops', async (page) => {
  await page.open({ head: script });
  await page.run(openFrame, framed);
  await page.run(() => {
    window.stopScope = Scrollet.observe(scope);
  });
  await assertWorksInFrame(page);
  await page.run(() => {
    scope.body.insertAdjacentHTML('beforeend', '<p id="late" data-scrollet-dwell>Late</p>');
    scope.querySelector('#late').scrollIntoView();
  });
  await heard(page, 'late dwell-start');
  await page.run(() => stopScope());
  assert.not(await page.run(() => !!scope.querySelector('[data-scrollet-following]')));
});

test('rows that are still being parsed are not unread', async (page) => {
  const rows = '<p style="height:50px">Row</p>'.repeat(20);
  page.serve(
    '/slow.js',
    () => new Promise((done) => setTimeout(done, 200, { type: 'text/javascript', body: '' })),
  );
  const pause = (turn) => `<script src="/slow.js?${turn}"></script>`;
  await page.open({
    head: script,
    body: `<div id="log" style="height:300px;overflow:auto" data-scrollet-follow data-scrollet-initial="false"
      data-scrollet-rows="p">${rows}${pause(1)}${rows}${pause(2)}${rows}</div>`,
  });
  const seen = await page.run(async () => {
    await frames(2);
    const first = $('#log').dataset.scrolletUnread;
    await painted(() => $('#log').append(document.createElement('p')));
    return [first, $('#log').dataset.scrolletUnread, $('#log').scrollTop];
  });
  assert.equal(seen, ['0', '1', 0]);
});

test.run();
