import { remembering } from '../../groovy/index.ts';
import type { Association, CollectionProperty, Column, Entity, Table } from '../mapping/model.ts';
import { bareName } from '../mapping/naming.ts';
import { joined, placeholder, sql, type Fragment } from './fragment.ts';
import { countParameter } from './parameters.ts';
import { matching, Source } from './source.ts';

/** `cross` and `comma` put their condition into the `where`. */
export type JoinKind = 'inner' | 'left' | 'right' | 'cross' | 'comma';

const RESERVED_ALIASES = new Set([
  'as',
  'do',
  'in',
  'is',
  'of',
  'on',
  'or',
  'to',
  'all',
  'and',
  'any',
  'asc',
  'end',
  'for',
  'not',
]);

/** One use of a collection's rows: its key, its index and its elements, as qualified columns. */
export interface Rows {
  readonly property: CollectionProperty;
  readonly key: readonly string[];
  readonly index: string | null;
  readonly element: readonly string[];
  /** The members, unless they are plain values. */
  readonly source: Source | null;
}

export interface Join {
  readonly association: Association;
  readonly owner: Source;
  readonly kind: JoinKind;
  readonly source: Source | null;
  readonly rows: Rows | null;
  /** More conditions for its `on`. */
  readonly conditions: Fragment[];
}

/** Builds one `select`. */
export class Select {
  readonly columns: Fragment[] = [];
  readonly where: Fragment[] = [];
  readonly groupBy: Fragment[] = [];
  readonly having: Fragment[] = [];
  readonly orderBy: Fragment[] = [];
  isDistinct: boolean = false;
  limit: number | null = null;
  offset: number | null = null;
  /** The sources whose rows it locks. */
  locked: readonly Source[] = [];
  /** Every table that it or a subquery reads. */
  readonly tables: Set<Table>;
  private readonly from: (() => Fragment | string)[] = [];
  private readonly aliases: Set<string>;

  constructor(outer?: Select) {
    this.tables = outer?.tables ?? new Set();
    this.aliases = outer?.aliases ?? new Set();
  }

  /** Adds columns to the result, and returns their positions. */
  read(columns: readonly (Fragment | string)[]): number[] {
    return columns.map((column) => {
      const known = typeof column === 'string' ? this.columns.findIndex((other) => other.sql === column) : -1;
      return known >= 0
        ? known
        : this.columns.push(typeof column === 'string' ? { sql: column, parameters: [] } : column) - 1;
    });
  }

  fromEntity(entity: Entity): Source {
    const source = this.newSource(entity, false);
    const opening = this.from.length === 0 ? ' from' : ' cross join';
    this.from.push(() => `${opening} ${source.table}${source.hierarchy}`);
    if (source.classFilter) this.where.push(sql`${source.classFilter}`);
    return source;
  }

  /** Starts from the rows of a collection. Its members are joined only if they are wanted. */
  fromRows(property: CollectionProperty, withMembers: boolean): Rows {
    const { storage, target } = property;
    if (target && !storage.isJoinTable) return this.rowsAmong(property, this.fromEntity(target));
    const alias = this.newAlias(storage.table);
    this.from.push(() => ` from ${storage.table.name} ${alias}`);
    return this.rowsOfJoinTable(property, alias, withMembers ? 'inner' : null, []);
  }

  join(owner: Source, association: Association, kind: JoinKind, joinsMembers: boolean = true): Join {
    const conditions: Fragment[] = [];
    const base = { association, owner, kind, conditions };
    if (association.kind === 'to-one') {
      const { inverse, target, columns } = association;
      const source = this.newSource(target, kind === 'left');
      const isKeyHere = columns.length > 0 || !inverse;
      const on = isKeyHere
        ? matching(owner.columnsOf(association), source.key)
        : matching(owner.key, source.columnsOf(inverse));
      this.addJoin(kind, source, on, conditions);
      return { ...base, source, rows: null };
    }
    const { storage, target } = association;
    if (target && !storage.isJoinTable) {
      const source = this.newSource(target, kind === 'left');
      const rows = this.rowsAmong(association, source);
      if (source.classFilter) conditions.push(sql`${source.classFilter}`);
      this.addJoin(kind, source, matching(owner.key, rows.key), conditions);
      return { ...base, source, rows };
    }
    const alias = this.newAlias(storage.table);
    const on = matching(
      owner.key,
      storage.key.map(({ name }) => `${alias}.${name}`),
    );
    this.from.push(
      () =>
        sql` ${keyword(kind)} ${storage.table.name} ${alias} on ${joined([on, ...(target ? [] : conditions)], ' and ')}`,
    );
    const rows = this.rowsOfJoinTable(association, alias, joinsMembers ? kind : null, conditions);
    return { ...base, source: rows.source, rows };
  }

