import { crc32, deflateSync } from 'node:zlib';

const [WIDTH, HEIGHT] = [480, 300];
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_GREY = Buffer.from([8, 0, 0, 0, 0]);

/** Left, top, right, bottom and shade: a heading, a portrait and four lines. */
const BOXES = [
  [0, 0, WIDTH, 52, 90],
  [32, 84, 160, 252, 190],
  [64, 116, 128, 188, 130],
  [48, 200, 144, 252, 130],
  [192, 92, 420, 108, 150],
  [192, 138, 360, 154, 190],
  [192, 184, 400, 200, 190],
  [192, 230, 320, 246, 190],
] as const;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** The outline of an identity card, as a PNG. */
export function sampleIdCard(): Buffer {
  // Each row starts with a zero, which says that it is not filtered.
  const rows = Array.from({ length: HEIGHT }, (_, y) => {
    const row = Buffer.alloc(1 + WIDTH, 236).fill(0, 0, 1);
    for (const [left, top, right, bottom, shade] of BOXES) {
      if (y >= top && y < bottom) row.fill(shade, 1 + left, 1 + right);
    }
    return row;
  });
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk('IHDR', uint32(WIDTH), uint32(HEIGHT), EIGHT_BIT_GREY),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND'),
  ]);
}
