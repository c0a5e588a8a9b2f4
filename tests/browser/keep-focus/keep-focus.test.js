import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { idleWork, leftovers } from '../shared/work.rig.js';
import { bar, fields, focusOn, form, room } from './form.rig.js';

// Set on the page's window.
const { box, history_, options, store } = globalThis;

const test = browserSuite('keep focus');

const layouts = {
  'a scroller': {},
  'a smooth scroller': { style: 'scroll-behavior:smooth' },
  'the page': { onPage: true },
};

for (const [name, options] of Object.entries(layouts)) {
  test(`Tab never lands under a sticky bar in ${name}`, async (page) => {
    await page.run(async (options) => {
      await form({ html: bar('top') + fields() + bar('bottom'), ...options });
      await focusOn('#f15');
    }, options);
    // Past the far edge of the view and back, so that both bars are met.
    const steps = options.onPage ? 11 : 5;
    for (const key of [...Array(steps).fill('Shift+Tab'), ...Array(steps).fill('Tab')]) {
      await page.press(key);
      const { above, below } = await page.run(() => frames(3).then(() => room()));
      assert.ok(above >= 60 && below >= 60, `${key} left ${above} above and ${below} below`);
    }
    await page.run(() => settle(box));
    assert.ok((await page.run(() => room())).below >= 60);
  });
}

test('insets in pixels and fractions, and scroll padding, leave room', async (page) => {
  const seen = await page.run(async () => {
    await form();
    const rooms = [];
    for (const inset of [undefined, 40, 0.1, [70, 0.05]]) {
      options.inset = inset;
      rooms.push([(await focusOn('#f20')).below, (await focusOn('#f5')).above]);
    }
    box.style.scrollPadding = '20px 0 25%';
    rooms.push([(await focusOn('#f20')).below, (await focusOn('#f5')).above]);
    return rooms.join(' ');
  });
  assert.is(seen, '0,0 40,40 30,30 15,70 75,70');
});

test('it reveals sideways, and leaves alone what already fills the view', async (page) => {
  const seen = await page.run(async () => {
    await form({ style: 'scroll-padding:0 20px' });
    $('#f20').style.marginLeft = '900px';
    $('#f21').style.cssText += 'width:2000px;height:1000px';
    await focusOn('#f20');
    const right = Math.round(box.clientWidth - $('#f20').getBoundingClientRect().right);
    box.scrollTo(500, 1300);
    await focusOn('#f21');
    return [right, box.scrollLeft, box.scrollTop];
  });
  assert.equal(seen, [20, 500, 1300]);
});

const halfVisibleButton = async () => {
  await form({
    html: `<div style="height:285px"></div><button style="display:block;height:30px;width:200px">Go</button>${fields()}`,
    inset: 60,
  });
  $('button').onfocus = () => $('button').classList.add('focused');
  $('button').onclick = () => Object.assign(window, { clicked: true });
};

test('pressing a half-visible button clicks it, and then reveals it', async (page) => {
  await page.run(halfVisibleButton);
  await page.pointerDown({ x: 50, y: 292 });
  assert.is(await page.run(() => settle(box)), 0);
  await page.pointerUp();
  await page.until(() => window.clicked && room().below === 60);
});

test.onlyIn('chromium', 'touch input needs CDP', 'so does tapping it', async (page) => {
  await page.emulate({ touch: true });
  await page.run(halfVisibleButton);
  await page.touchStart({ x: 50, y: 292 });
  await page.touchEnd();
  await page.until(() => window.clicked && room().below === 60);
});

test('revealing a field does not scroll the page', async (page) => {
  const seen = await page.run(async () => {
    await form({ style: 'margin:400px 0 2000px' });
    await focusOn('#f20');
    return [scrollY, $('#f20').getBoundingClientRect().bottom];
  });
  assert.equal(seen, [0, 600]);
});

test('the field stays in view in the frame of a resize or of new content', async (page) => {
  const seen = await page.run(async () => {
    await form({ inset: 10, style: 'overflow-anchor:none' });
    await focusOn('#f10');
    const changes = [
      () => mount('<style>#box { max-height: 150px }</style>'),
      () => mount('<style>#f10 { min-height: 80px }</style>'),
      () => $('#f10').insertAdjacentHTML('beforebegin', '<p style="height:90px">Required</p>'),
    ];
    const rooms = [];
    for (const change of changes) rooms.push(await painted(change).then(() => room().below));
    return rooms;
  });
  assert.equal(seen, [10, 10, 10]);
});

test('it stays in view when the window shrinks', async (page) => {
  await page.run(() => form({ style: 'height:600px' }).then(() => focusOn('#f15')));
  await page.resize(800, 350);
  await page.until(() => $('#f15').getBoundingClientRect().bottom === 350);
});

test('it stays in view when a keyboard shrinks only the visual viewport', async (page) => {
  await page.run(async () => {
    await form({ style: 'height:600px' });
    await focusOn('#f15');
    // No desktop browser has an on-screen keyboard, so this acts its part.
    Object.defineProperty(visualViewport, 'height', { value: 250 });
    visualViewport.dispatchEvent(new Event('resize'));
  });
  await page.until(() => $('#f15').getBoundingClientRect().bottom === 250);
});

