import { types, type Task, type Thrown, type Value } from '../../groovy/index.ts';
import { QueryException } from '../exceptions/classes.ts';
import { DECIMAL, DOUBLE, LONG, type ColumnType } from '../mapping/column-types.ts';
import { isAssociation } from '../mapping/model.ts';
import type { RowReader } from '../session/loading/loader.ts';
import type { Session } from '../session/session.ts';
import { joined, placeholder, sql, type Fragment } from '../sql/fragment.ts';
import { countParameter } from '../sql/parameters.ts';
import { Select, type Join } from '../sql/select.ts';
import type { Source } from '../sql/source.ts';
import type { Alias, Comparison, Criteria, Criterion, Order, Projection } from './criteria.ts';
import { overRows, placeholdersFor, readResolved, resolveWithin, type Resolved } from './paths.ts';

/** The type of `sum`, which is wider than that of what it adds. */
export function sumType(type: ColumnType | undefined): ColumnType {
  if (type?.sqlType.startsWith('int')) return LONG;
  return type?.sqlType.startsWith('float') ? DOUBLE : (type ?? DECIMAL);
}

function spaced(operator: Comparison): string {
  return /^[<=>]/.test(operator) ? operator : ` ${operator} `;
}

/** Writes criteria as SQL. */
export class CriteriaSql {
  readonly select: Select;
  readonly root: Source;
  readonly joins: Map<string, Join> = new Map();
  private readonly projected: Map<string, string> = new Map();

  /** `root` is given for a bulk change, whose table has no alias. */
  constructor(
    private readonly session: Session,
    private readonly criteria: Criteria,
    outer?: Select,
    root?: Source,
  ) {
    this.select = new Select(outer);
    this.root = root ?? this.select.fromEntity(criteria.entity);
    for (const alias of criteria.aliases) this.addJoin(alias);
  }

  *addConditions(): Task<void> {
    for (const criterion of this.criteria.conditions)
      this.select.where.push(yield* this.condition(criterion));
  }

  project({ kind, path, alias }: Projection): RowReader {
    const resolved = kind === 'rowCount' ? null : this.resolve(path);
    const columns = resolved?.columns ?? [];
    if (resolved && (kind === 'property' || kind === 'groupProperty' || kind === 'distinct')) {
      if (kind === 'groupProperty') this.select.groupBy.push(...columns.map((column) => sql`${column}`));
      this.select.isDistinct ||= kind === 'distinct';
      if (alias) this.projected.set(alias, columns.join(', '));
      const positions = this.select.read(columns);
      return (row, hydration) => readResolved(resolved, positions, row, hydration);
    }
    const text =
      kind === 'rowCount'
        ? 'count(*)'
        : kind === 'countDistinct'
          ? `count(distinct ${columns.join()})`
          : `${kind}(${columns.join()})`;
    const type =
      { sum: sumType(resolved?.type), avg: DOUBLE, min: resolved?.type, max: resolved?.type }[
        kind as string
      ] ?? LONG;
    if (alias) this.projected.set(alias, text);
    const [position = 0] = this.select.read([text]);
    return (row, hydration) => hydration.readValue(type, row[position]);
  }

  addOrder({ path, descending, ignoreCase }: Order): void {
    const projected = this.projected.get(path);
    const resolved = projected === undefined ? this.resolve(path) : null;
    const folds = ignoreCase && resolved?.type?.javaName === types.String.name;
    const fold = this.criteria.style === 'jpa' ? 'upper' : 'lower';
    for (const column of resolved?.columns ?? [projected]) {
      this.select.orderBy.push(
        sql`${folds ? `${fold}(${column})` : `${column}`} ${descending ? 'desc' : 'asc'}`,
      );
    }
  }

  private addJoin({ path, alias, kind }: Alias): void {
    const { property, source } = this.resolve(path);
    if (!property || !isAssociation(property))
      throw this.session.error(QueryException, `not an association: ${path}`);
    if (this.joins.has(alias)) throw this.session.error(QueryException, `duplicate alias: ${alias}`);
    this.joins.set(alias, this.select.join(source, property, kind));
  }

