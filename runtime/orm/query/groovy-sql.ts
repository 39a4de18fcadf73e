import { StatementFailure, type Result, type Statement } from '../../database/connection.ts';
import { SQL_QUOTED } from '../../database/sql-text.ts';
import { OID, type Parameter } from '../../database/wire.ts';
import {
  Closure,
  defineClass,
  defineInterface,
  GroovyCollection,
  GroovyList,
  GroovyMap,
  GroovyObject,
  GString,
  settle,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { driverException } from '../exceptions/translation.ts';
import { columnTypeOf, columnTypeOfResult } from '../mapping/column-types.ts';
import type { Orm } from '../orm.ts';
import { parameterOf } from '../sql/parameters.ts';
import { admitSql } from './admitted-sql.ts';

const NAMED_PARAMETER = new RegExp(`${SQL_QUOTED}|::\\w+|(?::|\\?\\.)(\\w+)`, 'g');

const DATA_SOURCE: GroovyClass = defineInterface('javax.sql.DataSource');
const DATA_SOURCE_PROXY: GroovyClass = defineClass({
  name: 'org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy',
  implements: [DATA_SOURCE],
  unsupported: ['getConnection', 'getTargetDataSource'],
});

/** The `dataSource` bean. Inside a transaction it gives that transaction's connection. */
export class DataSource extends GroovyObject {
  readonly type: GroovyClass = DATA_SOURCE_PROXY;

  constructor(
    readonly orm: Orm,
    readonly name: string,
  ) {
    super();
  }
}

/** `groovy.sql.Sql`, which knows nothing of the session, and so never flushes it. */
class Sql extends GroovyObject {
  readonly type: GroovyClass = SQL;
  updateCount: number = 0;

  constructor(private readonly dataSource: DataSource) {
    super();
  }

  *execute(args: readonly Value[], isCounted: boolean = true): Task<Result> {
    const { orm, name } = this.dataSource;
    const statement = yield* statementOf(args, orm.groovy);
    admitSql(statement.sql, orm);
    const session = orm.resources().holders.get(name)?.session;
    const connection = session?.transaction ? session.connection : orm.database.connect();
    try {
      const result = yield* connection.execute({ ...statement, ...(!isCounted && { uncounted: true }) });
      this.updateCount = result.count;
      return result;
    } catch (error) {
      throw error instanceof StatementFailure ? driverException(orm, error) : error;
    }
  }

  *rows(args: readonly Value[]): Task<GroovyMap[]> {
    const { groovy } = this.dataSource.orm;
    const { columns, rows } = yield* this.execute(args);
    const results: GroovyMap[] = [];
    for (const row of rows) {
      const result = new GroovyMap(ROW_RESULT);
      for (const [index, { name, oid }] of columns.entries()) {
        const text = row[index] ?? null;
        result.putText(
          name,
          text === null ? null : yield* settle(columnTypeOfResult(oid).read(text, groovy)),
        );
      }
      results.push(result);
    }
    return results;
  }
}

/** The values of a GString, a list or a map become parameters. */
function* statementOf(args: readonly Value[], groovy: Groovy): Task<Statement> {
  const [first = null, second = null, ...more] = args[0] instanceof GroovyMap ? [args[1], args[0]] : args;
  if (more.length > 0) throw groovy.unsupported('this form of a `Sql` call');
  const listed = second instanceof GroovyCollection ? [...second.items] : second === null ? [] : [second];
  let values = listed;
  let sql: string;
  if (first instanceof GString && second === null) {
    if (first.strings.some((text, index) => index < first.values.length && text.endsWith("'"))) {
      throw groovy.unsupported('a quoted value in a GString given to `Sql`');
    }
    [sql, values] = [first.strings.join('?'), [...first.values]];
  } else {
    sql = yield* groovy.text(first);
  }
  const [named] = listed;
  if (named instanceof GroovyMap) {
    values = [];
    sql = sql.replace(NAMED_PARAMETER, (match, name?: string) =>
      name ? (values.push(named.getText(name) ?? null), '?') : match,
    );
  }
  const parameters: Parameter[] = [];
  for (const value of values) parameters.push(yield* untypedParameter(value, groovy));
  return { sql, parameters };
}

/** A parameter whose type only its value tells. */
export function* untypedParameter(value: Value, groovy: Groovy): Task<Parameter> {
  if (value === null) return { text: null, oid: OID.unknown };
  const type = columnTypeOf(value instanceof GString ? types.String : groovy.classOf(value));
  if (!type) throw groovy.unsupported(`a parameter of the type ${groovy.classOf(value).simpleName}`);
  return yield* parameterOf(value, type, groovy);
}

function column(row: GroovyMap, name: string, groovy: Groovy): Value {
  const entry = row.entries().find(({ key }) => String(key).toLowerCase() === name.toLowerCase());
  if (!entry)
    throw groovy.error(
      types.MissingPropertyException,
      `No such property: ${name} for class: ${ROW_RESULT.name}`,
    );
  return entry.value;
}

const ROW_RESULT: GroovyClass = defineClass<GroovyMap>({
  name: 'groovy.sql.GroovyRowResult',
  extends: types.LinkedHashMap,
  methods: typed<GroovyMap>()({
    'getAt(int)': (row, [index]) => row.entries().at(index)?.value ?? null,
    'get|getAt|getProperty(String)': (row, [name], groovy) => column(row, name, groovy),
  }),
});

const SQL: GroovyClass = defineClass<Sql>({
  name: 'groovy.sql.Sql',
  construct([dataSource], groovy) {
    if (!(dataSource instanceof DataSource))
      throw groovy.unsupported('a `Sql` on anything but the `dataSource` bean');
    return new Sql(dataSource);
  },
  methods: {
    *rows(sql, args): Task<Value> {
      return new GroovyList(yield* sql.rows(args));
    },
    *firstRow(sql, args): Task<Value> {
      return (yield* sql.rows(args))[0] ?? null;
    },
    *eachRow(sql, args, groovy): Task<Value> {
      const block = args.at(-1);
      if (!(block instanceof Closure)) throw groovy.unsupported('this form of a `Sql` call');
      for (const row of yield* sql.rows(args.slice(0, -1))) yield* groovy.call(block, [row]);
      return null;
    },
    *execute(sql, args): Task<Value> {
      return (yield* sql.execute(args, false)).columns.length > 0;
    },
    *executeUpdate(sql, args): Task<Value> {
      return (yield* sql.execute(args)).count;
    },
    'getUpdateCount()': (sql) => sql.updateCount,
    'close()': () => null,
  },
  unsupported: [
    'executeInsert',
    'withBatch',
    'withTransaction',
    'call',
    'query',
    'dataSet',
    'getConnection',
    'commit',
    'rollback',
    'cacheConnection',
  ],
  unsupportedStatics: ['newInstance', 'withInstance', 'expand'],
});

export const sqlClasses: readonly GroovyClass[] = [SQL, ROW_RESULT, DATA_SOURCE];
