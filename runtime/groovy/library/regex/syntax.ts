import { LimitReached, LIMITS } from '../../model/limits.ts';
import {
  ANCHORS,
  atLastLineEnd,
  atLineEnd,
  atLineStart,
  ignoringCase,
  isLineEnd,
  propertyNamed,
  shorthand,
} from './characters.ts';

// JavaScript's own regular expressions cannot be stopped once they run, and read some of Java's syntax
// differently. So patterns are parsed here and run on a machine that counts its steps.

export type CharacterTest = (codePoint: number) => boolean;
export type Greed = 'greedy' | 'lazy' | 'possessive';

export type RegexNode =
  | { readonly kind: 'character'; readonly test: CharacterTest }
  | { readonly kind: 'anchor'; readonly holds: (text: string, index: number) => boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly RegexNode[] }
  | { readonly kind: 'group'; readonly index: number; readonly body: RegexNode }
  | {
      readonly kind: 'repeat';
      readonly min: number;
      readonly max: number;
      readonly greed: Greed;
      readonly body: RegexNode;
    }
  | {
      readonly kind: 'look';
      readonly isBehind: boolean;
      readonly isNegated: boolean;
      readonly body: RegexNode;
    }
  | { readonly kind: 'atomic'; readonly body: RegexNode }
  | { readonly kind: 'reference'; readonly index: number; readonly ignoresCase: boolean };

export const REGEX_FLAGS = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  UNICODE_CHARACTER_CLASS: 256,
} as const;
const FLAG_LETTERS = new Map(Object.entries({ d: 1, i: 2, x: 4, m: 8, s: 32, u: 64, U: 256 }));
const CONTROLS = new Map(Object.entries({ t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 }));

export class RegexFailure {
  constructor(
    readonly description: string,
    readonly index: number,
  ) {}
}

