import type { JoinKind } from '../../sql/select.ts';
import type { BulkChange, Expression, FromItem, Query, Selected } from './syntax.ts';
import { Tokens } from './tokens.ts';

const CLAUSE_WORDS = [
  'from',
  'where',
  'group',
  'having',
  'order',
  'set',
  'join',
  'inner',
  'left',
  'right',
  'with',
  'on',
  'fetch',
];
const LITERAL_WORDS = ['true', 'false', 'null', 'current_date', 'current_time', 'current_timestamp'];

export function parseHql(hql: string): Query | BulkChange {
  return new Parser(new Tokens(hql)).statement();
}

function phrase(...parts: (string | Expression)[]): Expression {
  return { kind: 'phrase', parts };
}

class Parser {
  private unnumbered: number = 0;

  constructor(private readonly tokens: Tokens) {}

  statement(): Query | BulkChange {
    const statement = this.tokens.sees('update', 'delete') ? this.bulkChange() : this.query();
    if (this.tokens.peek().kind !== 'end') throw this.tokens.unexpected();
    return statement;
  }

  private bulkChange(): BulkChange {
    const { tokens } = this;
    const kind = tokens.accept('update', 'delete') === 'update' ? 'update' : 'delete';
    const isVersioned = tokens.accept('versioned') !== null;
    tokens.accept('from');
    const target = this.fromItem(null);
    if (kind === 'update') tokens.expect('set');
    const assignments = kind === 'update' ? this.list(() => this.predicate()) : [];
    return { kind, isVersioned, target, assignments, where: this.clause('where') };
  }

  private query(): Query {
    const { tokens } = this;
    const hasSelect = tokens.accept('select') !== null;
    const isDistinct = hasSelect && tokens.accept('distinct') !== null;
    const container = hasSelect && tokens.accept('new') ? tokens.word() : null;
    const items = (): Selected[] => this.list(() => ({ expression: this.expression(), alias: this.alias() }));
    const selected = container ? this.inParentheses(items) : hasSelect ? items() : [];
    tokens.expect('from');
    const from = this.list(() => [this.fromItem(null), ...this.joins()]).flat();
    const where = this.clause('where');
    const groupBy = this.keys('group', () => this.expression());
    const having = this.clause('having');
    const orderBy = this.keys('order', () => this.sortKey());
    return { kind: 'select', isDistinct, container, selected, from, where, groupBy, having, orderBy };
  }

  private joins(): FromItem[] {
    const { tokens } = this;
    const joins: FromItem[] = [];
    while (tokens.sees('join', 'inner', 'left', 'right')) {
      const kind = (tokens.accept('inner', 'left', 'right') ?? 'inner') as JoinKind;
      tokens.accept('outer');
      tokens.expect('join');
      joins.push(this.fromItem(kind));
    }
    return joins;
  }

  private fromItem(join: JoinKind | null): FromItem {
    const fetches = join !== null && this.tokens.accept('fetch') !== null;
    return {
      join,
      fetches,
      name: this.tokens.word(),
      alias: this.alias(),
      condition: this.clause('with') ?? this.clause('on'),
    };
  }

  private alias(): string | null {
    const { tokens } = this;
    return tokens.accept('as') || (tokens.peek().kind === 'word' && !tokens.sees(...CLAUSE_WORDS))
      ? tokens.word()
      : null;
  }

  private clause(word: string): Expression | null {
    return this.tokens.accept(word) ? this.expression() : null;
  }

  private keys(word: string, key: () => Expression): Expression[] {
    if (!this.tokens.accept(word)) return [];
    this.tokens.expect('by');
    return this.list(key);
  }

  private sortKey(): Expression {
    const { tokens } = this;
    const key = this.expression();
    const direction = tokens.accept('asc', 'desc') ?? 'asc';
    return phrase(
      key,
      tokens.accept('nulls') ? `${direction} nulls ${tokens.accept('first', 'last') ?? 'last'}` : direction,
    );
  }

  private expression(): Expression {
    return this.chain(['or'], () => this.chain(['and'], () => this.negation()));
  }

  private negation(): Expression {
    return this.tokens.accept('not') ? phrase('not (', this.negation(), ')') : this.predicate();
  }

