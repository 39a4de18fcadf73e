import { GroovyCollection, type Task, type Value } from '../../../groovy/index.ts';
import { DOUBLE, INTEGER, LONG, STRING, type ColumnType } from '../../mapping/column-types.ts';
import type { CollectionProperty } from '../../mapping/model.ts';
import { referenceId } from '../../session/references.ts';
import type { Session } from '../../session/session.ts';
import { joined, placeholder, sql, type Fragment } from '../../sql/fragment.ts';
import { idParameters } from '../../sql/parameters.ts';
import { sumType } from '../criteria-sql.ts';
import { untypedParameter } from '../groovy-sql.ts';
import { overRows, placeholdersFor, type Resolved } from '../paths.ts';
import type { Scope } from './scope.ts';
import type { Expression, Query } from './syntax.ts';
import { HqlError } from './tokens.ts';

/** A translated expression, with what is known of its type. */
export interface Term {
  readonly fragment: Fragment;
  readonly type?: ColumnType;
  readonly path?: Resolved;
}

const SAME_TYPE = ['min', 'max', 'abs', 'coalesce', 'nullif'];
const RESULT_TYPES = new Map<string, ColumnType>([
  ['count', LONG],
  ...['avg', 'sqrt'].map((name) => [name, DOUBLE] as const),
  ...['length', 'mod'].map((name) => [name, INTEGER] as const),
  ...['upper', 'lower', 'trim', 'substring', 'replace'].map((name) => [name, STRING] as const),
]);
const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** Writes the expressions of HQL as SQL. */
export class Translator {
  /** The aliases of the `select` clause, by which a query may sort. */
  readonly selected: Map<string, Term> = new Map();

  constructor(
    private readonly session: Session,
    readonly scope: Scope,
    private readonly argument: (name: string) => Value,
  ) {}

  *addFrom({ from }: Query): Task<void> {
    for (const item of from) {
      const join = this.scope.add(item);
      if (join && item.condition) join.conditions.push(sql`(${(yield* this.term(item.condition)).fragment})`);
    }
  }

  *addClauses({ where, groupBy, having, orderBy, isDistinct }: Query): Task<void> {
    const { select } = this.scope;
    select.isDistinct = isDistinct;
    if (where) {
      const { fragment } = yield* this.term(where);
      select.where.push(where.kind === 'binary' && where.operator === 'or' ? sql`(${fragment})` : fragment);
    }
    for (const key of groupBy) select.groupBy.push((yield* this.term(key)).fragment);
    if (having) select.having.push((yield* this.term(having)).fragment);
    for (const key of orderBy) select.orderBy.push((yield* this.term(key)).fragment);
  }

  /** `like` is the expression that a parameter is compared with, and whose type it takes. */
  *term(expression: Expression, like?: Term): Task<Term> {
    switch (expression.kind) {
      case 'literal':
        return {
          fragment: sql`${expression.text}`,
          type: /^\d+$/.test(expression.text) ? INTEGER : undefined,
        };
      case 'parameter':
        return { fragment: yield* this.parameter(this.argument(expression.name), like) };
      case 'path':
        return this.path(expression.names);
      case 'binary':
        return yield* this.binary(expression.operator, expression.left, expression.right);
      case 'call':
        return yield* this.call(expression.name, expression.args, expression.isDistinct);
      case 'in':
        return yield* this.among(expression.subject, expression.items);
      case 'empty':
        return { fragment: sql`not exists ${this.overRows(expression.subject, () => '1')}` };
      case 'phrase':
        return yield* this.phrase(expression.parts);
      case 'query':
        return yield* this.subquery(expression.query);
    }
  }

  private path(names: readonly string[]): Term {
    const alias = this.selected.get(names.join('.'));
    if (alias) return alias;
    // Hibernate passes an unknown bare word on to the database, where it may be a column.
    if (names.length === 1 && !this.scope.knows(names)) return { fragment: sql`${names.join()}` };
    if (!this.scope.knows(names) && /^[A-Z_]+$/.test(names.at(-1) ?? ''))
      throw this.session.orm.groovy.unsupported('a constant in HQL');
    if (!this.scope.knows(names)) throw new HqlError(`Invalid path: '${names.join('.')}'`);
    if (names.at(-1) === 'size' && this.scope.resolve(names.slice(0, -1)).property?.kind === 'collection') {
      return {
        fragment: sql`${this.overRows({ kind: 'path', names: names.slice(0, -1) }, () => 'count(*)')}`,
        type: INTEGER,
      };
    }
    const path = this.scope.resolve(names);
    return { fragment: sql`${path.columns.join(', ')}`, type: path.type, path };
  }

  private *parameter(value: Value, like: Term | undefined): Task<Fragment> {
    const { session } = this;
    const { groovy, domain } = session.orm;
    const entity = domain.entityOf(groovy.classOf(value));
    if (entity)
      return joined(
        (yield* idParameters(yield* referenceId(session, value), entity.keyColumns, groovy)).map(placeholder),
        ', ',
      );
    if (!like?.path?.type) return placeholder(yield* untypedParameter(value, groovy));
    return joined(yield* placeholdersFor(session, like.path, value), ', ');
  }

