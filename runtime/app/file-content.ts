const BINARY = 'data:application/octet-stream;base64,';
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A file as a project holds it: its text, or a `data:` URL when it is not UTF-8 text. */
export function fileText(bytes: Uint8Array): string {
  const text = bytes.includes(0) ? null : decode(bytes);
  if (text !== null && !isBinaryFile(text)) return text;
  return BINARY + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function fileBytes(text: string): Uint8Array {
  if (!isBinaryFile(text)) return new TextEncoder().encode(text);
  return Uint8Array.from(atob(text.slice(BINARY.length)), (character) => character.charCodeAt(0));
}

export function isBinaryFile(text: string): boolean {
  if (!text.startsWith(BINARY)) return false;
  const digits = text.slice(BINARY.length);
  return digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits);
}

function decode(bytes: Uint8Array): string | null {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return null;
  }
}
