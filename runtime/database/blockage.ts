import type { Row } from '../trace/images.ts';
import type { Obstacle } from '../trace/threads/steps.ts';
import { identifyingColumns, quoteName } from './catalog.ts';
import type { Postgres } from './postgres.ts';
import { keyOf, type LockedRow } from './row-locks.ts';
import { SqlError } from './sql-error.ts';
import { untyped } from './wire.ts';

const CONTEXT = /^while (.*?) (\(\d+,\d+\)).* in relation "(.*)"$/m;

/** What stands in a statement's way, read from the error with which the engine ends every wait at once. */
export class Blockage {
  /** Another transaction has written, and not yet committed, the same value of a unique key. */
  readonly isUniqueKey: boolean;
  /** The statement has made its change, and it is the check of a foreign key that waits. */
  readonly isForeignKey: boolean;
  /** The table, or the index of the key. */
  readonly relation: string;
  readonly place: string;
  readonly where: string | null;

  private constructor({ where }: SqlError) {
    const [, doing = '', place = '', relation = ''] = CONTEXT.exec(where ?? '') ?? [];
    this.isUniqueKey = /index tuple|uniqueness/.test(doing);
    this.isForeignKey = where?.includes('SQL statement "SELECT 1 FROM ONLY') ?? false;
    this.relation = relation;
    this.place = this.isUniqueKey ? '' : place;
    this.where = where;
  }

  /** `nowait` has the same SQLSTATE, but other words. */
  static from(error: unknown): Blockage | null {
    const isWait =
      error instanceof SqlError && error.code === '55P03' && error.message.includes('lock timeout');
    return isWait ? new Blockage(error) : null;
  }

  row({ tables, wire }: Postgres): LockedRow | null {
    const table = tables.get(this.relation);
    if (!table || this.place === '') return null;
    const columns = identifyingColumns(table).map(quoteName).join(', ');
    const [values] = wire.query(`select ${columns} from ${table.sqlName} where ctid = $1`, [
      untyped(this.place),
    ]).rows;
    return values ? { table, key: keyOf(table, values) } : null;
  }

  describe(postgres: Postgres): Pick<Obstacle, 'kind' | 'label'> {
    if (this.isUniqueKey) return { kind: 'key', label: this.describeKey(postgres) };
    const row = this.row(postgres);
    return {
      kind: 'row',
      label: row ? rowLabel(row.table.name, row.key) : `a row of ${this.relation || 'a table'}`,
    };
  }

  private describeKey({ wire }: Postgres): string {
    const columns = `select string_agg(attname, ', ' order by attnum) from pg_attribute where attrelid = indexrelid`;
    const sql = `select indrelid::regclass::text, (${columns}) from pg_index
      join pg_class on oid = indexrelid where relname = $1 and relnamespace = 'public'::regnamespace`;
    const [[table, names] = []] = wire.query(sql, [untyped(this.relation)]).rows;
    return table ? `the unique key of ${table} (${names})` : 'a unique key';
  }
}

export function rowLabel(table: string, key: Row): string {
  return `row ${Object.values(key).join(', ')} of ${table}`;
}
