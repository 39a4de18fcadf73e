export type TokenKind =
  | 'identifier'
  | 'keyword'
  | 'number'
  | 'string'
  /** The text of a GString before an embedded value. */
  | 'gstringPart'
  /** The text of a GString after its last value. */
  | 'gstringEnd'
  | 'symbol'
  /** Text that cannot be read. Its `text` says why. */
  | 'invalid'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** For a string, its value. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it, or -1. */
  closer: number;
}

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

export const PRIMITIVES = words('boolean byte char short int long float double void');

export const MODIFIERS = words(
  'public protected private static final abstract transient volatile synchronized native strictfp default',
);

/** `as`, `in`, `trait`, `var`, `record`, `yield` and the like are keywords only in their places. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...PRIMITIVES,
  ...MODIFIERS,
  ...words('assert break case catch class const continue def do else enum extends false finally for goto if'),
  ...words('implements import instanceof interface new null package return super switch this throw throws'),
  ...words('true try while'),
]);

export function describe(token: Token): string {
  if (token.kind === 'end') return 'the end of the file';
  if (token.kind === 'string' || token.kind.startsWith('gstring')) return 'a string';
  return `'${token.text}'`;
}
