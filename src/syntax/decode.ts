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
