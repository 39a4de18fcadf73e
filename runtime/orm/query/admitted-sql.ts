import { setsTimeout } from '../../database/timeouts.ts';
import type { Orm } from '../orm.ts';

/** Any other statement could change the database in a way that the pictures would not show. */
const SUPPORTED = /^[\s(]*(select|insert|update|delete|with|values|truncate|alter\s+sequence)\b/i;
const SIDE_EFFECTS = /\b(pg_\w+|set_config|lo_\w+)\s*\(|^\s*select\b[^']*\binto\b/i;
const ISOLATION = /^\s*set\b.*\bisolation\b/is;

/** Stops the run at SQL of the project's own that cannot be pictured. */
export function admitSql(sql: string, { groovy, database }: Orm): void {
  if (setsTimeout(sql)) return;
  if (ISOLATION.test(sql))
    throw groovy.unsupported('setting an isolation level other than the default, READ COMMITTED,');
  if (/^\s*set\s+(session\s+)?\w+_timeout\b/i.test(sql))
    throw groovy.unsupported('a time-out that is not `set local`');
  if (!SUPPORTED.test(sql) || SIDE_EFFECTS.test(sql)) throw groovy.unsupported('this kind of SQL statement');
  database.ownSql.prepareFor(sql);
}
