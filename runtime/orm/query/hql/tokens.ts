export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'parameter' | 'symbol' | 'end';
  readonly text: string;
}

const TOKEN =
  /\s*(?:([\p{L}_$][\w$]*(?:\s*\.\s*[\p{L}_$][\w$]*)*)|(\d+(?:\.\d+)?)[lLdDfF]?|('(?:[^']|'')*')|(:\w+|\?\d*)|(<>|!=|<=|>=|\|\||\S))/guy;
const KINDS = ['word', 'number', 'string', 'parameter', 'symbol'] as const;
const END: Token = { kind: 'end', text: '' };

/** Each stage of Hibernate throws in its own way. For a `crash` it has no check at all. */
export type HqlMistake = 'spelling' | 'syntax' | 'unmapped class' | 'meaning' | 'crash';

/** HQL that is wrong; its message is Hibernate's. */
export class HqlError extends Error {
  constructor(
    message: string,
    readonly mistake: HqlMistake = 'syntax',
  ) {
    super(message);
  }
}

/** A cursor over the tokens of a query. A dotted path is one word. */
export class Tokens {
  position: number = 0;
  private readonly tokens: Token[];

  constructor(hql: string) {
    if (hql.split("'").length % 2 === 0) throw new HqlError("expecting ''', found '<EOF>'", 'spelling');
    this.tokens = [...hql.matchAll(TOKEN)].map(([, ...groups]) => {
      const index = groups.findIndex((group) => group !== undefined);
      const text = groups[index] ?? '';
      return { kind: KINDS[index] ?? 'symbol', text: index === 0 ? text.replace(/\s/g, '') : text };
    });
  }

  peek(ahead: number = 0): Token {
    return this.tokens[this.position + ahead] ?? END;
  }

  next(): Token {
    return this.tokens[this.position++] ?? END;
  }

  sees(...words: string[]): boolean {
    return words.includes(this.peek().text.toLowerCase());
  }

  /** Takes the next token if it is one of these, and gives it in lower case. */
  accept(...words: string[]): string | null {
    return this.sees(...words) ? this.next().text.toLowerCase() : null;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw this.unexpected();
  }

  word(): string {
    if (this.peek().kind !== 'word') throw this.unexpected();
    return this.next().text;
  }

  unexpected(): HqlError {
    const { kind, text } = this.peek();
    return new HqlError(kind === 'end' ? 'unexpected end of subtree' : `unexpected token: ${text}`);
  }
}
