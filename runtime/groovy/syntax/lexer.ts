import { LIMITS } from '../model/limits.ts';
import { scanString } from './string-lexer.ts';
import { KEYWORDS, type Token, type TokenKind } from './token.ts';

const IDENTIFIER = /[\p{L}_$][\p{L}\p{N}\p{Mn}\p{Mc}_$]*/uy;
const NUMBER =
  /0[xX][\da-fA-F_]+[lLiIgG]?|0[bB][01_]+[lLiIgG]?|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?[lLiIgGdDfF]?/y;
// `>>` and `>>>` stay apart, since they also close type arguments. The parser joins them.
const SYMBOL =
  /!instanceof\b|!in(?=[\s([{])|>>>=|<\.\.<|<=>|===|!==|==~|\*\*=|<<=|>>=|\.\.\.|\.\.<|<\.\.|\?\?\.|\?[.:=]|\*\.(?!\d)|\.[.&]|::|->|=~|\+\+|--|&&|\|\||<<|\*\*|[-+*/%&|^<>=!]=?|[~?:;,.@()[\]{}]/y;
const VALUE_KEYWORDS = new Set(['this', 'super', 'null', 'true', 'false', 'class']);
const CLOSERS_OF_VALUES = new Set([')', ']', '}', '++', '--']);
const OPENER_OF = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/** Turns text into tokens. It never fails: what it cannot read becomes an `invalid` token. */
export class Lexer {
  readonly tokens: Token[] = [];
  offset = 0;
  private startsLine = true;
  private readonly openBrackets: Token[] = [];
  private embeddingDepth = 0;

  constructor(readonly text: string) {}

  scanAll(): Token[] {
    this.match(/\s*#!.*/y);
    while (this.skipBlanks()) this.scanToken();
    this.startsLine = true;
    this.add('end', '', this.text.length);
    return this.tokens;
  }

  /** Adds a token that runs from `start` to the current offset. */
  add(kind: TokenKind, text: string, start: number): Token {
    const token = { kind, text, start, end: this.offset, startsLine: this.startsLine, closer: -1 };
    this.tokens.push(token);
    this.startsLine = false;
    return token;
  }

  /** Reads the `{ … }` of a GString's value, and says whether it was closed. */
  scanEmbedded(): boolean {
    if (this.embeddingDepth >= LIMITS.nesting) return false;
    const depth = this.openBrackets.length;
    this.embeddingDepth++;
    do this.scanToken();
    while (this.openBrackets.length > depth && this.skipBlanks());
    this.embeddingDepth--;
    return this.openBrackets.length <= depth;
  }

  /** Moves past a match of a sticky pattern, and gives it. */
  match(pattern: RegExp): string | null {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return null;
    const matched = this.text.slice(this.offset, pattern.lastIndex);
    this.offset = pattern.lastIndex;
    return matched;
  }

  private scanToken(): void {
    const start = this.offset;
    const first = this.text.charAt(start);
    const mayBeString = first === '/' ? this.expectsValue() : `"'$`.includes(first);
    if (mayBeString && scanString(this)) return;
    const word = this.match(IDENTIFIER);
    if (word !== null) {
      this.add(KEYWORDS.has(word) ? 'keyword' : 'identifier', word, start);
      return;
    }
    const number = first === '.' && !this.expectsValue() ? null : this.match(NUMBER);
    if (number === null) this.scanSymbol(start);
    else this.add('number', number, start);
  }

  private scanSymbol(start: number): void {
    const symbol = this.match(SYMBOL);
    if (symbol === null) {
      const character = this.text.charAt(this.offset++);
      const advice = '“”‘’'.includes(character) ? ' Use a straight quote.' : '';
      this.add('invalid', `The character '${character}' cannot be used here.${advice}`, start);
      return;
    }
    const token = this.add('symbol', symbol, start);
    if (symbol === '(' || symbol === '[' || symbol === '{') this.openBrackets.push(token);
    else this.close(OPENER_OF.get(symbol));
  }

  // A closing brace also ends any round or square bracket left open inside it, which confines the damage.
  private close(opener: string | undefined): void {
    if (!opener) return;
    const open = this.openBrackets;
    while (opener === '{' && open.length > 0 && open.at(-1)?.text !== '{') open.pop();
    const innermost = open.at(-1);
    if (innermost?.text !== opener) return;
    innermost.closer = this.tokens.length - 1;
    open.pop();
  }

  /** Tells a slash that starts a string from one that divides. */
  private expectsValue(): boolean {
    const previous = this.tokens.at(-1);
    if (!previous || (this.startsLine && this.openBrackets.at(-1)?.text !== '(')) return true;
    if (previous.kind === 'symbol') return !CLOSERS_OF_VALUES.has(previous.text);
    return previous.kind === 'keyword' && !VALUE_KEYWORDS.has(previous.text);
  }

  /** Says whether any text is left. */
  private skipBlanks(): boolean {
    const { text } = this;
    while (this.offset < text.length) {
      const character = text[this.offset];
      if (character === ' ' || character === '\t' || character === '\r') this.offset++;
      else if (character === '\n') {
        this.startsLine = true;
        this.offset++;
      } else if (character === '\f' || character === '\uFEFF') this.offset++;
      else if (character === '/' && text[this.offset + 1] === '/') this.skipLine();
      else if (character === '/' && text[this.offset + 1] === '*') this.skipComment();
      else if (character !== '\\' || this.match(/\\\r?\n/y) === null) return true;
    }
    return false;
  }

  private skipLine(): void {
    const end = this.text.indexOf('\n', this.offset);
    this.offset = end < 0 ? this.text.length : end;
  }

  private skipComment(): void {
    const start = this.offset;
    const end = this.text.indexOf('*/', start + 2);
    this.offset = end < 0 ? this.text.length : end + 2;
    if (end < 0) this.add('invalid', "This comment is never closed: '*/' is missing.", start);
  }
}
