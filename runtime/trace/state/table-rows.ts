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

  /** Returns the key of the row that it touched. */
  apply({ before, after }: RowChange): string | undefined {
    const oldKey = before ? this.#key(before, this.#copiesOf(before) - 1) : undefined;
    if (oldKey !== undefined) this.byKey.delete(oldKey);
    if (!after) return oldKey;

    const newKey = this.#key(after, this.#copiesOf(after));
    this.byKey.set(newKey, after);
    return newKey;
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
