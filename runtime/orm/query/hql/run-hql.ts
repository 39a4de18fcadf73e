import { listOf, type Task, type Value } from '../../../groovy/index.ts';
import { fetchJoin, noFetches, selectEntity } from '../../session/loading/layout.ts';
import type { RowReader } from '../../session/loading/loader.ts';
import type { Session } from '../../session/session.ts';
import { sql, type Fragment } from '../../sql/fragment.ts';
import type { Source } from '../../sql/source.ts';
import { runBulkChange } from '../bulk-change.ts';
import { readResolved } from '../paths.ts';
import { aliasMap, resultOf } from '../run-criteria.ts';
import { Scope } from './scope.ts';
import type { BulkChange, Query, Selected } from './syntax.ts';
import { Translator } from './translator.ts';

export interface Paging {
  readonly max: number | null;
  readonly offset: number | null;
  readonly readOnly?: boolean;
}

type Arguments = (name: string) => Value;

export function* runQuery(
  session: Session,
  query: Query,
  argument: Arguments,
  { max, offset, readOnly }: Paging,
): Task<Value[]> {
  const translator = new Translator(session, new Scope(session.orm.domain), argument);
  const { scope } = translator;
  const { select } = scope;
  yield* translator.addFrom(query);
  const readers: RowReader[] =
    query.selected.length === 0 ? scope.returned.map((source) => objectReader(scope, source)) : [];
  if (session.orm.profile.hasOldHql) scope.implicitKind = 'comma';
  for (const item of query.selected) readers.push(yield* readerOf(session, translator, item));
  scope.implicitKind = 'cross';
  yield* translator.addClauses(query);

  const fetches = noFetches();
  for (const join of scope.fetched) fetchJoin(select, join, fetches, true);
  // A limit would cut a fetched collection short, so then every row is read and the page is taken in memory.
  const pagesInMemory = fetches.collections.length > 0;
  if (!pagesInMemory) Object.assign(select, { limit: max, offset });

  yield* session.flushBeforeQuery(select.tables);
  const rows = yield* session.asJpa(
    session.loader.run(select, fetches, readers, { readOnly, readsFirst: true }),
  );
  const results = rows.map((values) =>
    contain(
      session,
      query,
      values.map((value) => session.loader.proxyFor(value)),
    ),
  );
  if (!pagesInMemory) return results;
  const isPaged = max !== null || offset !== null;
  const distinct = query.isDistinct || isPaged ? [...new Set(results)] : results;
  return distinct.slice(offset ?? 0).slice(0, max ?? undefined);
}

export function* runChange(session: Session, change: BulkChange, argument: Arguments): Task<number> {
  const { groovy, domain } = session.orm;
  const translator = new Translator(session, new Scope(domain), argument);
  const root = translator.scope.addTarget(change.target, false);
  const version = change.isVersioned ? root.entity.version?.columns[0]?.name : undefined;
  const assignments: Fragment[] = version ? [sql`${version}=${version}+1`] : [];
  for (const assignment of change.assignments)
    assignments.push((yield* translator.term(assignment)).fragment);
  const where = change.where && (yield* translator.term(change.where)).fragment;
  const isSimple = translator.scope.select.tables.size === 0;
  if (!isSimple) throw groovy.unsupported('a bulk change with a join or a subquery');
  const isAlternative =
    change.where?.kind === 'binary' && change.where.operator === 'or' && root.classFilter !== null;
  const conditions = where ? [isAlternative ? sql`(${where})` : where] : [];
  return yield* runBulkChange(session, root, change.kind === 'update' ? assignments : null, conditions);
}

function objectReader({ select }: Scope, source: Source): RowReader {
  const layout = selectEntity(select, source);
  return (row, hydration) => hydration.readEntity(layout, row);
}

function* readerOf(
  session: Session,
  translator: Translator,
  { expression, alias }: Selected,
): Task<RowReader> {
  const { scope } = translator;
  const source =
    expression.kind === 'path' && scope.knows(expression.names) ? scope.sourceOf(expression.names) : null;
  if (source) return objectReader(scope, source);

  if (session.orm.profile.hasOldHql && expression.kind === 'call' && expression.name === 'size')
    throw session.orm.groovy.unsupported('selecting `size()`, which Hibernate 4 turns into a join,');
  const term = yield* translator.term(expression);
  if (alias !== null) translator.selected.set(alias, term);
  const { path, type } = term;
  const positions = scope.select.read(path?.columns ?? [term.fragment]);
  if (path) return (row, hydration) => readResolved(path, positions, row, hydration);
  if (!type) throw session.orm.groovy.unsupported('selecting this kind of HQL expression');
  return (row, hydration) => hydration.readValue(type, row[positions[0] ?? 0]);
}

function contain(session: Session, { container, selected }: Query, values: Value[]): Value {
  if (container === null) return resultOf(values);
  if (container.toLowerCase() === 'list') return listOf(values);
  if (container.toLowerCase() !== 'map') throw session.orm.groovy.unsupported('`select new` with a class');
  return aliasMap(
    selected.map(({ alias }, index) => alias ?? String(index)),
    values,
  );
}
