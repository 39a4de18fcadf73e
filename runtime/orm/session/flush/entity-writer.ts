import type { Result } from '../../../database/connection.ts';
import type { Parameter } from '../../../database/wire.ts';
import { settle, type Task, type Value } from '../../../groovy/index.ts';
import type { Causes } from '../../../trace/recorder.ts';
import type { Entity, Column, Property, Table } from '../../mapping/model.ts';
import { equalities, joined, placeholder, quoted, sql, type Fragment } from '../../sql/fragment.ts';
import { idParameters, parameterOf, propertyParameters } from '../../sql/parameters.ts';
import type { Id } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { isWritable } from '../references.ts';
import type { Session } from '../session.ts';
import { staleFailure } from './stale.ts';

/** A column with the value to write into it. */
export interface Cell {
  readonly column: Column;
  readonly parameter: Parameter;
}

export function cellsOf(columns: readonly Column[], parameters: readonly Parameter[]): Cell[] {
  const cells: Cell[] = [];
  columns.forEach((column, index) => {
    const parameter = parameters[index];
    if (parameter) cells.push({ column, parameter });
  });
  return cells;
}

export function assignments(cells: readonly Cell[], separator: string): Fragment {
  return equalities(
    cells.map(({ column }) => column.name),
    cells.map(({ parameter }) => parameter),
    separator,
  );
}

export function insertInto(
  table: Table,
  values: readonly (readonly [Column, Fragment | string])[],
): Fragment {
  if (values.length === 0) return sql`insert into ${table.name} default values`;
  const names = values.map(([column]) => column.name).join(', ');
  return sql`insert into ${table.name} (${names}) values (${joined(
    values.map(([, value]) => value),
    ', ',
  )})`;
}

export function bound({ column, parameter }: Cell): [Column, Fragment] {
  return [column, placeholder(parameter)];
}

/** Writes the rows of one object: one statement for each of its tables. */
export class EntityWriter {
  constructor(
    private readonly session: Session,
    private readonly entry: EntityEntry,
    private readonly causes: Causes,
  ) {}

  /** Without an id, the database makes it. `extra` are the cells that a list writes into its member's row, by the class that it lists. */
  *insert(
    state: readonly Value[],
    givenId: Id | null,
    extra: ReadonlyMap<Entity, readonly Cell[]>,
  ): Task<Id> {
    const { entity } = this.entry;
    const { discriminator, generator, keyColumns } = entity;
    const isDynamic = !entity.parent && entity.config.dynamicInsert === true;
    const isWritten = (property: Property, value: Value): boolean =>
      isWritable(property, 'insert') && (value !== null || !isDynamic);
    let id = givenId;
    for (const table of entity.tables) {
      const cells: Cell[] = [];
      for (const level of entity.lineage) {
        cells.push(
          ...(yield* this.cells(
            table,
            state,
            (property, value) => property.owner === level && isWritten(property, value),
          )),
        );
        cells.push(...(extra.get(level) ?? []).filter(({ column }) => table.columns.includes(column)));
      }
      const values: (readonly [Column, Fragment | string])[] = cells.map(bound);
      if (discriminator) values.push([discriminator, quoted(entity.discriminatorValue)]);
      if (id) values.push(...(yield* this.keyCells(id)).map(bound));
      // Hibernate 4 forgets the sequence in a dynamic insert, which then fails.
      else if (generator.kind === 'sequence-identity' && keyColumns[0] && !isDynamic)
        values.unshift([keyColumns[0], `nextval ('${generator.sequence}')`]);
      const result = yield* this.send(insertInto(table, values), id ? undefined : keyColumns[0]?.name);
      id ??= [yield* this.generatedId(result)];
    }
    return id ?? [];
  }

  *update(state: readonly Value[], dirty: readonly Property[] | null, version: Value): Task<void> {
    const { entity, status } = this.entry;
    // A subclass takes neither `dynamicUpdate` nor `dynamicInsert` from its mapping.
    const isDynamic = !entity.parent && entity.config.dynamicUpdate === true;
    const onlyDirty = (isDynamic && dirty !== null && dirty.length > 0) || status === 'read-only';
    const isWritten = (property: Property): boolean =>
      isWritable(property, 'update') &&
      (!onlyDirty || property === entity.version || (dirty?.includes(property) ?? false));
    for (const table of entity.tables) {
      const isDirtyHere = (property: Property): boolean =>
        property.owner.table === table && property.columns.length > 0 && isWritable(property, 'update');
      const raisesVersion = entity.versioned && table === entity.root.table;
      if (dirty && !raisesVersion && !dirty.some(isDirtyHere)) continue;
      const cells = yield* this.cells(table, state, isWritten);
      if (cells.length > 0)
        yield* this.sendVersioned(sql`update ${table.name} set ${assignments(cells, ', ')}`, table, version);
    }
  }

  *delete(version: Value): Task<void> {
    for (const table of this.entry.entity.tables.toReversed())
      yield* this.sendVersioned(sql`delete from ${table.name}`, table, version);
  }

  private *cells(
    table: Table,
    state: readonly Value[],
    isWritten: (property: Property, value: Value) => boolean,
  ): Task<Cell[]> {
    const cells: Cell[] = [];
    for (const [index, property] of this.entry.entity.properties.entries()) {
      const value = state[index] ?? null;
      if (property.kind === 'collection' || property.owner.table !== table || !isWritten(property, value))
        continue;
      cells.push(...cellsOf(property.columns, yield* propertyParameters(this.session, property, value)));
    }
    return cells;
  }

  private *keyCells(id: Id): Task<Cell[]> {
    const { keyColumns } = this.entry.entity;
    return cellsOf(keyColumns, yield* idParameters(id, keyColumns, this.session.orm.groovy));
  }

  /** Optimistic locking: the statement finds its row only if that still has the version that was read. */
  private *sendVersioned(head: Fragment, table: Table, version: Value): Task<void> {
    const { session, entry } = this;
    const { entity } = entry;
    const where = yield* this.keyCells(entry.id);
    if (entity.version && table === entity.root.table) {
      where.push(
        ...cellsOf(entity.version.columns, [
          yield* parameterOf(version, entity.version.columnType, session.orm.groovy),
        ]),
      );
    }
    const { count, event } = yield* this.send(sql`${head} where ${assignments(where, ' and ')}`);
    if (count === 0)
      throw yield* staleFailure(session, entry, version, event, session.orm.profile.staleException);
  }

  private send(statement: Fragment, returning?: string): Task<Result> {
    return this.session.execute(
      { causes: this.causes, returning, ...statement },
      'could not execute statement',
    );
  }

  private *generatedId({ rows }: Result): Task<Value> {
    const [column] = this.entry.entity.keyColumns;
    return column ? yield* settle(column.type.read(rows[0]?.[0] ?? '', this.session.orm.groovy)) : null;
  }
}
