import type { Edit } from './edit.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** With no mark, it shows in the zero bytes of spaces and brackets, which no other encoding has. */
function utf16Order(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const zerosAt = (parity: number) => start.filter((byte, index) => !byte && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= start.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The length of the well-formed UTF-8 character that starts here, or 0. */
function utf8Length(bytes: Uint8Array, start: number): number {
  const lead = bytes[start] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return lead < 0x80 ? 1 : 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const rest = bytes.subarray(start + 1, start + length);
  return rest.length === length - 1 && rest.every((byte) => byte >> 6 === 2) ? length : 0;
}

/** A file that changes between the two more often than this is not UTF-8 at all. */
const MAX_RUNS = 20_000;

/** UTF-8 wherever it is well formed, for a comment in Latin-1 must not spoil the symbols around it. */
function decodeMixed(bytes: Uint8Array): string {
  const [utf8, western] = [new TextDecoder('utf-8'), new TextDecoder('windows-1252')];
  let text = '';
  for (let start = 0, end = 0, runs = 0; start < bytes.length; start = end) {
    if (++runs > MAX_RUNS) return text + western.decode(bytes.subarray(start));
    const isUtf8 = utf8Length(bytes, start) > 0;
    for (let length; end < bytes.length && (length = utf8Length(bytes, end)) > 0 === isUtf8;) end += length || 1;
    text += (isUtf8 ? utf8 : western).decode(bytes.subarray(start, end));
  }
  return text;
}

/** The text of a file as editors really save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** For each offset of the decoded text, and for its end, where that is in the bytes. */
function byteOffsets(bytes: Uint8Array, isUtf16: boolean): number[] {
  const hasMark = isUtf16 ? (bytes[0] ?? 0) >= 0xfe : bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const offsets = [];
  for (let start = hasMark ? (isUtf16 ? 2 : 3) : 0, length; start < bytes.length; start += length) {
    length = isUtf16 ? 2 : utf8Length(bytes, start) || 1;
    // A character of four bytes is a surrogate pair in the text.
    offsets.push(...(length === 4 ? [start, start] : [start]));
  }
  return [...offsets, bytes.length];
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/** A file with edits made to its decoded text. Every byte outside them stays as it is. */
export function withEditsEncoded(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  const utf16 = utf16Order(bytes);
  const offsets = byteOffsets(bytes, !!utf16);
  const parts = [];
  let start: number | undefined = 0;
  for (const { from, to, insert } of edits.toSorted((a, b) => a.from - b.from)) {
    parts.push(
      bytes.subarray(start, offsets[from]),
      utf16 ? encodeUtf16(insert, utf16 === 'utf-16le') : new TextEncoder().encode(insert),
    );
    start = offsets[to];
  }
  parts.push(bytes.subarray(start));
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}