  private resolve(path: string): Resolved {
    const names = path.split('.');
    const join = names.length > 1 ? this.joins.get(names[0] ?? '') : undefined;
    if (join?.rows && !join.source && names[1] === 'elements') {
      return {
        columns: join.rows.element,
        type: join.rows.property.storage.element[0]?.type,
        source: join.owner,
      };
    }
    const source = join?.source ?? this.root;
    const own = join || names[0] === 'this' ? names.slice(1) : names;
    const resolved = resolveWithin(source, own);
    if (!resolved) throw this.unknownProperty(own.join('.'), source);
    return resolved;
  }

  private unknownProperty(path: string, { entity }: Source): Thrown {
    if (this.criteria.style === 'criteria')
      return this.session.error(QueryException, `could not resolve property: ${path} of: ${entity.name}`);
    const message = `Unable to locate Attribute  with the the given name [${path}] on this ManagedType [${entity.name}]`;
    return this.session.error(types.IllegalArgumentException, message);
  }

  private *condition(criterion: Criterion): Task<Fragment> {
    if ('parts' in criterion) {
      const parts: Fragment[] = [];
      for (const part of criterion.parts) parts.push(yield* this.condition(part));
      if (parts.length === 0) return sql`1=1`;
      // GORM's `not` of several conditions holds when none of them does.
      const all = joined(parts, criterion.kind === 'and' ? ' and ' : ' or ');
      return criterion.kind === 'not' ? sql`not (${all})` : parts.length > 1 ? sql`(${all})` : all;
    }
    const resolved = this.resolve(criterion.path);
    const left = resolved.columns.length > 1 ? `(${resolved.columns.join(', ')})` : resolved.columns.join();
    switch (criterion.kind) {
      case 'compare': {
        // JPA writes a whole number into the statement.
        const isNumeral =
          criterion.isInlined && (typeof criterion.value === 'bigint' || typeof criterion.value === 'number');
        if (isNumeral) return sql`${left} ${criterion.operator} ${String(criterion.value)}`;
        if (criterion.operator === '~*' && this.session.orm.profile.sendsPatternsToLike) {
          const pattern = (yield* this.session.orm.groovy.text(criterion.value)).toLowerCase();
          return sql`${left} like ${yield* this.value(resolved, pattern)}`;
        }
        if (!criterion.ignoreCase)
          return sql`${left}${spaced(criterion.operator)}${yield* this.value(resolved, criterion.value)}`;
        const lowered = (yield* this.session.orm.groovy.text(criterion.value)).toLowerCase();
        return sql`lower(${left}) ${criterion.operator} ${yield* this.value(resolved, lowered)}`;
      }
      case 'properties':
        return sql`${left} ${criterion.operator} ${this.resolve(criterion.other).columns.join()}`;
      case 'between':
        return sql`${left} between ${yield* this.value(resolved, criterion.from)} and ${yield* this.value(resolved, criterion.to)}`;
      case 'in': {
        const values: Fragment[] = [];
        for (const value of criterion.values) values.push(yield* this.value(resolved, value));
        return sql`${left} in (${values.length > 0 ? joined(values, ', ') : 'null'})`;
      }
      case 'subquery':
        return sql`${left} ${criterion.operator} (${yield* this.subquery(criterion.query)})`;
      case 'null':
        return sql`${left} is null`;
      case 'not-null':
        return sql`${left} is not null`;
      case 'empty':
        return sql`not exists ${this.overRows('1', resolved)}`;
      case 'not-empty':
        return sql`exists ${this.overRows('1', resolved)}`;
      case 'size':
        return sql`${this.overRows('count(*)', resolved)} ${criterion.operator} ${placeholder(countParameter(criterion.size))}`;
    }
  }

  private *value(resolved: Resolved, value: Value): Task<Fragment> {
    const parts = yield* placeholdersFor(this.session, resolved, value);
    return parts.length > 1 ? sql`(${joined(parts, ', ')})` : joined(parts, '');
  }

  private *subquery(query: Criteria): Task<Fragment> {
    const inner = new CriteriaSql(this.session, query, this.select);
    for (const projection of query.projections) inner.project(projection);
    if (query.projections.length === 0) inner.select.read(inner.root.key);
    yield* inner.addConditions();
    return inner.select.toFragment();
  }

  private overRows(selected: string, { property, source }: Resolved): string {
    if (property?.kind === 'collection') return overRows(selected, property, source);
    throw this.session.error(
      QueryException,
      `Property path [${source.entity.name}.${property?.name}] does not reference a collection`,
    );
  }
}
