import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { scriptsFor } from '../../support/embed.js';
import { buildGuide, current, currentAt, guide, openGuide, spyOn } from './guide.rig.js';

const test = browserSuite('useScrollSpy', { preact: true });

for (const inBox of [false, true])
  test(`every section has its turn, in order, ${inBox ? 'in a scroller' : 'on the page'}`, async (page) => {
    const seen = await page.run(async (inBox) => {
      await openGuide({ inBox });
      const span = guide.scroller.scrollHeight - guide.scroller.clientHeight;
      const seen = new Set();
      for (const back of [span, 400, 300, 200, 150, 110, 70, 30, 0])
        seen.add(await currentAt(span - back));
      return [...seen];
    }, inBox);
    assert.equal(seen, ['part0', 'part1', 'part2', 'part3', 'part4']);
  });

test('a section is current from where a link would put it', async (page) => {
  const seen = await page.run(async () => {
    mount('<style>html { scroll-padding-top: 10% } section { scroll-margin-top: 15px }</style>');
    await openGuide();
    return [await currentAt(820), await currentAt(825)];
  });
  assert.equal(seen, ['part0', 'part1']);
});

for (const behavior of ['auto', 'smooth'])
  test(`the entry that was clicked is shown until the reader scrolls: ${behavior}`, async (page) => {
    await page.run(async (behavior) => {
      document.documentElement.style.scrollBehavior = behavior;
      await openGuide();
    }, behavior);
    for (const id of ['part2', 'part3', 'part2']) {
      await page.click(`[href="#${id}"]`);
      await page.until(() => scrollY > 1208);
      assert.is(
        await page.run(() =>
          sleep(350)
            .then(() => frames(2))
            .then(current),
        ),
        id,
      );
    }
    await page.wheel({ x: 200, y: 300 }, { y: -2000 });
    await page.until(() => current() === 'part0');
  });

test('a link that the app follows by script counts, and no entry on the way is shown', async (page) => {
  await page.run(async () => {
    await openGuide();
    guide.seen = [];
    guide.spy.current.subscribe((id) => guide.seen.push(id));
    $('nav').onclick = (event) => {
      event.preventDefault();
      $(event.target.hash).scrollIntoView({ behavior: 'smooth' });
    };
  });
  await page.click('[href="#part3"]');
  await page.until(() => scrollY > 1208);
  assert.equal(await page.run(() => settle().then(() => guide.seen)), ['part0', 'part3']);
});

test('a long frame on the way does not pass for the end of the scroll', async (page) => {
  await page.run(async () => {
    document.documentElement.style.scrollBehavior = 'smooth';
    await openGuide();
    const block = () => {
      for (const start = performance.now(); performance.now() < start + 400; );
    };
    addEventListener('scroll', block, { once: true });
    $('[href="#part3"]').click();
  });
  await page.until(() => scrollY > 1208);
  assert.is(await page.run(() => settle().then(current)), 'part3');
});

test('a link counts no longer once the reader has left its section', async (page) => {
  await page.run(() => openGuide());
  await page.click('[href="#part2"]');
  await page.until(() => scrollY > 1208 && current() === 'part2');
  await page.wheel({ x: 200, y: 300 }, { y: -2000 });
  await page.until(() => current() === 'part0');
  assert.is(await page.run(() => settle().then(() => currentAt(5000))), 'part4');
});

const surroundings = {
  'scrolled before the spy starts': () => {},
  scaled: () => {
    guide.scroller.style.scale = 0.5;
  },
  'in a shadow root': () => {
    mount('<div></div>').attachShadow({ mode: 'open' }).append(guide.scroller);
  },
};

for (const [name, surround] of Object.entries(surroundings))
  test(`it reads a scroller that is ${name}`, async (page) => {
    await page.run(() => buildGuide({ inBox: true }));
    await page.run(surround);
    const seen = await page.run(async () => {
      guide.scroller.scrollTop = 900;
      await frames(2);
      await spyOn(guide.scroller.firstElementChild);
      return [current(), await currentAt(890), await currentAt(900)];
    });
    assert.equal(seen, ['part1', 'part0', 'part1']);
  });

test('sections that come later count, and hidden ones do not', async (page) => {
  const seen = await page.run(async () => {
    await openGuide({}, { sections: 'section, h2' });
    const seen = [await currentAt(300)];
    $('#part0').innerHTML = '<div style="height:200px"></div><h2 id="late">Late</h2>';
    seen.push(await frames(3).then(current));
    $('#late').hidden = true;
    return [...seen, await frames(3).then(current)];
  });
  assert.equal(seen, ['part0', 'late', 'part0']);
});

test('nothing is current while the first section is below the view', async (page) => {
  const seen = await page.run(async () => {
    mount('<header style="height:1000px"></header>');
    await openGuide();
    return [current(), await currentAt(600)];
  });
  assert.equal(seen, ['', 'part0']);
});

test('a click is harmless where an element has the id "hash"', async (page) => {
  await page.run(() => openGuide().then(() => Object.assign($('#part0'), { id: 'hash' }) && 0));
  await page.click({ x: 200, y: 300 });
  assert.equal([await page.takeErrors(), await page.run(() => current())], [[], 'hash']);
});

test('a selector that is none is reported once', async (page) => {
  await page.run(() => openGuide({}, { sections: '##' }).then(() => currentAt(1000)));
  assert.is((await page.takeErrors()).length, 1);
});

test('the embed marks the link, and takes the mark away when it stops', async (page) => {
  await page.open({ head: scriptsFor('scrollspy') });
  const seen = await page.run(async () => {
    const marks = () => [...document.querySelectorAll('[aria-current]')].map(({ hash }) => hash);
    buildGuide({ attributes: 'data-scrollet-scrollspy' });
    const seen = [await frames(3).then(marks)];
    scrollTo(0, 905);
    seen.push(await frames(3).then(marks), $('main').dataset.scrolletCurrent);
    $('main').removeAttribute('data-scrollet-scrollspy');
    return [...seen, await frames(1).then(marks)];
  });
  assert.equal(seen, [['#part0'], ['#part1'], 'part1', []]);
});

test.run();
