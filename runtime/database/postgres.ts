import type { PGlite } from '@electric-sql/pglite';
import { readCatalog, type CatalogTable } from './catalog.ts';
import { startEngine, type PostgresAssets } from './engine.ts';
import { captureTriggers, UNCAPTURED } from './row-capture.ts';
import { SqlError } from './sql-error.ts';
import { Wire } from './wire.ts';

const NEW_SCHEMA = ['drop schema public cascade', 'create schema public'];
const SCHEMAS_PER_VACUUM = 10;
const VACUUM_CATALOG = `vacuum pg_attrdef, pg_attribute, pg_class, pg_constraint, pg_depend, pg_index, pg_namespace,
  pg_sequence, pg_trigger, pg_type`;
const RESET_SEQUENCES = 'select setval(seqrelid, seqstart, false) from pg_sequence';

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
  private schemasSinceVacuum: number = 0;

  private constructor(private readonly engine: PGlite) {
    this.wire = new Wire(engine);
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
      this.vacuumIfDue();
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
    this.vacuumIfDue();
    this.written.clear();
    this.isTidy = true;
  }

  /** Makes the next run build its schema anew, after a statement whose effect emptying would not undo. */
  spoil(): void {
    this.installed = null;
  }

  /** Each schema leaves dead rows in the catalog. The project's tables are left alone, or their plans would change. */
  private vacuumIfDue(): void {
    if (this.schemasSinceVacuum < SCHEMAS_PER_VACUUM) return;
    this.schemasSinceVacuum = 0;
    this.wire.command(VACUUM_CATALOG);
    // Only a checkpoint removes the files of dropped tables.
    this.wire.command('checkpoint');
  }

  /** A run that was stopped leaves its transactions open. */
  private endTransactions(): void {
    if (this.wire.isInTransaction) this.wire.command('rollback');
    if (this.wire.preparedCount === 0) return;
    for (const [name] of this.wire.command('select gid from pg_prepared_xacts').rows) {
      this.wire.command(`rollback prepared '${name}'`);
    }
  }

  private create(ddl: readonly string[]): SchemaFailure[] {
    this.schemasSinceVacuum++;
    // Nearly every schema is sound, and is built at one go.
    const failures = this.refusalOf([...NEW_SCHEMA, ...ddl]) ? this.createOneByOne(ddl) : [];
    this.tables = readCatalog(this.wire);
    this.wire.command([...this.tables.values()].map(captureTriggers).join(';'));
    return failures;
  }

  private createOneByOne(ddl: readonly string[]): SchemaFailure[] {
    this.wire.batch(NEW_SCHEMA);
    return ddl.flatMap((sql) => {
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

  /** Deleting would be faster, but leaves gaps that change the order of an unsorted query in the next run. */
  private empty(): void {
    const names = [...this.written].map((table) => table.sqlName);
    this.wire.command(
      names.length > 0
        ? `${UNCAPTURED} truncate ${names.join(', ')} cascade; ${RESET_SEQUENCES}`
        : RESET_SEQUENCES,
    );
  }
}
