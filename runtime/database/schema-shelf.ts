import type { Schema } from './schema.ts';
import type { Wire } from './wire.ts';

/** How the names of shelved schemas begin. */
export const SHELVED = 'shelved_schema_';

const MOST_KEPT = 3;
const DROPS_PER_VACUUM = 10;
const VACUUM_CATALOG = `vacuum pg_attrdef, pg_attribute, pg_class, pg_constraint, pg_depend, pg_index, pg_namespace,
  pg_sequence, pg_trigger, pg_type`;

/** Keeps the schemas of the last few mappings under other names, since edits often return to an earlier one. */
export class SchemaShelf {
  /** The oldest first. */
  private readonly names: Map<Schema, string> = new Map();
  private lastNumber: number = 0;
  private dropsSinceVacuum: number = 0;

  constructor(private readonly wire: Wire) {}

  /** Frees the name `public`, which the schema has. */
  put(schema: Schema): void {
    const name = SHELVED + ++this.lastNumber;
    this.wire.command(`alter schema public rename to ${name}`);
    this.names.set(schema, name);
  }

  /** Names it `public` again, if there is one. */
  take(ddl: readonly string[]): Schema | undefined {
    const schema = [...this.names.keys()].find((each) => each.fits(ddl));
    if (!schema) return undefined;
    this.wire.command(`alter schema ${this.names.get(schema)} rename to public`);
    this.names.delete(schema);
    return schema;
  }

  /** Drops what is spoilt or too old. */
  trim(): void {
    const schemas = [...this.names.keys()];
    const kept = schemas.filter(({ isSpoilt }) => !isSpoilt).slice(-MOST_KEPT);
    for (const schema of schemas) if (!kept.includes(schema)) this.drop(schema);
    this.vacuumIfDue();
  }

  clear(): void {
    for (const schema of this.names.keys()) this.drop(schema);
  }

  private drop(schema: Schema): void {
    this.wire.command(`drop schema ${this.names.get(schema)} cascade`);
    this.names.delete(schema);
    this.dropsSinceVacuum++;
  }

  /** Each schema leaves dead rows in the catalog. The project's tables are left alone, or their plans would change. */
  private vacuumIfDue(): void {
    if (this.dropsSinceVacuum < DROPS_PER_VACUUM) return;
    this.dropsSinceVacuum = 0;
    this.wire.command(VACUUM_CATALOG);
    // Only a checkpoint removes the files of dropped tables.
    this.wire.command('checkpoint');
  }
}
