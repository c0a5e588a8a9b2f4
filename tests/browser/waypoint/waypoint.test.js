import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  addFrame,
  box,
  carousel,
  column,
  gap,
  jump,
  log,
  rest,
  row,
  scroller,
  show,
  taken,
  watchWaypoint,
  wideGap,
} from '../in-view/view.rig.js';

// Set on the page's window.
const { store } = globalThis;

const test = browserSuite('waypoint');

const crossings = (...names) => names.flatMap((name) => [`enter${name}`, `leave${name}`]);

test('follows the reader from below to above, with measurements', async (page) => {
  await page.run(async () => {
    mount(gap(40) + scroller(column(400), 'border: 5px solid'));
    const note = (name) => (change) => log.push({ name, ...change });
    window.store = watchWaypoint({
      topOffset: '10%',
      bottomOffset: 20,
      onEnter: note('enter'),
      onLeave: note('leave'),
      onPositionChange: (change) =>
        log.push(`${change.previousPosition} ${change.currentPosition}`),
    });
  });
  assert.equal(await page.run(() => taken()), ['undefined below']);
  await page.wheel('#scroller', { y: 200 });
  await page.until(() => store.position.value === 'inside');
  await page.run(() => settle('#scroller'));
  const [moved, { name, previousPosition }] = await page.run(() => taken());
  assert.equal([moved, name, previousPosition], ['below inside', 'enter', 'below']);
  assert.equal(await page.run(() => jump('#scroller', 500)), [
    'inside above',
    {
      name: 'leave',
      currentPosition: 'above',
      previousPosition: 'inside',
      waypointTop: -55,
      waypointBottom: -5,
      viewportTop: 75,
      viewportBottom: 325,
    },
  ]);
});

test('offsets move each boundary inward, or outward when negative', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000));
    const stores = [120, '120px', '20%', -120, '-20%'].map((offset) =>
      watchWaypoint({ topOffset: offset, bottomOffset: offset }),
    );
    const seen = [];
    for (const top of [275, 285, 515, 525, 925, 935, 1165, 1175]) {
      await jump(null, top);
      seen.push(stores.map((store) => store.position.value[0]).join(''));
    }
    return seen.join(' ');
  });
  assert.is(seen, 'bbbbb bbbii bbbii iiiii iiiii aaaii aaaii aaaaa');
});

for (const layout of ['page', 'scroller', 'carousel']) {
  test(`a jump fires enter then leave for each, in travel order (${layout})`, async (page) => {
    const seen = await page.run(async (layout) => {
      const sideways = layout === 'carousel';
      const space = sideways ? wideGap(1000) : gap(1000);
      const content = ['A', 'B', 'C'].map((id) => space + box(50, id)).join('') + space + space;
      mount(layout === 'page' ? content : { scroller, carousel }[layout](content));
      // Out of order, and on different observers.
      for (const [id, topOffset] of Object.entries({ B: 0, C: 10, A: '5%' }))
        watchWaypoint({ topOffset, horizontal: sideways }, $(`#${id}`), id);
      const go = (to) => jump($('#scroller'), sideways ? 0 : to, sideways ? to : 0);
      return [await taken(), await go(3500), await go(0), await go(1900), await go(0)];
    }, layout);
    assert.equal(seen, [
      [],
      crossings('A', 'B', 'C'),
      crossings('C', 'B', 'A'),
      [...crossings('A'), 'enterB'],
      ['leaveB', ...crossings('A')],
    ]);
  });
}

test('a jump passes through inside, unless fireOnRapidScroll is off', async (page) => {
  const seen = await page.run(async () => {
    mount(column(1000));
    const note = (change) => log.push(`${change.previousPosition} ${change.currentPosition}`);
    watchWaypoint({ onEnter: note, onLeave: note, onPositionChange: note });
    const quiet = watchWaypoint({ fireOnRapidScroll: false });
    await taken();
    return [await jump(null, 2000), quiet.position.value];
  });
  assert.equal(seen, [['below above', 'below inside', 'inside above'], 'above']);
});

for (const [name, css] of [
  ['a wrapper with overflow-x: hidden', '#wrapper { overflow-x: hidden }'],
  ['overflow: auto on body', 'html, body { height: 100% } body { overflow: auto }'],
]) {
  test(`${name} is not taken for the scroller`, async (page) => {
    const seen = await page.run(async (css) => {
      mount(`<style>${css}</style><div id="wrapper">${column(1000)}</div>`);
      watchWaypoint();
      return [await taken(), await jump(null, 800), await jump(null, 2000)];
    }, css);
    assert.equal(seen, [[], ['enter'], ['leave']]);
  });
}

test('a body that really scrolls is the scroller', async (page) => {
  const seen = await page.run(async () => {
    mount('<style>html { overflow: hidden } body { height: 300px; overflow: auto }</style>');
    mount(column(1000));
    watchWaypoint();
    return [await taken(), await jump('body', 2000)];
  });
  assert.equal(seen, [[], ['enter', 'leave']]);
});