test('a reader who scrolls away is not pulled back, until focus is asked for', async (page) => {
  await page.run(() => form().then(() => focusOn('#f1')));
  await page.wheel({ x: 300, y: 150 }, { y: 400 });
  await page.until(() => box.scrollTop > 200);
  const seen = await page.run(async () => {
    const away = await settle(box);
    box.style.height = '200px';
    return [(await settle(box)) - away, (await focusOn('#f1')).above];
  });
  assert.equal(seen, [0, 0]);
});

test('a reader who scrolls a little still has the field kept', async (page) => {
  await page.run(async () => {
    await form();
    await focusOn('#f10');
    box.scrollTop += 30;
    await frames(3);
    box.style.height = '150px';
  });
  await page.until(() => room().below === 0);
});

test('nested scrollers each mind their own', async (page) => {
  const seen = await page.run(async () => {
    const inner = `<div id="inner" style="height:150px;overflow:auto">${fields('in')}</div>`;
    await form({ html: fields('f', 7) + inner + fields('g'), inset: 40 });
    await focusOn('#in20');
    const untouched = $('#inner').scrollTop;
    box.scrollTop = 0;
    core.createKeepFocus({ inset: 10 }).ref($('#inner'));
    await focusOn('#in25');
    return [untouched, room($('#inner')).below, room().below >= 40, room().above >= 40];
  });
  assert.equal(seen, [0, 10, true, true]);
});

test("the page brings a form out from under its own bar, and takes no notice of the form's", async (page) => {
  const seen = await page.run(async () => {
    const inner = `<div id="inner" style="height:300px;margin:1000px 0;overflow:auto">${bar('top')}${fields()}</div>`;
    await form({ html: bar('top') + inner, onPage: true, inset: 40 });
    $('#box > div').style.zIndex = 1;
    const keeper = core.createKeepFocus();
    keeper.ref($('#inner'));
    $('#inner').scrollTop = 500;
    scrollTo(0, 1200);
    await frames(2);
    keeper.focus($('#f0'));
    await frames(3);
    return [room($('#inner')).above, room().above];
  });
  const [inForm, onPage] = seen;
  assert.is(inForm, 60);
  // The page leaves its inset to the field, or to the form's edge if it goes first.
  assert.ok(onPage >= 100 && onPage <= 160, `${onPage}px from the top`);
});

test('a field in a stuck header, or over a covered bar, moves nothing', async (page) => {
  const seen = await page.run(async () => {
    mount('<div style="position:fixed;top:0;width:100%;height:100px"></div>');
    await form({
      html: `<div style="position:sticky;top:0"><input id="search"></div>${fields()}`,
      style: 'position:relative;background:white',
      inset: 20,
    });
    box.scrollTop = 470;
    await focusOn('#search');
    const first = box.scrollTop;
    await focusOn('#f10');
    return [first, box.scrollTop];
  });
  assert.equal(seen, [470, 470]);
});

test('focused is the element while it is inside', async (page) => {
  await page.run(async () => {
    await form({ html: `${fields('f', 2)}<a id="link" href="#" tabindex="0">Help</a>` });
    mount('<input id="outside">');
    window.history_ = [];
    store.focused.subscribe((element) => history_.push(element?.id ?? 'none'));
  });
  await page.click('#f0');
  await page.press('Tab');
  await page.click('#outside');
  await page.run(() => focusOn('#link').then(() => $('#link').remove()));
  await page.until(() => !store.focused.value);
  assert.equal(await page.run(() => history_), ['none', 'f0', 'f1', 'none', 'link', 'none']);
});

test('the hook can be disabled, rests when idle and leaves nothing', async (page) => {
  const seen = await page.run(async () => {
    const container = mount('<main></main>');
    const App = ({ disabled }) => {
      window.store = scrollet.useKeepFocus({ inset: 40, disabled });
      const dangerouslySetInnerHTML = { __html: fields() };
      const style = 'height:300px;overflow:auto';
      return h('div', { id: 'box', ref: store.ref, style, dangerouslySetInnerHTML });
    };
    render(h(App, { disabled: true }), container);
    window.box = $('#box');
    const off = (await focusOn('#f5')).below;
    render(h(App), container);
    const idle = await idleWork();
    const on = room().below;
    render(null, container);
    return [off, on, idle, await leftovers(), !store.focused.value];
  });
  assert.equal(seen, [20, 40, [], [], true]);
});

test('the inset is left clear of sticky bars too', async (page) => {
  const seen = await page.run(async () => {
    await form({ html: bar('top') + fields() + bar('bottom'), inset: 16 });
    const rooms = [(await focusOn('#f20')).below, (await focusOn('#f5')).above];
    box.scrollTop += 10;
    return [...rooms, (await focusOn('#f5')).above];
  });
  assert.equal(seen, [76, 76, 76]);
});

test('typing brings the field back clear of a bar, wherever the caret scrolled it', async (page) => {
  await page.run(async () => {
    await form({ html: fields() + bar('bottom') });
    await focusOn('#f20');
    box.scrollTop -= 50;
    await frames(3);
  });
  assert.is((await page.run(() => room())).below, 10);
  await page.type('a');
  await page.until(() => room().below === 60);
});

test('the field stays in view when padding alone pushes it out', async (page) => {
  const { below } = await page.run(async () => {
    await form({ style: 'box-sizing:border-box' });
    await focusOn('#f5');
    mount('<style>#box { padding-top: 120px }</style>');
    await frames(3);
    return room();
  });
  assert.is(below, 0);
});

test.run();
