import { byteArrayOf, bytesOf, type GroovyArray } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { intValue } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { counted, implement, implementOnText, implementStatics } from '../implement.ts';
import { parseNumber } from '../numbers/parsing.ts';
import { textOf } from '../objects/text.ts';

const charsetClass = libraryClass('java.nio.charset.Charset');

class Charset extends GroovyObject {
  readonly type = charsetClass;

  constructor(readonly name: string) {
    super();
  }
}

/** The highest code of a charset with one byte for each character, or `null` for UTF-8. */
function highestCode(charset: string, groovy: Groovy): number | null {
  if (/^utf-?8$/i.test(charset)) return null;
  if (/^(iso-8859-1|latin1|(us-)?ascii)$/i.test(charset)) return /ascii/i.test(charset) ? 127 : 255;
  throw groovy.unsupported(`the charset ${charset}`);
}

export function encodeText(text: string, charset = 'UTF-8', groovy: Groovy): Uint8Array {
  const highest = highestCode(charset, groovy);
  checkCollectionSize(text.length);
  groovy.spend(2 * text.length);
  if (highest === null) return new TextEncoder().encode(text);
  return Uint8Array.from([...text], (character) =>
    (character.charCodeAt(0) > highest ? '?' : character).charCodeAt(0),
  );
}

export function decodeBytes(bytes: Uint8Array, charset = 'UTF-8', groovy: Groovy): string {
  const highest = highestCode(charset, groovy);
  groovy.spend(bytes.length);
  if (highest === null) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return Array.from(bytes, (byte) => (byte > highest ? '\ufffd' : String.fromCharCode(byte))).join('');
}

/** A charset may be given by name or as a Charset. */
export function charsetName(charset: Value | undefined, groovy: Groovy): Eventually<string | undefined> {
  return charset === undefined ? undefined : textOf(charset, groovy);
}

function toBase64(array: GroovyArray, groovy: Groovy): string {
  return btoa(decodeBytes(bytesOf(array), 'latin1', groovy));
}

function fromBase64(text: string, groovy: Groovy): GroovyArray {
  const compact = text.replace(/\s|=+$/g, '');
  const culprit = /[^A-Za-z\d+/]/.exec(compact)?.[0];
  if (culprit || compact.length % 4 === 1) {
    throw groovy.error(
      types.IllegalArgumentException,
      culprit
        ? `Illegal base64 character ${culprit.charCodeAt(0).toString(16)}`
        : 'Last unit does not have enough valid bits',
    );
  }
  return byteArrayOf(encodeText(atob(compact), 'latin1', groovy));
}

function percentEncode(text: string): string {
  return new URLSearchParams([['', text]]).toString().slice(1);
}

addConstants(libraryClass('java.nio.charset.StandardCharsets'), {
  UTF_8: new Charset('UTF-8'),
  ISO_8859_1: new Charset('ISO-8859-1'),
  US_ASCII: new Charset('US-ASCII'),
});
implementStatics(charsetClass)({
  'forName(String)': (_, [name]) => new Charset(name.toUpperCase()),
  'defaultCharset()': () => new Charset('UTF-8'),
});
implement<Charset>(charsetClass)({ 'name|toString()': (self) => self.name });

implementOnText({
  'getBytes(Object?)': (text, [charset], groovy) =>
    andThen(charsetName(charset, groovy), (name) => byteArrayOf(encodeText(text, name, groovy))),
  'decodeBase64()': (text, _, groovy) => fromBase64(text, groovy),
  'decodeHex()': (text, _, groovy) =>
    byteArrayOf(
      Uint8Array.from(text.match(/..?/g) ?? [], (pair) =>
        intValue(parseNumber(pair, types.Integer, groovy, 16)),
      ),
    ),
});

implementStatics(types.String)({
  'new(byte[], Object?)': (_, [bytes, charset], groovy) =>
    andThen(charsetName(charset, groovy), (name) => decodeBytes(bytesOf(bytes), name, groovy)),
});

implement<GroovyArray>(types.byte.arrayType())({
  'encodeBase64()': (self, _, groovy) => toBase64(self, groovy),
  'encodeHex()': (self) => Array.from(bytesOf(self), (byte) => byte.toString(16).padStart(2, '0')).join(''),
});

const [encoderClass, decoderClass] = [
  libraryClass('java.util.Base64$Encoder'),
  libraryClass('java.util.Base64$Decoder'),
];
implementStatics(libraryClass('java.util.Base64'))({
  'getEncoder()': () => new Instance(encoderClass),
  'getDecoder()': () => new Instance(decoderClass),
});
implement(encoderClass)({
  'encode(byte[])': (_, [bytes], groovy) => groovy.dispatch(toBase64(bytes, groovy), 'getBytes'),
  'encodeToString(byte[])': (_, [bytes], groovy) => toBase64(bytes, groovy),
});
implement(decoderClass)({
  'decode(byte[])': (_, [bytes], groovy) => fromBase64(decodeBytes(bytesOf(bytes), 'UTF-8', groovy), groovy),
  'decode(String)': (_, [text], groovy) => fromBase64(text, groovy),
});

implementStatics(libraryClass('java.net.URLEncoder'))({
  'encode(String, Object?)': (_, [text], groovy) => counted(percentEncode(text), groovy),
});
implementStatics(libraryClass('java.net.URLDecoder'))({
  'decode(String, Object?)': (_, [text]) =>
    new URLSearchParams(`=${text.replaceAll('&', '%26')}`).get('') ?? '',
});
