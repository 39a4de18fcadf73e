import { fromBytes, toBytes } from './url-encoding.ts';

/*
 * A request's body is a string. Where it includes a binary file, each byte of that is one lone surrogate,
 * which no text contains.
 */
const FIRST_BYTE = 0xdc00;
const RAW_RUN = /([\udc00-\udcff]+)/gu;

export function embedBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(FIRST_BYTE + byte)).join('');
}

export function bodyBytes(body: string): Uint8Array {
  // Splitting at a group leaves the runs of bytes at the odd places.
  const pieces = body
    .split(RAW_RUN)
    .map((piece, index) =>
      index % 2 === 0 ? toBytes(piece) : Uint8Array.from(piece, (unit) => unit.charCodeAt(0) - FIRST_BYTE),
    );
  const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** The body as a program reads it when it asks for characters. */
export function bodyText(body: string): string {
  return fromBytes(bodyBytes(body));
}

/** The body as people read it. */
export function describeBody(body: string): string {
  return body.replace(RAW_RUN, ({ length }) => `(${length} bytes)`);
}
