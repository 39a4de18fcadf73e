import type { Fault } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';
import { LIMITS } from '../model/limits.ts';
import type { Node, SourceFile } from './ast.ts';
import { Lexer } from './lexer.ts';
import { describe, type Token } from './token.ts';

const MOST_ERRORS = 50;

const NEWER_OPERATORS = new Set('!in !instanceof ?= === !== :: <.. <..<'.split(' '));

/** A construct that came with Groovy 3 or 4. */
export interface NewerSyntax {
  readonly what: string;
  readonly at: SourcePosition;
}

/** Abandons the statement being parsed. */
export class SyntaxFailure {
  constructor(readonly fault: Fault) {}
}

/** The place in the tokens, and the errors so far. The grammar's rules are functions that take it. */
export class Parser {
  readonly errors: Fault[] = [];
  readonly newerSyntax: NewerSyntax[] = [];
  index = 0;
  /** Inside round or square brackets, a line break ends nothing. */
  ignoresLineBreaks = false;
  /** In a case label or a closure's parameters, an arrow does not start a lambda. */
  awaitsArrow = false;
  readonly parenthesized = new Set<Node>();
  private depth = 0;
  private readonly tokens: readonly Token[];
  private readonly lastToken: Token;
  private readonly lineStarts: number[] = [0];

  constructor(readonly file: SourceFile) {
    const lexer = new Lexer(file.text);
    this.tokens = lexer.scanAll();
    this.lastToken = lexer.add('end', '', file.text.length);
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) {
      this.lineStarts.push(at + 1);
    }
    for (const token of this.tokens)
      if (token.kind === 'symbol' && NEWER_OPERATORS.has(token.text))
        this.noteNewer(`the operator \`${token.text}\``, token);
  }

  noteNewer(what: string, token: Token = this.token): void {
    this.newerSyntax.push({ what, at: this.positionOf(token) });
  }

  get token(): Token {
    return this.tokens[this.index] ?? this.lastToken;
  }

  get atEnd(): boolean {
    return this.token.kind === 'end';
  }

  get atLineBreak(): boolean {
    return this.token.startsLine && !this.ignoresLineBreaks;
  }

  get atStatementEnd(): boolean {
    return this.token.startsLine || this.is(';') || this.is('}') || this.is('else');
  }

  peek(ahead: number): Token {
    return this.tokens[this.index + ahead] ?? this.lastToken;
  }

  /** Whether a token is this symbol or word. */
  is(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return (
      token.text === text &&
      (token.kind === 'symbol' || token.kind === 'keyword' || token.kind === 'identifier')
    );
  }

  isWord(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'identifier' || kind === 'keyword';
  }

  /** Whether a token follows the one before it with no space between. */
  touches(ahead: number): boolean {
    return this.peek(ahead - 1).end === this.peek(ahead).start;
  }

  /** How far ahead the token after a bracket's partner is, or -1. */
  pastBrackets(ahead: number): number {
    const { closer } = this.peek(ahead);
    return closer < this.index + ahead ? -1 : closer + 1 - this.index;
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string, purpose = ''): Token {
    if (!this.is(text)) throw this.expected(`'${text}'${purpose && ` ${purpose}`}`);
    return this.advance();
  }

  identifier(what: string): string {
    if (this.token.kind !== 'identifier') throw this.expected(what);
    return this.advance().text;
  }

  /** Items between commas. */
  separated<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Parses what stands between a pair of brackets. */
  enclosed<T>(open: string, close: string, content: () => T): T {
    const opener = this.expect(open);
    const { ignoresLineBreaks, awaitsArrow } = this;
    this.awaitsArrow = false;
    this.ignoresLineBreaks = open !== '{';
    const result = content();
    this.ignoresLineBreaks = ignoresLineBreaks;
    this.awaitsArrow = awaitsArrow;
    if (!this.accept(close)) {
      throw this.expected(`'${close}' to close the '${open}' on line ${this.positionOf(opener).line}`);
    }
    return result;
  }

  beforeArrow<T>(rule: () => T): T {
    this.awaitsArrow = true;
    const result = rule();
    this.awaitsArrow = false;
    return result;
  }

  /** A chain such as `a + b + c` is read in a loop, but makes a tree as deep as it is long. */
  checkLength(links: number): void {
    if (links < LIMITS.chainLength) return;
    const message = `This expression chains more than ${LIMITS.chainLength} operations.`;
    throw new SyntaxFailure({ kind: 'limit', message, at: this.positionOf(this.token) });
  }

  /** Guards a rule that can contain itself. */
  nested<T>(rule: () => T): T {
    if (++this.depth > LIMITS.nesting) {
      const message = `This code is nested more than ${LIMITS.nesting} levels deep.`;
      throw new SyntaxFailure({ kind: 'limit', message, at: this.positionOf(this.token) });
    }
    const result = rule();
    this.depth--;
    return result;
  }

  /** Runs a rule for one statement or member. After an error, it moves to the start of the next. */
  recovering(rule: () => void): void {
    const { index, depth, ignoresLineBreaks } = this;
    try {
      rule();
    } catch (error) {
      if (!(error instanceof SyntaxFailure)) throw error;
      this.report(error.fault);
      this.depth = depth;
      this.awaitsArrow = false;
      this.ignoresLineBreaks = ignoresLineBreaks;
      this.skipStatement(index, this.index);
      if (error.fault.kind === 'limit' || this.errors.length >= MOST_ERRORS) this.index = this.tokens.length;
    }
  }

  expected(what: string): SyntaxFailure {
    const { token } = this;
    if (token.kind === 'invalid') return this.failure(token.text);
    // What is missing at the end of a line belongs to that line, and not to the next.
    const culprit = token.startsLine && this.index > 0 ? this.peek(-1) : token;
    return this.failure(`Expected ${what}, but found ${describe(token)}.`, this.positionOf(culprit));
  }

  failure(message: string, at = this.positionOf(this.token)): SyntaxFailure {
    return new SyntaxFailure({ kind: 'compile', message, at });
  }

  positionOf(first: Token, last = first): SourcePosition {
    const { line, column } = this.locate(first.start);
    const end = this.locate(last.end);
    return { file: this.file.path, line, column, endLine: end.line, endColumn: end.column };
  }

  /** From a token to the last one consumed. */
  since(first: Token): SourcePosition {
    return this.positionOf(first, this.peek(-1));
  }

  /** From the start of a node to the last token consumed. */
  extending({ at }: Node): SourcePosition {
    const end = this.locate(this.peek(-1).end);
    return { file: at.file, line: at.line, column: at.column, endLine: end.line, endColumn: end.column };
  }

  private report(fault: Fault): void {
    const previous = this.errors.at(-1);
    const isEcho = previous && (previous.at?.line === fault.at?.line || this.index >= this.tokens.length);
    if (!isEcho) this.errors.push(fault);
  }

  private skipStatement(start: number, failedAt: number): void {
    this.index = start;
    do this.index += Math.max(1, this.pastBrackets(0));
    while (
      !this.atEnd &&
      (this.index < failedAt || !(this.token.startsLine || this.is(';') || this.is('}')))
    );
  }

  private locate(offset: number): { line: number; column: number } {
    if (this.file.locate) return this.file.locate(offset);
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.lineStarts[low] ?? 0) + 1 };
  }
}
