import { readCatalog, type CatalogTable } from './catalog.ts';
import { changeTrigger } from './row-capture.ts';
import { SqlError } from './sql-error.ts';
import type { Wire } from './wire.ts';

/** A statement of the schema that Postgres refused. */
export interface SchemaFailure {
  readonly sql: string;
  readonly error: SqlError;
}

/** The tables and sequences of one mapping. Its methods expect it to be named `public`. */
export class Schema {
  readonly failures: readonly SchemaFailure[];
  readonly tables: ReadonlyMap<string, CatalogTable>;
  /** The tables that a run may have written to. */
  readonly written: Set<CatalogTable> = new Set();
  /** A run has done something to it that emptying would not undo. */
  isSpoilt: boolean = false;
  private readonly sequenceResets: readonly string[];
  private isUsed: boolean = false;

  /** Builds it. As Hibernate does, it goes on past a statement that fails. */
  constructor(
    private readonly wire: Wire,
    private readonly ddl: readonly string[],
  ) {
    wire.command('drop schema if exists public cascade; create schema public');
    // Nearly every schema is sound, and is built at one go.
    this.failures = this.refusalOf(ddl) ? this.createOneByOne() : [];
    const { tables, sequences } = readCatalog(wire);
    this.tables = tables;
    this.sequenceResets = sequences.map(({ oid, start }) => `select setval(${oid}, ${start}, false)`);
    wire.command([...tables.values()].map(changeTrigger).join(';'));
  }

  fits(ddl: readonly string[]): boolean {
    return (
      !this.isSpoilt && ddl.length === this.ddl.length && ddl.every((sql, index) => sql === this.ddl[index])
    );
  }

  /** Hands it to a run, empty. */
  use(): void {
    this.empty();
    this.isUsed = true;
  }

  /** Deleting would be faster, but leaves gaps that change the order of an unsorted query in the next run. */
  empty(): void {
    if (!this.isUsed) return;
    const names = [...this.written].map((table) => table.sqlName);
    const truncation = names.length > 0 ? [`truncate ${names.join(', ')} cascade`] : [];
    this.wire.command([...truncation, ...this.sequenceResets].join(';'));
    this.written.clear();
    this.isUsed = false;
  }

  private createOneByOne(): SchemaFailure[] {
    return this.ddl.flatMap((sql) => {
      const error = this.refusalOf([sql]);
      return error ? [{ sql, error }] : [];
    });
  }

  private refusalOf(statements: readonly string[]): SqlError | null {
    try {
      this.wire.batch(statements);
      return null;
    } catch (error) {
      if (error instanceof SqlError) return error;
      throw error;
    }
  }
}
