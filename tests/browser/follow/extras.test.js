import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { development } from '../../support/snippets.js';
import { buildChat, grow } from './chat.rig.js';
import { works } from './extras.rig.js';

const test = browserSuite('follow extras');

const NAMES = [
  'allKeys',
  'capRows',
  'countUnread',
  'eitherEdge',
  'keepPlace',
  'limitFollow',
  'openInPlace',
  'pauseForReader',
  'places',
  'reportFollowing',
  'smoothMoves',
  'turnAtTop',
  'watchWrappers',
];

for (const name of NAMES)
  test.mini(`${name} alone does what the bare kernel does not`, async (page) => {
    assert.equal(
      await page.run(async (name) => [await works(name, []), await works(name, [name])], name),
      [false, true],
    );
  });

test.mini(
  'extras work in any company and order, also when named twice',
  (page) =>
    checkProperty(
      fc.array(fc.constantFrom(...NAMES), { minLength: 2, maxLength: 9, size: 'max' }),
      async (list) => {
        for (const name of new Set(list))
          assert.ok(await page.run((name, list) => works(name, list), name, list), name);
      },
      6,
    ),
  propertyTimeout,
);

test('naming an extra that the full entry has is harmless', async (page) => {
  for (const name of ['keepPlace', 'countUnread', 'reportFollowing'])
    assert.ok(await page.run((name) => works(name, [name]), name), name);
});

test.mini('an option without its extra, and what is no extra, are named', async (page) => {
  await page.open({ before: development });
  await page.run(() => {
    core.createFollow({ max: 3, openAt: 'a', edge: 'top' }, extras.eitherEdge);
    core.createInView({ delay: 5 });
    try {
      core.createFollow({}, [extras.keepPlace]);
    } catch {}
  });
  const messages = await page.takeMessages();
  assert.equal(
    messages.map((text) =>
      text
        .match(/extra `(\w+)`|one by one/)
        .filter(Boolean)
        .at(-1),
    ),
    ['capRows', 'places', 'enterDelay', 'one by one'],
  );
});

test.mini("an app's own extra takes part in each pass and adds to the store", async (page) => {
  const seen = await page.run(async () => {
    const growths = [];
    const own = {
      extend(seam) {
        extras.addSteps(seam, () => ({ decide: (growth) => growth && growths.push(growth) }));
        return { growths };
      },
    };
    const store = core.createFollow({}, own, own);
    store.ref(buildChat().log);
    await painted(() => grow());
    return store.growths;
  });
  assert.equal(seen, [1700, 20]);
});

test.run();