test('is silent while hidden, enters once when shown, and moves with layout', async (page) => {
  const seen = await page.run(async () => {
    const list = mount(scroller(column(100) + box(50, 'far'), 'display: none'));
    const stores = [watchWaypoint(), watchWaypoint({}, $('#far'), 'Far')];
    const state = async () => [await taken(), ...stores.map((store) => store.position.value)];
    const seen = [await state()];
    list.style.display = '';
    seen.push(await state());
    list.firstChild.style.height = '500px';
    seen.push(await state());
    list.style.display = 'none';
    return [...seen, await state()];
  });
  assert.equal(seen, [
    [[], 'invisible', 'invisible'],
    [['enter'], 'inside', 'below'],
    [['leave'], 'below', 'below'],
    [[], 'invisible', 'invisible'],
  ]);
});

test('finds a scroller that overflows only later', async (page) => {
  const seen = await page.run(async () => {
    const list = mount(scroller(box()));
    const store = watchWaypoint();
    const first = await taken();
    list.insertAdjacentHTML('afterbegin', gap(400));
    return [first, await taken(), store.position.value, await jump(list, 400)];
  });
  assert.equal(seen, [['enter'], ['leave'], 'below', ['enter']]);
});

test('measures one axis: being off to the side does not count', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(1000) + box(50, 'aside', 'margin-left: 3000px') + carousel(row(1000)) + gap(3000));
    watchWaypoint({}, $('#aside'), 'Aside');
    watchWaypoint();
    return [await taken(), await jump(null, 800)];
  });
  assert.equal(seen, [[], ['enterAside', 'enter']]);
});

test('a line at the very end is reached, whatever the fractions', async (page) => {
  const seen = await page.run(async () => {
    const stores = [];
    for (const zoom of [1, 1.1, 0.85])
      for (const fraction of [0.2, 0.45, 0.7, 0.95]) {
        const list = mount(scroller(gap(1000 + fraction) + box(0), `zoom: ${zoom}`));
        stores.push(watchWaypoint({}, list.lastChild));
        list.scrollTop = 2000;
      }
    await rest();
    return stores.map((store) => store.position.value);
  });
  assert.equal(seen, Array(12).fill('inside'));
});

test('measures against a cross-origin frame that it is in', async (page) => {
  await page.run((origin) => addFrame(origin), page.crossOrigin);
  const seen = await page.runInFrame('iframe', async () => {
    mount(column(1000));
    watchWaypoint({ bottomOffset: 100 });
    return [await jump(null, 790), await jump(null, 810), await jump(null, 2000)];
  });
  assert.equal(seen, [[], ['enter'], ['leave']]);
});

test('measures against a frame that the page has put it into', async (page) => {
  const seen = await page.run(async (origin) => {
    await addFrame(origin);
    const inner = $('iframe').contentWindow;
    inner.document.body.innerHTML = column(1000);
    watchWaypoint({}, inner.document.querySelector('#target'));
    return [await taken(), await jump(inner, 2000)];
  }, page.origin);
  assert.equal(seen, [[], ['enter', 'leave']]);
});

test('a callback may throw, or stop another waypoint, in the middle of a jump', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(1000) + box(50, 'A') + box(50, 'B') + box(50, 'C') + gap(3000));
    const second = watchWaypoint({}, $('#B'), 'B');
    const third = watchWaypoint({}, $('#C'), 'C');
    const onEnter = () => {
      second.ref(null);
      throw new Error('broken callback');
    };
    const first = watchWaypoint({ onEnter, onLeave: undefined }, $('#A'));
    await rest();
    const observers = live().intersection;
    const jumped = await jump(null, 2000);
    first.ref(null);
    third.ref(null);
    return [observers, jumped, live().intersection];
  });
  assert.equal(seen, [2, crossings('C'), 0]);
  assert.match((await page.takeErrors()).join(), 'broken callback');
});

test.run();

const component = browserSuite('Waypoint', { preact: true, before: development });

component('with no child it is a line across the page that enters on mount', async (page) => {
  const seen = await page.run(async () => {
    const { Waypoint } = scrollet;
    const line = () => h(Waypoint, { debug: true, onEnter: () => log.push('enter') });
    const first = await show(line());
    for (let turn = 0; turn < 10; turn++) render(line(), $('#app'));
    const { width, height } = $('#app span').getBoundingClientRect();
    const constants = [Waypoint.above, Waypoint.inside, Waypoint.below, Waypoint.invisible];
    const names = $('#app span').getAttributeNames();
    return [first, await taken(), width, height, names, live().constructed.intersection, constants];
  });
  assert.equal(seen, [
    ['enter'],
    [],
    800,
    0,
    ['style'],
    2,
    ['above', 'inside', 'below', 'invisible'],
  ]);
});