  /** With no limit, Hibernate asks for every row and passes over the first ones itself. */
  get rowsToSkip(): number {
    return this.limit === null ? (this.offset ?? 0) : 0;
  }

  toFragment(): Fragment {
    const clause = (words: string, parts: readonly Fragment[], separator: string): Fragment | string =>
      parts.length > 0 ? sql` ${words} ${joined(parts, separator)}` : '';
    return joined(
      [
        sql`select ${this.isDistinct ? 'distinct ' : ''}${joined(this.columns, ', ')}`,
        ...this.from.map((part) => part()),
        clause('where', this.where, ' and '),
        clause('group by', this.groupBy, ', '),
        clause('having', this.having, ' and '),
        clause('order by', this.orderBy, ', '),
        this.limit === null ? '' : sql` limit ${placeholder(countParameter(this.limit))}`,
        this.offset && this.limit !== null ? sql` offset ${placeholder(countParameter(this.offset))}` : '',
        this.lockClause(),
      ],
      '',
    );
  }

  private lockClause(): string {
    if (this.locked.length === 0) return '';
    const isAlone = this.from.length === 1 && this.locked.every((source) => source.hierarchy === '');
    return isAlone
      ? ' for update'
      : ` for update of ${this.locked.map((source) => source.aliasOf(source.entity.root.table)).join(', ')}`;
  }

  private addJoin(kind: JoinKind, source: Source, on: string, conditions: readonly Fragment[]): void {
    if (kind === 'cross' || kind === 'comma') {
      this.where.unshift(sql`${on}`);
      this.from.push(() => `${kind === 'comma' ? ',' : ' cross join'} ${source.table}${source.hierarchy}`);
    } else {
      this.from.push(
        () =>
          sql` ${keyword(kind)} ${source.table} on ${joined([on, ...conditions], ' and ')}${source.hierarchy}`,
      );
    }
  }

  private rowsAmong(property: CollectionProperty, source: Source): Rows {
    const { table, key, index } = property.storage;
    const [position = null] = source.qualify(index ? [index] : [], table);
    return { property, key: source.qualify(key, table), index: position, element: source.key, source };
  }

  private rowsOfJoinTable(
    property: CollectionProperty,
    alias: string,
    kind: JoinKind | null,
    conditions: Fragment[],
  ): Rows {
    const { storage, target } = property;
    const qualify = (columns: readonly Column[]): string[] => columns.map(({ name }) => `${alias}.${name}`);
    const element = qualify(storage.element);
    const source = target && kind ? this.newSource(target, kind === 'left') : null;
    if (source && kind) this.addJoin(kind, source, matching(element, source.key), conditions);
    return {
      property,
      key: qualify(storage.key),
      index: storage.index && `${alias}.${storage.index.name}`,
      element,
      source,
    };
  }

  private newSource(entity: Entity, isOptional: boolean): Source {
    for (const member of entity.family) for (const table of member.tables) this.tables.add(table);
    return new Source(entity, (table) => this.newAlias(table), isOptional);
  }

  /** The table's initials, and a number if they are taken. */
  private newAlias(table: Table): string {
    this.tables.add(table);
    const initials = initialsOf(table.name);
    let alias = initials;
    for (let count = 2; this.aliases.has(alias) || RESERVED_ALIASES.has(alias); count++)
      alias = `${initials}${count}`;
    this.aliases.add(alias);
    return alias;
  }
}

const initialsOf = remembering(
  (tableName) =>
    bareName(tableName)
      .toLowerCase()
      .match(/(?<![a-z])[a-z]/g)
      ?.slice(0, 3)
      .join('') ?? 't',
);

function keyword(kind: JoinKind): string {
  return kind === 'inner' ? 'join' : `${kind} join`;
}
