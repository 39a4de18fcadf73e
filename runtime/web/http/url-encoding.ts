const UTF8_ENCODER = new TextEncoder();
const UTF8_DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

/** Request parameters: each name's values, in the order in which they came. */
export type Parameters = Map<string, string[]>;

export function toBytes(text: string): Uint8Array {
  return UTF8_ENCODER.encode(text);
}

export function fromBytes(bytes: Uint8Array): string {
  return UTF8_DECODER.decode(bytes);
}

export function percentEncode(text: string): string {
  return Array.from(toBytes(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** As `java.net.URLEncoder`: a space becomes `+`. */
export function encodeFormValue(text: string): string {
  return text.replace(/[^\w.* -]+/g, percentEncode).replaceAll(' ', '+');
}

export function encodePathSegment(text: string): string {
  return encodeFormValue(text).replaceAll('+', '%20');
}

/** Null when a `%` is not followed by two hexadecimal digits. */
export function decodePercents(text: string): string | null {
  if (/%(?![\da-f]{2})/i.test(text)) return null;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    fromBytes(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
  );
}

export function decodeFormValue(text: string): string | null {
  return decodePercents(text.replaceAll('+', ' '));
}

export function addParameter(parameters: Parameters, name: string, value: string): void {
  const values = parameters.get(name);
  if (values) values.push(value);
  else parameters.set(name, [value]);
}

/** Tomcat drops a pair that has no name or a bad escape, and carries on. Returns the pairs that it dropped. */
export function parseForm(text: string, into: Parameters): string[] {
  const dropped: string[] = [];
  for (const pair of text.split('&').filter(Boolean)) {
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = decodeFormValue(pair.slice(0, equals));
    const value = decodeFormValue(pair.slice(equals + 1));
    if (name && value !== null) addParameter(into, name, value);
    else dropped.push(pair);
  }
  return dropped;
}
