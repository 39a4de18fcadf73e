import type { PGlite } from '@electric-sql/pglite';
import { readCatalog, type CatalogTable } from './catalog.ts';
import { startEngine, type PostgresAssets } from './engine.ts';
import { CAPTURE_FUNCTIONS, captureTriggers } from './row-capture.ts';
import { SqlError, Wire } from './wire.ts';

/** A statement of the schema that Postgres refused. */
export interface SchemaFailure {
  readonly sql: string;
  readonly error: SqlError;
}

/** The one Postgres that outlives the runs. Each run finds it empty. */
export class Postgres {
  readonly wire: Wire;
  tables: ReadonlyMap<string, CatalogTable> = new Map();
  /** The tables that a run may have written to. */
  readonly written: Set<CatalogTable> = new Set();
  private installed: { readonly ddl: string; readonly failures: readonly SchemaFailure[] } | null = null;

  private isTidy: boolean = false;

  private constructor(private readonly engine: PGlite) {
    this.wire = new Wire(engine);
    this.wire.command(CAPTURE_FUNCTIONS);
  }

  static async open(assets: PostgresAssets): Promise<Postgres> {
    return new Postgres(await startEngine(assets));
  }

  close(): Promise<void> {
    return this.engine.close();
  }

  /** Gives a run its empty schema. As Hibernate does, it goes on past a statement that fails. */
  prepare(ddl: readonly string[]): readonly SchemaFailure[] {
    const text = ddl.join(';\n');
    if (this.installed?.ddl === text) this.tidy();
    else {
      this.endTransactions();
      this.installed = { ddl: text, failures: this.create(ddl) };
      this.written.clear();
    }
    this.isTidy = false;
    return this.installed.failures;
  }

  /** Clears away the last run. Done between runs, it saves the next one the time. */
  tidy(): void {
    if (this.isTidy || !this.installed) return;
    this.endTransactions();
    this.empty();
    this.written.clear();
    this.isTidy = true;
  }

  /** Makes the next run build its schema anew, after a statement whose effect emptying would not undo. */
  spoil(): void {
    this.installed = null;
  }

  /** A run that was stopped leaves its transactions open. */
  private endTransactions(): void {
    this.wire.command('rollback');
    for (const [name] of this.wire.command('select gid from pg_prepared_xacts').rows) {
      this.wire.command(`rollback prepared '${name}'`);
    }
  }

  private create(ddl: readonly string[]): SchemaFailure[] {
    this.wire.command('drop schema public cascade; create schema public');
    const failures: SchemaFailure[] = [];
    for (const sql of ddl) {
      try {
        this.wire.query(sql, []);
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
        failures.push({ sql, error });
      }
    }
    this.tables = readCatalog(this.wire);
    this.wire.command([...this.tables.values()].map(captureTriggers).join(';'));
    return failures;
  }

  /** Deleting would be faster, but leaves gaps that change the order of an unsorted query in the next run. */
  private empty(): void {
    const names = [...this.written].map((table) => table.sqlName);
    if (names.length > 0) this.wire.command(`truncate ${names.join(', ')} cascade`);
    this.wire.command('select setval(seqrelid, seqstart, false) from pg_sequence');
  }
}
