import { setTimeout as sleep } from 'node:timers/promises';
import { crc32, deflateSync } from 'node:zlib';

function uint32(number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}

function chunk(type, data) {
  const content = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), content, uint32(crc32(content))]);
}

function png(width, height, rgba) {
  const eightBitRgba = Buffer.from([8, 6, 0, 0, 0]);
  const noFilter = Buffer.from([0]);
  const row = Buffer.concat([noFilter, Buffer.alloc(width * 4, rgba)]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), eightBitRgba])),
    chunk('IDAT', deflateSync(Buffer.alloc(row.length * height, row))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** Answers `/image/<name>?w=&h=&delay=&status=&alpha=&no-store` with one colour per name. */
export async function image({ pathname, searchParams }) {
  const number = (name, fallback) => Number(searchParams.get(name) || fallback);
  await sleep(number('delay', 0), undefined, { ref: false });
  const status = number('status', 200);
  if (status !== 200) return { status, type: 'text/plain', body: 'No image' };

  const rgba = uint32(crc32(pathname));
  rgba[3] = Math.round(255 * Math.min(1, number('alpha', 1)));
  return {
    type: 'image/png',
    headers: { 'cache-control': searchParams.has('no-store') ? 'no-store' : 'max-age=3600' },
    body: png(number('w', 100), number('h', 100), rgba),
  };
}
