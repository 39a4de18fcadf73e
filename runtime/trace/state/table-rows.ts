import type { Row, RowChange, TableSchema } from '../images.ts';

/** The rows of one table, each under a key that stays the same while the row is updated. */
export class TableRows {
  constructor(
    readonly schema: TableSchema,
    readonly byKey = new Map<string, Row>(),
  ) {}

  copy(): TableRows {
    return new TableRows(this.schema, new Map(this.byKey));
  }

  /** Rows stay in the order of their inserts. */
  apply({ before, after }: RowChange): void {
    const hasKey = this.schema.primaryKey.length > 0;
    const oldKey = before && this.#key(before, hasKey ? 0 : this.#copiesOf(before) - 1);
    const newKey = after && this.#key(after, hasKey ? 0 : this.#copiesOf(after));

    if (oldKey && oldKey !== newKey) this.byKey.delete(oldKey);
    if (after && newKey) this.byKey.set(newKey, after);
  }

  /** The key of a row in a table that has a primary key. The row needs only those columns. */
  keyOf(row: Row): string {
    return this.#key(row, 0);
  }

  /** A join table with no primary key can hold the same row several times. */
  #copiesOf(row: Row): number {
    let copies = 0;
    while (this.byKey.has(this.#key(row, copies))) copies++;
    return copies;
  }

  #key(row: Row, copy: number): string {
    const { primaryKey, columns } = this.schema;
    const identifying = primaryKey.length > 0 ? primaryKey : columns.map((column) => column.name);
    return JSON.stringify([...identifying.map((name) => row[name]), copy]);
  }
}
