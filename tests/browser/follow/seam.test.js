// What the manual promises to those who write an extra of their own.
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { chat, gap, grow, isFollowing, lastRow, row, scrollAway, worstDrift } from './chat.rig.js';
import { inEveryOrder, openWith, own } from './seam.rig.js';

const test = browserSuite('follow: the seam');

const STEPS = ['prepare', 'hold', 'decide', 'move', 'settle', 'publish', 'update', 'stop'];

test.kernel('the steps run in order, with their arguments', async (page) => {
  const seen = await page.run(async (names) => {
    let calls = [];
    const describe = (given) => (Array.isArray(given) ? given.map(({ type }) => type) : given);
    const steps = names.map((name) => [
      name,
      (...given) => void calls.push([name, ...given.map(describe)]),
    ]);
    const during = async (change) => {
      await frames(3);
      calls = [];
      change();
      await Promise.resolve();
      return [...calls];
    };
    await openWith([own(() => Object.fromEntries(steps))]);
    return [
      await during(() => chat.list.append(row())),
      await during(() => chat.store.ref(chat.log)),
      await during(() => chat.log.toggleAttribute('hidden')),
      await during(() => chat.store.ref(null)),
    ];
  }, STEPS);
  assert.equal(seen, [
    [
      ['prepare', ['childList']],
      ['hold', ['childList']],
      ['decide', 50, 0],
      ['move'],
      ['settle', ['childList']],
      ['publish'],
    ],
    [['update']],
    [['prepare', ['attributes']], ['settle', ['attributes']], ['publish']],
    [['stop']],
  ]);
});

test.kernel('`start` gets the scroller, and runs again when `disabled` changes', async (page) => {
  const calls = await page.run(async () => {
    const calls = [];
    const extra = own((_, scroller) => {
      calls.push(scroller.id);
      return { stop: () => calls.push('stop') };
    });
    await openWith([extra, extra]);
    chat.options.disabled = true;
    chat.store.ref(chat.log);
    return calls;
  });
  assert.equal(calls, ['log', 'stop', 'log']);
});

test.kernel('what `prepare` adds is followed in the same pass', async (page) => {
  const left = await page.run(async () => {
    let isDue = false;
    const prepare = () => {
      if (isDue) chat.list.append(row());
      isDue = false;
    };
    await openWith([own(() => ({ prepare }))]);
    isDue = true;
    chat.seam.sync();
    return [chat.list.children.length, gap()];
  });
  assert.equal(left, [41, 0]);
});

test.kernel('`follows` and `jump` steer, and `sync` runs a pass at once', async (page) => {
  const seen = await page.run(async () => {
    await openWith([own(() => ({}))]);
    const after = (change) => {
      Object.assign(chat.seam, change);
      grow();
      chat.seam.sync();
      return [gap(), isFollowing(), chat.seam.follows, !!chat.seam.jump];
    };
    return [
      after({ follows: false }),
      after({ jump: {} }),
      after({ follows: false }),
      after({ follows: true }),
    ];
  });
  assert.equal(seen, [
    [20, false, false, false],
    [0, true, true, false],
    [20, false, false, false],
    [0, true, true, false],
  ]);
});

test.mini('`extras.add` brings another extra along, once', async (page) => {
  const drift = await page.run(async () => {
    const bringing = () => ({ extend: (seam) => void seam.extras.add(extras.keepPlace) });
    await openWith([bringing(), bringing()]);
    await scrollAway(0);
    return worstDrift(() => chat.list.prepend(row()));
  });
  assert.is(drift, 0);
});

test.kernel('`publish` never runs in a resize delivery, and may call the store', async (page) => {
  const seen = await page.run(async () => {
    let isDue = false;
    const publish = () => {
      if (!isDue) return;
      isDue = false;
      chat.log.style.height = '200px';
      chat.store.scrollToEnd();
    };
    await openWith([own(() => ({ publish }))]);
    await scrollAway(500);
    await frames(2);
    isDue = true;
    lastRow().animate({ height: '90px' }, { fill: 'both' });
    await frames(4);
    return [isDue, gap()];
  });
  assert.equal(seen, [false, 0]);
});

test.kernel('a step that throws stops no other, and none subscribes an effect', async (page) => {
  const seen = await page.run(async () => {
    const read = signals.signal(0);
    let isBroken = false;
    let runs = 0;
    const decide = () => {
      if (read.value + isBroken === 1) throw new Error('broken step');
    };
    await openWith([own(() => ({ decide }))]);
    await scrollAway(500);
    signals.effect(() => {
      isBroken = !runs++;
      chat.store.scrollToEnd();
      isBroken = false;
    });
    read.value = 2;
    await sleep(10);
    return [runs, gap()];
  });
  assert.equal(seen, [1, 0]);
  assert.match((await page.takeErrors()).join(), 'broken step');
});

test.mini("an own `move` takes the place of smoothMoves' in any order", async (page) => {
  const gaps = await page.run(() => {
    const stay = own((seam) => ({ move: () => (seam.jump ? undefined : true) }));
    return inEveryOrder(
      [stay, own(() => ({ move() {} })), extras.smoothMoves],
      { behavior: 'smooth' },
      async () => {
        await painted(() => grow(lastRow(), 100));
        await frames(3);
        return gap();
      },
    );
  });
  assert.equal(gaps, [100]);
});

test.mini("an own `hold` has the last word over keepPlace's in any order", async (page) => {
  const seen = await page.run(() => {
    const claiming = (step) => own(() => ({ hold: () => step }));
    return inEveryOrder([claiming(0), claiming(-9), extras.keepPlace], {}, async () => {
      await scrollAway(500);
      return isFollowing();
    });
  });
  assert.equal(seen, [true]);
});

test.mini('own extras that disagree in `decide` agree in every order', async (page) => {
  const seen = await page.run(() => {
    const setting = (follows) =>
      own((seam) => ({ decide: (growth) => growth === 20 && Object.assign(seam, { follows }) }));
    return inEveryOrder([setting(true), setting(false), extras.limitFollow], {}, async () => {
      await painted(() => grow());
      return [gap(), isFollowing()].join();
    });
  });
  assert.equal(seen, ['20,false']);
});

test.mini('our own extras give one result in every order', async (page) => {
  const seen = await page.run(() =>
    inEveryOrder(
      [extras.capRows, extras.eitherEdge, extras.openInPlace],
      { edge: 'top', max: 10 },
      () => [...chat.list.children].map((node) => node.dataset.index).join(''),
    ),
  );
  assert.equal(seen, ['0123456789']);
});

for (const step of ['hold', 'decide', 'move'])
  test.kernel(`\`sync\` in \`${step}\` runs a pass at once`, async (page) => {
    const seen = await page.run(async (step) => {
      const seen = [];
      let isDue = false;
      const addAndSync = () => {
        if (!isDue) return;
        isDue = false;
        chat.list.append(row());
        chat.seam.sync();
        seen.push(gap());
      };
      await openWith([own(() => ({ [step]: addAndSync }))]);
      isDue = true;
      if (step === 'move') grow();
      chat.seam.sync();
      await frames(2);
      return [...seen, gap(), isFollowing()];
    }, step);
    assert.equal(seen, [0, 0, true]);
  });

test.kernel('a step that always calls `sync` starts no endless passes', async (page) => {
  const left = await page.run(async () => {
    await openWith([own((seam) => ({ decide: () => seam.sync() }))]);
    await painted(() => grow());
    return gap();
  });
  assert.is(left, 0);
});

test.run();