  private predicate(): Expression {
    const { tokens } = this;
    const subject = this.sum();
    const operator = tokens.accept('=', '<>', '!=', '<', '<=', '>', '>=');
    if (operator)
      return {
        kind: 'binary',
        operator: operator === '!=' ? '<>' : operator,
        left: subject,
        right: this.sum(),
      };
    if (!tokens.sees('is', 'not', 'in', 'like', 'between', 'member')) return subject;
    const isTest = tokens.accept('is') !== null;
    const isNegated = tokens.accept('not') !== null;
    const predicate = isTest ? this.test(subject) : this.relation(subject);
    return isNegated ? phrase('not (', predicate, ')') : predicate;
  }

  private test(subject: Expression): Expression {
    if (this.tokens.accept('empty')) return { kind: 'empty', subject };
    this.tokens.expect('null');
    return phrase(subject, 'is null');
  }

  private relation(subject: Expression): Expression {
    const { tokens } = this;
    if (tokens.accept('like'))
      return phrase(subject, 'like', this.sum(), ...(tokens.accept('escape') ? ['escape', this.sum()] : []));
    if (tokens.accept('between')) {
      const from = this.sum();
      tokens.expect('and');
      return phrase(subject, 'between', from, 'and', this.sum());
    }
    if (tokens.accept('member')) {
      tokens.accept('of');
      return {
        kind: 'in',
        subject,
        items: [{ kind: 'call', name: 'elements', isDistinct: false, args: [this.primary()] }],
      };
    }
    tokens.expect('in');
    const isList = tokens.sees('(') && !this.seesSubquery();
    return {
      kind: 'in',
      subject,
      items: isList ? this.inParentheses(() => this.list(() => this.sum())) : [this.primary()],
    };
  }

  private sum(): Expression {
    return this.chain(['+', '-', '||'], () => this.chain(['*', '/', '%'], () => this.primary()));
  }

  private primary(): Expression {
    const { tokens } = this;
    if (this.seesSubquery()) return { kind: 'query', query: this.inParentheses(() => this.query()) };
    if (tokens.sees('('))
      return phrase(
        '(',
        this.inParentheses(() => this.expression()),
        ')',
      );
    const prefix = tokens.accept('-', 'exists', 'all', 'any', 'some');
    if (prefix) return phrase(prefix, this.primary());
    if (tokens.accept('case')) return this.caseExpression();

    const { kind, text } = tokens.peek();
    if (kind === 'end' || (kind === 'symbol' && text !== '*')) throw tokens.unexpected();
    tokens.next();
    if (kind === 'parameter') return { kind, name: text === '?' ? `?:${this.unnumbered++}` : text };
    if (kind !== 'word') return { kind: 'literal', text };
    if (LITERAL_WORDS.includes(text.toLowerCase())) {
      if (tokens.accept('(')) tokens.expect(')');
      return { kind: 'literal', text: text.toLowerCase() };
    }
    return tokens.sees('(')
      ? this.inParentheses(() => this.call(text.toLowerCase()))
      : { kind: 'path', names: text.split('.') };
  }

  private call(name: string): Expression {
    const isDistinct = this.tokens.accept('distinct') !== null;
    return {
      kind: 'call',
      name,
      isDistinct,
      args: this.tokens.sees(')') ? [] : this.list(() => this.expression()),
    };
  }

  private caseExpression(): Expression {
    const { tokens } = this;
    const parts: (string | Expression)[] = tokens.sees('when') ? ['case'] : ['case', this.sum()];
    for (let word = tokens.accept('when'); word; word = tokens.accept('when', 'then', 'else'))
      parts.push(word, this.expression());
    tokens.expect('end');
    return phrase(...parts, 'end');
  }

  private seesSubquery(): boolean {
    return this.tokens.sees('(') && /^(select|from)$/i.test(this.tokens.peek(1).text);
  }

  private chain(operators: string[], operand: () => Expression): Expression {
    let left = operand();
    for (
      let operator = this.tokens.accept(...operators);
      operator;
      operator = this.tokens.accept(...operators)
    ) {
      left = { kind: 'binary', operator, left, right: operand() };
    }
    return left;
  }

  private list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.tokens.accept(',')) items.push(item());
    return items;
  }

  private inParentheses<T>(content: () => T): T {
    this.tokens.expect('(');
    const result = content();
    this.tokens.expect(')');
    return result;
  }
}