component('scrollableAncestor takes an element, the window or its name', async (page) => {
  const seen = await page.run(async () => {
    mount(gap(1000) + scroller(`<div id="app"></div>${gap(1000)}`));
    const seen = [];
    for (const scrollableAncestor of [undefined, window, $('#scroller'), 'window']) {
      const onPositionChange = (change) => log.push(change.currentPosition);
      seen.push(await show(h(scrollet.Waypoint, { scrollableAncestor, onPositionChange })));
    }
    return seen;
  });
  assert.equal(seen, [['inside'], ['below'], ['inside'], ['below']]);
});

component('a horizontal line keeps its place in a row of inline content', async (page) => {
  const seen = await page.run(async () => {
    mount(scroller('<div id="app"></div>', 'width: 300px; white-space: nowrap'));
    const slide = () => h('div', { style: 'display: inline-block; width: 1000px' });
    const onEnter = (change) => log.push(change.waypointTop);
    const first = await show([
      slide(),
      h(scrollet.Waypoint, { horizontal: true, onEnter }),
      slide(),
    ]);
    return [first, await jump('#scroller', 0, 800)];
  });
  assert.equal(seen, [[], [200]]);
});

component('measures every kind of child, adding no element', async (page) => {
  const seen = await page.run(async (version) => {
    const block = (ref) => h('p', { ref, style: 'height: 70px' });
    class Boxed extends preact.Component {
      render() {
        return block(this.props.innerRef);
      }
    }
    const children = [block(), h(({ innerRef }) => block(innerRef)), h(Boxed)];
    // Preact 10 has no ref prop; its components get one through compat.
    const takesRef =
      version === 10
        ? (await import('preact/compat')).forwardRef((_, ref) => block(ref))
        : ({ ref }) => block(ref);
    const onEnter = (change) => log.push(change.waypointBottom - change.waypointTop);
    const all = [...children, h(takesRef)].map((child) => h(scrollet.Waypoint, { onEnter }, child));
    const heights = await show(all);
    const tags = [...$('#app').children].map((child) => child.tagName).join('');
    await show(null);
    return [heights, tags, live().intersection];
  }, page.preactVersion);
  assert.equal(seen, [[70, 70, 70, 70], 'PPPP', 0]);
});

component('a child keeps its own refs, which renders do not disturb', async (page) => {
  const seen = await page.run(async () => {
    const [object, inner, instance] = [{}, {}, {}].map(() => preact.createRef());
    const calls = [];
    const callback = (element) => {
      calls.push(element?.tagName ?? null);
    };
    class Boxed extends preact.Component {
      render() {
        return h('hr', { ref: this.props.innerRef });
      }
    }
    const view = () =>
      [
        h('p', { ref: object }),
        h('nav', { ref: callback }),
        h(Boxed, { ref: instance, innerRef: inner }),
      ].map((child) => h(scrollet.Waypoint, { onEnter: () => log.push('enter') }, child));
    const enters = [(await show(view())).length, (await show(view())).length];
    const held = [object.current.tagName, inner.current.tagName, instance.current instanceof Boxed];
    await show(null);
    return [enters, held, calls, [object, inner, instance].map((ref) => ref.current)];
  });
  // Preact 11 gives no instance to a ref, with or without a waypoint.
  const held = ['P', 'HR', page.preactVersion === 10];
  assert.equal(seen, [[3, 0], held, ['NAV', null], [null, null, null]]);
});

component('keeps measuring a child that skips renders and has an inline ref', async (page) => {
  const seen = await page.run(async () => {
    mount(`<div id="app"></div>${gap(3000)}`);
    class Still extends preact.Component {
      shouldComponentUpdate() {
        return false;
      }
      render() {
        return h('hr', { ref: this.props.innerRef });
      }
    }
    const onLeave = () => log.push('leave');
    const view = () => h(scrollet.Waypoint, { onLeave }, h(Still, { ref: () => {} }));
    await show(view());
    await show(view());
    return jump(null, 1000);
  });
  assert.equal(seen, ['leave']);
});

component('text and several children are measured together', async (page) => {
  const seen = await page.run(() => {
    const block = () => h('div', { style: 'height: 70px' });
    const onEnter = (change) => log.push(change.waypointBottom - change.waypointTop);
    return show([
      h(scrollet.Waypoint, { onEnter }, block(), block()),
      h(scrollet.Waypoint, { onEnter }, h(preact.Fragment, null, block(), block())),
      h(scrollet.Waypoint, { onEnter, style: 'line-height: 30px' }, 'Text'),
    ]);
  });
  assert.equal(seen, [140, 140, 30]);
});

component('names a child that takes no ref, and a bad offset', async (page) => {
  await page.run(async () => {
    const Deaf = () => h('p', null, 'Text');
    const view = () => [
      h(scrollet.Waypoint, null, h(Deaf)),
      h(scrollet.Waypoint, { topOffset: '2em' }),
    ];
    await show(view());
    await show(view());
  });
  const messages = (await page.takeMessages()).sort();
  assert.is(messages.length, 2);
  assert.match(messages[0], 'takes no ref');
  assert.match(messages[1], '"2em"');
});

component.run();
