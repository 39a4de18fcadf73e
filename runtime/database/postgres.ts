import type { PGlite } from '@electric-sql/pglite';
import type { CatalogTable } from './catalog.ts';
import { startEngine, type PostgresAssets } from './engine.ts';
import { SchemaShelf } from './schema-shelf.ts';
import { Schema, type SchemaFailure } from './schema.ts';
import { Wire } from './wire.ts';

const NO_TABLES: ReadonlyMap<string, CatalogTable> = new Map();

/** The one Postgres that outlives the runs. Each run finds it empty. */
export class Postgres {
  readonly wire: Wire;
  readonly shelf: SchemaShelf;
  /** The one that is named `public`. */
  private schema: Schema | null = null;

  private constructor(private readonly engine: PGlite) {
    this.wire = new Wire(engine);
    this.shelf = new SchemaShelf(this.wire);
  }

  static async open(assets: PostgresAssets): Promise<Postgres> {
    return new Postgres(await startEngine(assets));
  }

  get tables(): ReadonlyMap<string, CatalogTable> {
    return this.schema?.tables ?? NO_TABLES;
  }

  close(): Promise<void> {
    return this.engine.close();
  }

  /** Gives a run its empty schema. */
  prepare(ddl: readonly string[]): readonly SchemaFailure[] {
    this.endTransactions();
    const schema = this.schema?.fits(ddl) ? this.schema : this.changeSchema(ddl);
    schema.use();
    return schema.failures;
  }

  /** Clears away the last run. Done between runs, it saves the next one the time. */
  tidy(): void {
    this.endTransactions();
    if (this.schema?.isSpoilt) this.shelveSchema();
    this.schema?.empty();
    this.shelf.trim();
  }

  noteWritten(table: CatalogTable): void {
    this.schema?.written.add(table);
  }

  /** Makes the next run build its schema anew, after a statement whose effect emptying would not undo. */
  spoil(): void {
    if (this.schema) this.schema.isSpoilt = true;
  }

  private changeSchema(ddl: readonly string[]): Schema {
    // For a host that never calls `tidy`.
    this.shelf.trim();
    this.shelveSchema();
    this.wire.statements.forget();
    return (this.schema = this.shelf.take(ddl) ?? new Schema(this.wire, ddl));
  }

  private shelveSchema(): void {
    if (this.schema) this.shelf.put(this.schema);
    this.schema = null;
  }

  /** A run that was stopped leaves its transactions open. */
  private endTransactions(): void {
    if (this.wire.isInTransaction) this.wire.command('rollback');
    if (this.wire.preparedCount === 0) return;
    for (const [name] of this.wire.command('select gid from pg_prepared_xacts').rows) {
      this.wire.command(`rollback prepared '${name}'`);
    }
  }
}
