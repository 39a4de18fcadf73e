import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import {
  byteArrayOf,
  bytesOf,
  GroovyArray,
  types,
  type Groovy,
  type NativeFunction,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Converter, type Format } from '../converters/converter.ts';
import { quote } from '../converters/json-text.ts';
import { decodeFormValue, toBytes } from '../http/url-encoding.ts';
import type { Web } from '../web.ts';
import { decodeHtml, HTML, JAVASCRIPT, RAW, CODECS, type Codec } from './codecs.ts';
import { Output } from './output.ts';

function* bytesOfValue(value: Value, groovy: Groovy): Task<GroovyArray> {
  return value instanceof GroovyArray ? value : byteArrayOf(toBytes(yield* groovy.text(value)));
}

/** A codec that Groovy's own library has under another name. */
function overBytes(method: string): NativeFunction {
  return function* (self, _, groovy) {
    return self === null
      ? null
      : yield* groovy.text(yield* groovy.invoke(yield* bytesOfValue(self, groovy), method));
  };
}

function digest(hash: (bytes: Uint8Array) => Uint8Array): NativeFunction {
  return function* (self, _, groovy) {
    return self === null ? null : bytesToHex(hash(bytesOf(yield* bytesOfValue(self, groovy))));
  };
}

function overText(transform: (text: string, groovy: Groovy) => Value): NativeFunction {
  return function* (self, _, groovy) {
    return self === null ? null : transform(yield* groovy.text(self), groovy);
  };
}

/** Gives every object `encodeAsHTML()` and its siblings. */
export function addCodecMethods(web: Web): void {
  const encoder =
    (codec: Codec | null): NativeFunction =>
    (self) =>
      (web.currentExchange?.output ?? new Output(web)).encode(self, codec);
  const converter =
    (format: Format, forText: NativeFunction): NativeFunction =>
    (self, args, groovy) =>
      self === null || typeof self === 'string'
        ? forText(self, args, groovy)
        : new Converter(web, format, self).text();

  web.groovy.extend(types.Object, {
    methods: {
      'encodeAsHTML()': encoder(HTML),
      'encodeAsJavaScript|encodeAsJs()': encoder(JAVASCRIPT),
      'encodeAsURL()': encoder(CODECS.get('url') ?? null),
      'encodeAsRaw()': encoder(RAW),
      'encodeAsXML()': converter('XML', encoder(HTML)),
      'encodeAsJSON()': converter(
        'JSON',
        overText((text) => quote(text).slice(1, -1)),
      ),
      'encodeAsBase64()': overBytes('encodeBase64'),
      'encodeAsHex()': overBytes('encodeHex'),
      'encodeAsMD5()': digest(md5),
      'encodeAsSHA1()': digest(sha1),
      'encodeAsSHA256()': digest(sha256),
      'decodeHTML()': overText(decodeHtml),
      'decodeURL()': overText((text, groovy) => {
        const decoded = decodeFormValue(text);
        if (decoded !== null) return decoded;
        throw groovy.error(
          types.IllegalArgumentException,
          'URLDecoder: Illegal hex characters in escape (%) pattern',
        );
      }),
    },
    unsupported: [
      'encodeAsHTML4',
      'encodeAsMD5Bytes',
      'encodeAsSHA1Bytes',
      'encodeAsSHA256Bytes',
      'decodeJavaScript',
      'decodeXML',
      'encodeAsNone',
    ],
  });
}
