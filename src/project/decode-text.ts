export interface DecodedText {
  readonly text: string;
  /** The encoding, when neither a byte-order mark nor valid UTF-8 settled it. */
  readonly guess?: string;
}

const MARKS = [
  { bytes: [0xef, 0xbb, 0xbf], encoding: 'UTF-8' },
  { bytes: [0xff, 0xfe], encoding: 'UTF-16LE' },
  { bytes: [0xfe, 0xff], encoding: 'UTF-16BE' },
];

/** Reads a file however an editor saved it, and gives its text with plain line ends. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = MARKS.find((mark) => mark.bytes.every((byte, position) => bytes[position] === byte));
  if (marked && marked.encoding !== 'UTF-8') return { text: decode(bytes, marked.encoding) };

  const body = bytes.subarray(marked?.bytes.length ?? 0);
  const guess = unmarkedUtf16(body) ?? (isUtf8(body) ? undefined : 'Windows-1252');
  return { text: decode(body, guess ?? 'UTF-8'), ...(guess && { guess }) };
}

export function describeGuess(guess: string): string {
  return `is not UTF-8, and was read as ${guess}, which is a guess. Save it as UTF-8 if its text looks wrong.`;
}

/** Source code is mostly ASCII, in which every other byte of UTF-16 is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const isMostlyZeroAt = (offset: number): boolean =>
    sample.filter((byte, position) => byte === 0 && position % 2 === offset).length > sample.length / 4;
  if (isMostlyZeroAt(1)) return 'UTF-16LE';
  return isMostlyZeroAt(0) ? 'UTF-16BE' : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the euro sign and curly quotes.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}
