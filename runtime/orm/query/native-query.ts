import type { Result } from '../../database/connection.ts';
import { SQL_QUOTED } from '../../database/sql-text.ts';
import { OID, type Parameter } from '../../database/wire.ts';
import {
  BigInteger,
  defineClass,
  GroovyArray,
  GroovyObject,
  listOf,
  settle,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { NonUniqueResultException, QueryException } from '../exceptions/classes.ts';
import { columnTypeOfResult } from '../mapping/column-types.ts';
import type { Session } from '../session/session.ts';
import { admitSql } from './admitted-sql.ts';
import { untypedParameter } from './groovy-sql.ts';

const NAMED_PARAMETER = new RegExp(`${SQL_QUOTED}|::\\w+|:(\\w+)|(\\?)`, 'g');

/** SQL that goes through the session. Hibernate does not know its tables, so it flushes nothing for it. */
export class NativeQuery extends GroovyObject {
  readonly type: GroovyClass = NATIVE_QUERY;
  readonly values: Map<string, Value> = new Map();

  constructor(
    private readonly session: Session,
    private readonly sql: string,
  ) {
    super();
  }

  *update(): Task<Value> {
    this.session.requireTransaction('Executing an update/delete query');
    return (yield* this.execute('could not execute statement')).count;
  }

  *list(): Task<Value[]> {
    const { groovy } = this.session.orm;
    const { columns, rows } = yield* this.execute('could not extract ResultSet');
    const results: Value[] = [];
    for (const row of rows) {
      const values: Value[] = [];
      for (const [index, { oid }] of columns.entries()) {
        const text = row[index] ?? null;
        if (text === null) values.push(null);
        else if (oid === OID.int8) values.push(new BigInteger(BigInt(text)));
        else values.push(yield* settle(columnTypeOfResult(oid).read(text, groovy)));
      }
      results.push(values.length === 1 ? (values[0] ?? null) : new GroovyArray(types.Object, values));
    }
    return results;
  }

  *uniqueResult(): Task<Value> {
    const [first = null, ...others] = yield* this.list();
    if (others.length === 0) return first;
    throw this.session.error(
      NonUniqueResultException,
      `query did not return a unique result: ${others.length + 1}`,
    );
  }

  private *execute(complaint: string): Task<Result> {
    const { session } = this;
    const { groovy } = session.orm;
    const names: string[] = [];
    const sql = this.sql.replace(NAMED_PARAMETER, (match, name?: string, position?: string) => {
      if (position) throw groovy.unsupported('a positional parameter in a native query');
      return name ? (names.push(name), '?') : match;
    });
    admitSql(sql, session.orm);
    const parameters: Parameter[] = [];
    for (const name of names) {
      if (!this.values.has(name)) throw session.error(QueryException, `Named parameter not bound : ${name}`);
      parameters.push(yield* untypedParameter(this.values.get(name) ?? null, groovy));
    }
    yield* session.asJpa(session.flushBeforeQuery(new Set()));
    return yield* session.asJpa(session.execute({ sql, parameters }, complaint));
  }
}

const NATIVE_QUERY: GroovyClass = defineClass<NativeQuery>({
  name: 'org.hibernate.query.internal.NativeQueryImpl',
  methods: typed<NativeQuery>()({
    'setParameter|setString|setLong|setInteger(String, Object)'(query, [name, value]) {
      query.values.set(name, value);
      return query;
    },
    'executeUpdate()': (query) => query.update(),
    'uniqueResult()': (query) => query.uniqueResult(),
    *'list|getResultList()'(query): Task<Value> {
      return listOf(yield* query.list());
    },
  }),
  methodMissing(_, name, __, groovy) {
    throw groovy.unsupported(`this use of \`${name}\` on a native query`);
  },
  unsupported: ['getSingleResult', 'setResultTransformer', 'resultTransformer', 'maxResults', 'firstResult'],
});