  private *binary(operator: string, leftSide: Expression, rightSide: Expression): Task<Term> {
    const isLogical = operator === 'and' || operator === 'or';
    const known = leftSide.kind === 'parameter' && !isLogical ? yield* this.term(rightSide) : undefined;
    const left = yield* this.term(leftSide, known);
    const right = known ?? (yield* this.term(rightSide, isLogical ? undefined : left));
    const type = operator === '||' ? STRING : left.type === INTEGER ? (right.type ?? left.type) : left.type;
    // Hibernate writes no spaces around a sign, except where two minus signs would start a comment.
    const gap = isLogical || right.fragment.sql.startsWith('-') ? ' ' : '';
    return {
      fragment: sql`${left.fragment}${gap}${operator}${gap}${right.fragment}`,
      type: /^[-+*/%|]/.test(operator) ? type : undefined,
    };
  }

  private *among(subjectSide: Expression, items: readonly Expression[]): Task<Term> {
    const subject = yield* this.term(subjectSide);
    const parts: Fragment[] = [];
    for (const item of items) {
      const value = item.kind === 'parameter' ? this.argument(item.name) : null;
      if (!(value instanceof GroovyCollection)) parts.push((yield* this.term(item, subject)).fragment);
      else for (const member of value.items) parts.push(yield* this.parameter(member, subject));
    }
    const [only] = items;
    const isSubquery =
      items.length === 1 && (only?.kind === 'query' || (only?.kind === 'call' && only.name === 'elements'));
    return {
      fragment: isSubquery
        ? sql`${subject.fragment} in ${joined(parts, '')}`
        : sql`${subject.fragment} in (${joined(parts, ', ')})`,
    };
  }

  private *phrase(parts: readonly (string | Expression)[]): Task<Term> {
    const pieces: (Fragment | string)[] = [];
    const terms: Term[] = [];
    for (const part of parts) {
      if (typeof part !== 'string') terms.push(yield* this.term(part, terms[0]));
      pieces.push(typeof part === 'string' ? part : (terms.at(-1)?.fragment ?? ''));
    }
    const { sql: text, parameters } = joined(pieces, ' ');
    const result =
      parts[0] === 'case'
        ? terms.at(-1)
        : terms.length === 1 && /^[(-]$/.test(String(parts[0]))
          ? terms[0]
          : undefined;
    return {
      fragment: { sql: text.replace(/^(not )?\( /, '$1(').replace(/ \)$/, ')'), parameters },
      type: result?.type,
    };
  }

  private *call(name: string, args: readonly Expression[], isDistinct: boolean): Task<Term> {
    const [first] = args;
    if (first && name === 'size')
      return { fragment: sql`${this.overRows(first, () => 'count(*)')}`, type: INTEGER };
    if (first && name === 'elements') {
      return {
        fragment: sql`${this.overRows(first, ({ storage }) => storage.element.map((column) => `members.${column.name}`).join(', '))}`,
      };
    }
    const terms: Term[] = [];
    for (const argument of args) terms.push(yield* this.term(argument));
    const fragments = terms.map(({ fragment }) => fragment);
    if (name === 'concat') return { fragment: sql`(${joined(fragments, ' || ')})`, type: STRING };
    if (DATE_PARTS.includes(name))
      return { fragment: sql`extract(${name} from ${joined(fragments, '')})::int4`, type: INTEGER };
    const type =
      name === 'sum'
        ? sumType(terms[0]?.type)
        : SAME_TYPE.includes(name)
          ? terms[0]?.type
          : RESULT_TYPES.get(name);
    if (!type && !SAME_TYPE.includes(name))
      throw this.session.orm.groovy.unsupported(`the HQL function \`${name}\``);
    return { fragment: sql`${name}(${isDistinct ? 'distinct ' : ''}${joined(fragments, ', ')})`, type };
  }

  private *subquery(query: Query): Task<Term> {
    const inner = new Translator(this.session, this.scope.subquery(), this.argument);
    const { select, returned } = inner.scope;
    yield* inner.addFrom(query);
    const terms: Term[] = [];
    for (const { expression } of query.selected) terms.push(yield* inner.term(expression));
    select.read(terms.length > 0 ? terms.map(({ fragment }) => fragment) : (returned[0]?.key ?? []));
    yield* inner.addClauses(query);
    return { fragment: sql`(${select.toFragment()})`, type: terms[0]?.type };
  }

  private overRows(subject: Expression, selected: (collection: CollectionProperty) => string): string {
    const path = subject.kind === 'path' ? this.scope.resolve(subject.names) : null;
    if (path?.property?.kind !== 'collection')
      throw this.session.orm.groovy.unsupported('a collection function in HQL on what is no collection');
    this.scope.select.tables.add(path.property.storage.table);
    return overRows(selected(path.property), path.property, path.source);
  }
}