export class RegexParser {
  groupCount = 0;
  readonly groupNames = new Map<string, number>();
  private index = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private flags: number,
  ) {}

  parse(): RegexNode {
    if (this.has(REGEX_FLAGS.LITERAL)) return this.literal(this.source);
    const node = this.choice();
    if (this.index < this.source.length) throw new RegexFailure("Unmatched closing ')'", this.index - 1);
    return node;
  }

  private has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private skipComments(): void {
    if (this.has(REGEX_FLAGS.COMMENTS)) this.take(/(?:\s|#.*)*/y);
  }

  private choice(): RegexNode {
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    return { kind: 'choice', parts };
  }

  private sequence(): RegexNode {
    const parts: RegexNode[] = [];
    for (this.skipComments(); !['', '|', ')'].includes(this.source.charAt(this.index)); this.skipComments()) {
      parts.push(this.repeat(this.atom()));
    }
    return { kind: 'sequence', parts };
  }

  private repeat(body: RegexNode): RegexNode {
    this.skipComments();
    const found = this.take(/(?:([*+?])|\{(\d+)(,(\d*))?\})([?+]?)/y);
    if (!found) return body;
    const [, symbol, least, comma, most, suffix] = found;
    const min = symbol ? Number(symbol === '+') : Number(least);
    const max = symbol ? (symbol === '?' ? 1 : Infinity) : comma ? Number(most || Infinity) : min;
    if (max < min) throw new RegexFailure('Illegal repetition range', this.index - 1);
    return {
      kind: 'repeat',
      min,
      max,
      body,
      greed: suffix === '?' ? 'lazy' : suffix === '+' ? 'possessive' : 'greedy',
    };
  }

  private atom(): RegexNode {
    const character = this.take(/[^]/uy)?.[0] ?? '';
    const isMultiline = this.has(REGEX_FLAGS.MULTILINE);
    if (character === '(') return this.group();
    if (character === '[') return { kind: 'character', test: this.characterClass() };
    if (character === '\\') return this.escape();
    if (character === '.')
      return {
        kind: 'character',
        test: this.has(REGEX_FLAGS.DOTALL) ? () => true : (code) => !isLineEnd(code),
      };
    if (character === '^')
      return { kind: 'anchor', holds: isMultiline ? atLineStart : (_, index) => index === 0 };
    if (character === '$') return { kind: 'anchor', holds: isMultiline ? atLineEnd : atLastLineEnd };
    if (character === '{') throw new RegexFailure('Illegal repetition', this.index);
    if ('*+?'.includes(character))
      throw new RegexFailure(`Dangling meta character '${character}'`, this.index - 1);
    return this.single(character.codePointAt(0) ?? 0);
  }

  private single(wanted: number): RegexNode {
    return { kind: 'character', test: this.folded((code) => code === wanted) };
  }

  private literal(text: string): RegexNode {
    return {
      kind: 'sequence',
      parts: [...text].map((character) => this.single(character.codePointAt(0) ?? 0)),
    };
  }

  private folded(test: CharacterTest): CharacterTest {
    return this.has(REGEX_FLAGS.CASE_INSENSITIVE)
      ? ignoringCase(test, this.has(REGEX_FLAGS.UNICODE_CASE))
      : test;
  }

  private group(): RegexNode {
    const outerFlags = this.flags;
    const [, set = '', cleared = '', end] = this.take(/\?([dixmsuU]*)(?:-([dixmsuU]*))?([:)])/y) ?? [];
    for (const letter of set) this.flags |= FLAG_LETTERS.get(letter) ?? 0;
    for (const letter of cleared) this.flags &= ~(FLAG_LETTERS.get(letter) ?? 0);
    if (end === ')') return { kind: 'sequence', parts: [] };
    const [, special, name] = (end ? null : this.take(/\?(?:(<?[=!]|>)|<([a-zA-Z][a-zA-Z\d]*)>)/y)) ?? [];
    const index = end || special ? 0 : ++this.groupCount;
    if (name) this.groupNames.set(name, index);
    const body = this.nested(() => this.choice());
    if (!this.take(/\)/y)) throw new RegexFailure('Unclosed group', this.index);
    this.flags = outerFlags;
    if (special === '>') return { kind: 'atomic', body };
    if (special)
      return { kind: 'look', isBehind: special.startsWith('<'), isNegated: special.endsWith('!'), body };
    return end ? body : { kind: 'group', index, body };
  }

  private nested<T>(rule: () => T): T {
    if (++this.depth > LIMITS.nesting)
      throw new LimitReached(`A regular expression is nested more than ${LIMITS.nesting} levels deep.`);
    const result = rule();
    this.depth--;
    return result;
  }

  private escape(): RegexNode {
    const quoted = this.take(/Q([^]*?)(?:\\E|$)/y);
    if (quoted) return this.literal(quoted[1] ?? '');
    const [, number, name] = this.take(/([1-9])|k<(\w+)>/y) ?? [];
    const index = name ? this.groupNames.get(name) : Number(number);
    if (index) return { kind: 'reference', index, ignoresCase: this.has(REGEX_FLAGS.CASE_INSENSITIVE) };
    if (this.take(/R/y)) return new RegexParser('(?>\\r\\n|\\v)', 0).parse();
    const holds = ANCHORS.get(this.take(/[bBAzZ]/y)?.[0] ?? '');
    if (holds) return { kind: 'anchor', holds };
    const escaped = this.escapedCharacter();
    return typeof escaped === 'number' ? this.single(escaped) : { kind: 'character', test: escaped };
  }

  private escapedCharacter(): number | CharacterTest {
    const [, short, long, braced, octal] =
      this.take(/x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{([\da-fA-F]+)\}|0([0-3]?[0-7]{1,2})/y) ?? [];
    const digits = short ?? long ?? braced ?? octal;
    if (digits) return parseInt(digits, octal ? 8 : 16);
    const [, letter, name, initial] = this.take(/([pP])(?:\{([^}]*)\}|(\w))/y) ?? [];
    const character = letter ?? this.take(/[^]/uy)?.[0];
    if (character === undefined) throw new RegexFailure('Unexpected internal error', this.index);
    const test = letter
      ? propertyNamed(name ?? initial ?? '')
      : shorthand(character.toLowerCase(), this.has(REGEX_FLAGS.UNICODE_CHARACTER_CLASS));
    if (test) return character === character.toLowerCase() ? test : (code) => !test(code);
    if (letter)
      throw new RegexFailure(`Unknown character property name {${name ?? initial}}`, this.index - 1);
    const code =
      CONTROLS.get(character) ?? (/[a-zA-Z\d]/.test(character) ? undefined : character.codePointAt(0));
    if (code === undefined) throw new RegexFailure('Illegal/unsupported escape sequence', this.index - 1);
    return code;
  }

  private characterClass(): CharacterTest {
    const isNegated = this.take(/\^/y) !== null;
    const unions: CharacterTest[][] = [[]];
    do {
      if (this.take(/&&/y)) unions.push([]);
      this.skipComments();
      unions.at(-1)?.push(this.classMember());
      this.skipComments();
    } while (!this.take(/]/y));
    return (code) => unions.every((members) => members.some((test) => test(code))) !== isNegated;
  }

  private classMember(): CharacterTest {
    if (this.take(/\[/y)) return this.nested(() => this.characterClass());
    const quoted = this.take(/\\Q([^]*?)\\E/y)?.[1];
    if (quoted !== undefined) return (code) => quoted.includes(String.fromCodePoint(code));
    const low = this.classCharacter();
    if (typeof low !== 'number') return low;
    const high = this.take(/-(?![\][])/y) ? this.classCharacter() : low;
    if (typeof high !== 'number' || high < low)
      throw new RegexFailure('Illegal character range', this.index - 1);
    return this.folded((code) => code >= low && code <= high);
  }

  private classCharacter(): number | CharacterTest {
    const character = this.take(/[^]/uy)?.[0];
    if (character === undefined) throw new RegexFailure('Unclosed character class', this.index - 1);
    return character === '\\' ? this.escapedCharacter() : (character.codePointAt(0) ?? 0);
  }
}
