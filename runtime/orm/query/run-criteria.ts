import { GroovyArray, GroovyMap, types, type Task, type Value } from '../../groovy/index.ts';
import { NonUniqueResultException } from '../exceptions/classes.ts';
import { AS_MAPPED, JoinWalker } from '../session/loading/join-walker.ts';
import { fetchJoin, noFetches, selectEntity, type Fetches } from '../session/loading/layout.ts';
import type { RowReader } from '../session/loading/loader.ts';
import { unwrapProxy } from '../session/proxy.ts';
import type { Session } from '../session/session.ts';
import type { Criteria } from './criteria.ts';
import { CriteriaSql } from './criteria-sql.ts';

/** One value stands alone; several make an array. */
export function resultOf(values: Value[]): Value {
  return values.length === 1 ? (values[0] ?? null) : new GroovyArray(types.Object, values);
}

export function aliasMap(aliases: readonly (string | undefined)[], values: readonly Value[]): GroovyMap {
  const map = new GroovyMap(types.HashMap);
  aliases.forEach((alias, index) => alias !== undefined && map.putText(alias, values[index] ?? null));
  return map;
}

export function* runCriteria(session: Session, criteria: Criteria): Task<Value[]> {
  const query = new CriteriaSql(session, criteria);
  const { select, root } = query;
  root.isRead = criteria.style === 'criteria';
  const fetches = noFetches();
  const readers = criteria.projections.map((projection) => query.project(projection));
  for (const order of criteria.orders) query.addOrder(order);
  if (readers.length === 0) readers.push(readObjects(session, query, criteria, fetches));
  Object.assign(select, {
    limit: criteria.max,
    offset: criteria.offset,
    locked: criteria.locks ? [root] : [],
  });

  yield* session.flushBeforeQuery(select.tables);
  yield* query.addConditions();
  const rows = yield* session.loader.run(select, fetches, readers, {
    locks: criteria.locks,
    readOnly: criteria.readOnly,
  });
  if (criteria.givesMaps)
    return rows.map((values) =>
      aliasMap(
        criteria.projections.map(({ alias }) => alias),
        values,
      ),
    );
  const results = rows.map((values) => resultOf(values.map((value) => session.loader.proxyFor(value))));
  return criteria.isDistinct && criteria.projections.length === 0 ? [...new Set(results)] : results;
}

/** The first result, and never a proxy. */
export function* firstResult(session: Session, criteria: Criteria): Task<Value> {
  const [first = null] = yield* runCriteria(session, criteria.copy({ max: 1 }));
  return yield* unwrapProxy(first);
}

/** The only result. It asks for all of them, and fails if they differ. */
export function* uniqueResult(session: Session, criteria: Criteria): Task<Value> {
  const results = yield* runCriteria(session, criteria);
  if (new Set(results).size <= 1) return yield* unwrapProxy(results[0] ?? null);
  const message = `query did not return a unique result: ${results.length}`;
  throw session.orm.groovy.error(NonUniqueResultException, message);
}

/** The result of a finder or a detached query. A limit would cut a joined collection short, so then it tries without. */
export function* singleResult(session: Session, criteria: Criteria): Task<Value> {
  const joined = criteria.entity.properties.filter(({ config }) => config.fetchesByJoin);
  const hasJoins =
    criteria.fetches.size > 0 ||
    joined.some(({ kind }) => kind === 'collection' || !session.orm.profile.hasOldFinders);
  const isUnlimited =
    hasJoins || (!session.orm.profile.limitsSingleResults && criteria.projections.length > 0);
  const results = isUnlimited ? new Set(yield* runCriteria(session, criteria)) : null;
  return yield* results && results.size <= 1
    ? unwrapProxy([...results][0] ?? null)
    : firstResult(session, criteria);
}

function readObjects(
  session: Session,
  { select, root, joins }: CriteriaSql,
  criteria: Criteria,
  fetches: Fetches,
): RowReader {
  const layout = selectEntity(select, root);
  if (criteria.style === 'criteria') {
    const walker = new JoinWalker(
      select,
      fetches,
      (association, path) => criteria.fetches.get(path) ?? AS_MAPPED(association, path),
      { joinsMembers: false },
    );
    for (const join of joins.values()) {
      // Only a left join is taken to have read the whole collection, even when a condition has filtered it.
      fetchJoin(select, join, fetches, join.kind === 'left');
      walker.exclude(join.association);
    }
    walker.walk(root);
    for (const { association, source } of joins.values())
      if (source) walker.walk(source, `${association.name}.`);
  }
  session.orm.groovy.spend(select.columns.length);
  return (row, hydration) => hydration.readEntity(layout, row);
}
