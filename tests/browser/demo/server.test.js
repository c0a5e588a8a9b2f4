import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import * as assert from 'uvu/assert';
import { startDemo } from '../../../demo/server/index.js';
import { browserSuite } from '../../support/browser.js';
import { root } from '../../support/root.js';

const test = browserSuite('demo server', { long: 'The demo' });
const children = [];
let demo;

test.before(async () => {
  demo = await startDemo(0);
});
test.after(() => {
  demo.close();
  for (const child of children) child.kill();
});

/** Runs the command, and resolves to the first thing it prints. */
async function serve(PORT, ...flags) {
  const child = spawn(process.execPath, ['demo/serve.js', ...flags], {
    cwd: root,
    env: { ...process.env, PORT },
  });
  children.push(child);
  const exit = once(child, 'exit');
  const [output] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  return { output: `${output}`, exit };
}

const post = (body, type = 'application/json') => ({
  method: 'POST',
  headers: { 'content-type': type },
  body,
});

test('the command prints an address, and a second one finds a free port', async (page) => {
  const addresses = [];
  for (const _ of ['first', 'second'])
    addresses.push((await serve('')).output.match(/http:\/\/127\.0\.0\.1:\d+\//)[0]);
  assert.is.not(addresses[0], addresses[1]);
  await page.goto(addresses[1]);
  await page.until(() => $('.message'));
});

test('a PORT that is taken or is no port ends the command with the reason', async () => {
  for (const [port, reason] of [
    [new URL(demo.address).port, 'is in use'],
    ['eighty', 'PORT must be a whole number'],
    ['65536', 'PORT must be a whole number'],
  ]) {
    const { output, exit } = await serve(port);
    assert.match(output, reason);
    assert.is((await exit)[0], 1);
  }
});

/** Loopback too, but not the address that the demo takes by itself. */
const OTHER_HOST = process.platform === 'linux' ? '127.0.0.2' : '::1';

const answers = (address, host) => {
  const url = new URL(address);
  url.hostname = host.includes(':') ? `[${host}]` : host;
  return fetch(new URL('api/chat/history', url)).then(
    () => true,
    () => false,
  );
};

test('the demo answers at another address only with --host, and then only there', async () => {
  assert.is(await answers(demo.address, OTHER_HOST), false);
  for (const flags of [['--host', OTHER_HOST], [`--host=${OTHER_HOST}`]]) {
    const { output } = await serve('0', ...flags);
    const [address] = output.match(/http:\S+/);
    assert.match(address, OTHER_HOST);
    assert.match(output, 'Anyone who can reach');
    assert.is(await answers(address, OTHER_HOST), true);
    assert.is(await answers(address, '127.0.0.1'), false);
  }
});

test('--host with no address, or an unknown flag, ends the command with the reason', async () => {
  for (const [flags, reason] of [
    [['--host'], "--host needs one of this machine's IP addresses"],
    [['--host=phone'], "--host needs one of this machine's IP addresses"],
    [['--hots'], 'only flag is --host'],
  ]) {
    const { output, exit } = await serve('0', ...flags);
    assert.match(output, reason);
    assert.is((await exit)[0], 1);
  }
});

test('the page is bundled from the built files', async () => {
  const read = async (name) => (await fetch(`${demo.address}assets/${name}`)).text();
  const main = await read('main.js');
  // What the pages share is in chunks.
  const chunks = await Promise.all((main.match(/chunk-\w+\.js/g) ?? []).map(read));
  const script = main + chunks.join('');
  assert.ok(script.includes('// ../dist/stores/follow/index.js'));
  assert.not.ok(script.includes('// ../src/'));
});

test('a bad request gets a 4xx that says what is wrong', async () => {
  for (const [path, options, status, reason] of [
    ['api/feed?after=-1', {}, 400, '"after" must be'],
    ['api/feed?after=1.5', {}, 400, '"after" must be'],
    ['api/chat/history?before=', {}, 400, '"before" must be'],
    ['api/shop/products?kind=Mug', {}, 400, '"kind" must be'],
    ['api/shop/product?id=20001', {}, 400, '"id" must be'],
    ['api/daylight', {}, 400, '"latitude" must be'],
    ['api/picture?seed=1&width=99999', {}, 400, '"width" must be'],
    ['api/feed', post('{}'), 405, 'takes GET'],
    ['api/chat/answer', {}, 405, 'takes POST'],
    ['api/chat/answer', post('{'), 400, 'not valid JSON'],
    ['api/chat/answer', post('null'), 400, '"question" must be'],
    ['api/chat/answer', post('{"question":" "}'), 400, '"question" must be'],
    ['api/chat/answer', post('hello', 'text/plain'), 415, 'application/json'],
    ['api/chat/answer', post(' '.repeat(100_000)), 413, 'at most'],
  ]) {
    const response = await fetch(demo.address + path, options);
    assert.is(response.status, status, path);
    assert.match(await response.text(), reason);
  }
});

test('nothing but the assets of the demo is served', async () => {
  for (const path of [
    '/package.json',
    '/serve.js',
    '/source/../serve.js',
    '/assets/..%2f..%2fpackage.json',
    '/%',
    '//',
  ]) {
    // Unlike fetch, this sends the path as written.
    const [response] = await once(get(demo.address, { path }), 'response');
    response.resume();
    assert.is(response.statusCode, 404, path);
  }
});

test('the server carries on after a reader leaves in the middle of an answer', async () => {
  const answer = await fetch(`${demo.address}api/chat/answer`, post('{"question":"long"}'));
  const reader = answer.body.getReader();
  await reader.read();
  await reader.cancel();
  assert.is((await fetch(`${demo.address}api/feed`)).status, 200);
});

test.run();
