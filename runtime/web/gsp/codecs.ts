import { encodeFormValue } from '../http/url-encoding.ts';

export interface Codec {
  readonly name: string;
  /** Its output may go into a page as it is, so HTML encoding leaves it alone. */
  readonly isSafe: boolean;
  /** It also encodes what another codec has already made safe. */
  readonly encodesAgain: boolean;
  encode(text: string): string;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\n',
  '\r\n': '\\n',
  '\f': '\\f',
  '\b': '\\b',
  '\v': '\\v',
};

const isControl = (char: string): boolean => char < ' ';

export const HTML: Codec = {
  name: 'HTML',
  isSafe: true,
  encodesAgain: false,
  encode: (text) =>
    text.replace(/[&<>"'\\@`\u00a0\u2028\u2029]|[^\t\n\r -\uffff]/g, (char) =>
      isControl(char) ? '' : (ENTITIES[char] ?? `&#${char.charCodeAt(0)};`),
    ),
};

export const JAVASCRIPT: Codec = {
  name: 'JavaScript',
  isSafe: true,
  encodesAgain: true,
  encode: (text) =>
    text.replace(
      /\r\n|["'`\\/&<>()[\]{},;@\u2028\u2029]|[^ -\uffff]/g,
      (char) =>
        SHORT_ESCAPES[char] ??
        (isControl(char) ? '' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
    ),
};

/** It changes nothing, and keeps every other codec away. */
export const RAW: Codec = { name: 'Raw', isSafe: true, encodesAgain: false, encode: (text) => text };

const URL: Codec = { name: 'URL', isSafe: false, encodesAgain: true, encode: encodeFormValue };

/** Null is the codec `none`. */
export const CODECS: ReadonlyMap<string, Codec | null> = new Map([
  ['html', HTML],
  ['xml', HTML],
  ['javascript', JAVASCRIPT],
  ['js', JAVASCRIPT],
  ['url', URL],
  ['raw', RAW],
  ['none', null],
  ['', null],
]);

export function needsEncoding(codec: Codec, done: Codec | null): boolean {
  if (done === null) return true;
  return done !== codec && done !== RAW && (codec.encodesAgain || !done.isSafe);
}

/** The four kinds of output, each with a codec of its own. */
export const CHANNELS = ['expression', 'scriptlet', 'taglib', 'staticparts'] as const;

export type Channel = (typeof CHANNELS)[number];
export type Codecs = Readonly<Record<Channel, Codec | null>>;

export const NO_CODECS: Codecs = { expression: null, scriptlet: null, taglib: null, staticparts: null };

export function decodeHtml(text: string): string {
  return text.replace(
    /&(?:#x([\da-f]{1,5})|#(\d{1,6})|\w+);/gi,
    (entity, hex: string | undefined, decimal: string | undefined) => {
      if (hex ?? decimal) return String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal));
      return entity === '&nbsp;'
        ? '\u00a0'
        : (Object.keys(ENTITIES).find((char) => ENTITIES[char] === entity) ?? entity);
    },
  );
}
