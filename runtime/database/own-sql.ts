import type { Database } from './database.ts';
import { truncationTrigger } from './row-capture.ts';
import { SHELVED } from './schema-shelf.ts';
import { verbOf } from './sql-text.ts';

const TRUNCATES = /^\s*truncate\b/i;
const MAY_SEE_OTHER_SCHEMAS = new RegExp(String.raw`\b(pg_|information_schema|${SHELVED})`, 'i');

/** Does what only SQL that a project has written itself can need, so that other runs do not pay for it. */
export class OwnSql {
  private hidesOtherSchemas: boolean = false;
  private capturesTruncations: boolean = false;

  constructor(private readonly database: Database) {}

  prepareFor(sql: string): void {
    if (verbOf(sql) === 'other') this.database.postgres.spoil();
    if (!this.hidesOtherSchemas && MAY_SEE_OTHER_SCHEMAS.test(sql)) this.hideOtherSchemas();
    if (!this.capturesTruncations && TRUNCATES.test(sql)) this.captureTruncations();
  }

  /** No run may learn what the earlier ones have mapped. */
  private hideOtherSchemas(): void {
    const { database } = this;
    database.withoutOpenTransactions(() => database.postgres.shelf.clear());
    this.hidesOtherSchemas = true;
  }

  /** The triggers go with the schema, which a `truncate` spoils. */
  private captureTruncations(): void {
    const { database } = this;
    const { tables, wire } = database.postgres;
    database.withoutOpenTransactions(() =>
      wire.command([...tables.values()].map(truncationTrigger).join(';')),
    );
    this.capturesTruncations = true;
  }
}
