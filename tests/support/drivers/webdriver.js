import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';

/** Sends one W3C WebDriver command. Not `fetch`, which unit tests replace and which times out. */
export async function command(url, body) {
  const headers = { 'content-type': 'application/json' };
  const sent = request(url, { method: body ? 'POST' : 'GET', headers });
  sent.end(body && JSON.stringify(body));
  const [response] = await once(sent, 'response');
  const { value } = await json(response);
  if (response.statusCode !== 200) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

export function keyCode(key) {
  if (!keyCodes[key] && [...key].length > 1) throw new Error(`Unknown key: "${key}"`);
  return keyCodes[key] ?? key;
}
