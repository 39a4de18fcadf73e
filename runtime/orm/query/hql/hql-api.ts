import {
  GroovyCollection,
  GroovyMap,
  GString,
  isText,
  listOf,
  runToEnd,
  types,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Thrown,
  type Value,
} from '../../../groovy/index.ts';
import { QueryException, QueryParameterException, QuerySyntaxException } from '../../exceptions/classes.ts';
import { withSession } from '../../gorm/template.ts';
import type { Entity } from '../../mapping/model.ts';
import type { Orm } from '../../orm.ts';
import { unwrapProxy } from '../../session/proxy.ts';
import type { Session } from '../../session/session.ts';
import { countArgument, flagArgument } from '../arguments.ts';
import { parseHql } from './parser.ts';
import { runChange, runQuery } from './run-hql.ts';
import { HqlError } from './tokens.ts';

const LEGACY_PARAMETERS =
  'Legacy-style query parameters (`?`) are no longer supported; use JPA-style ordinal parameters (e.g., `?1`) instead';

const NO_NUMBERED_PARAMETERS =
  'Position beyond number of declared ordinal parameters. Remember that ordinal parameters are 1-based! Position: 1';

/** One call of `executeQuery` and its kin: a query, its parameters by name or position, and its options. */
class HqlCall {
  private readonly named: Map<string, Value> = new Map();
  private readonly positional: readonly Value[];
  private readonly maps: GroovyMap[];
  private readonly hql: string;

  constructor(
    private readonly orm: Orm,
    args: readonly Value[],
  ) {
    const query = args.find(isText);
    if (query === undefined) throw orm.groovy.unsupported('a query by example');
    this.maps = args.filter((argument) => argument instanceof GroovyMap);
    this.positional = args.find((argument) => argument instanceof GroovyCollection)?.items ?? [];
    for (const { key, value } of this.maps[0]?.entries() ?? []) this.named.set(`:${String(key)}`, value);
    // The values of a GString become parameters, so that they cannot change the query.
    if (orm.profile.hasOldHql) {
      this.hql = runToEnd(orm.groovy.text(query));
      return;
    }
    if (query instanceof GString) query.values.forEach((value, index) => this.named.set(`:p${index}`, value));
    this.hql =
      query instanceof GString
        ? query.strings.map((text, index) => (index > 0 ? `:p${index - 1}` : '') + text).join('')
        : query;
  }

  *list(session: Session, limit?: number): Task<Value[]> {
    const { groovy } = this.orm;
    const options = this.maps.at(-1) ?? new GroovyMap();
    const paging = {
      max: limit ?? (yield* countArgument(options, 'max', groovy)),
      offset: yield* countArgument(options, 'offset', groovy),
      readOnly: flagArgument(options, 'readOnly'),
    };
    try {
      const query = parseHql(this.hql);
      if (query.kind !== 'select') throw groovy.unsupported('a bulk change given to `executeQuery`');
      return yield* runQuery(session, query, (name) => this.argument(name), paging);
    } catch (error) {
      throw error instanceof HqlError ? this.refusal(error) : error;
    }
  }

  *update(session: Session): Task<Value> {
    try {
      if (/^\s*(insert|select|from)\b/i.test(this.hql))
        throw this.orm.groovy.unsupported('this statement in `executeUpdate`');
      const change = parseHql(this.hql);
      return change.kind === 'select'
        ? null
        : yield* runChange(session, change, (name) => this.argument(name));
    } catch (error) {
      throw error instanceof HqlError ? this.refusal(error) : error;
    }
  }

  private argument(name: string): Value {
    const isBare = name.startsWith('?:');
    const { hasOldHql } = this.orm.profile;
    if (isBare && !hasOldHql) throw new HqlError(LEGACY_PARAMETERS, 'meaning');
    if (hasOldHql && /^\?\d/.test(name))
      throw this.orm.groovy.error(QueryParameterException, NO_NUMBERED_PARAMETERS);
    const value = name.startsWith('?')
      ? this.positional[Number(name.slice(isBare ? 2 : 1))]
      : this.named.get(name);
    if (value === undefined)
      throw this.orm.groovy.error(QueryException, `Named parameter not bound : ${name.slice(1)}`);
    return value;
  }

  private refusal({ message, mistake }: HqlError): Thrown {
    const { groovy, profile } = this.orm;
    if (mistake === 'crash') return groovy.error(types.NullPointerException, message);
    const type = mistake === 'spelling' || mistake === 'meaning' ? QueryException : QuerySyntaxException;
    const cause =
      mistake === 'spelling' || mistake === 'syntax' ? null : groovy.error(type, message).throwable;
    const refusal = groovy.error(type, `${message} [${this.hql}]`, cause);
    if (profile.hasOldHql) return refusal;
    const { throwable } = refusal;
    return groovy.error(types.IllegalArgumentException, `${type.name}: ${throwable.message}`, throwable);
  }
}

export function hqlMethods(orm: Orm, { dataSource }: Entity): MethodDefinitions<GroovyClass> {
  const calling =
    (work: (call: HqlCall, session: Session) => Task<Value>) =>
    (_: GroovyClass, args: Value[]): Task<Value> =>
      withSession(orm, dataSource, (session) => work(new HqlCall(orm, args), session));

  const list = calling(function* (call, session) {
    return listOf(yield* call.list(session));
  });
  const find = calling(function* (call, session) {
    return yield* unwrapProxy((yield* call.list(session, 1))[0] ?? null);
  });
  return {
    find,
    findAll: list,
    executeQuery: list,
    executeUpdate: calling((call, session) => call.update(session)),
  };
}
