import {
  defineClass,
  GroovyClass,
  GroovyObject,
  listOf,
  typed,
  types,
  type Closure,
  type GroovyMap,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { withSession } from '../gorm/template.ts';
import type { Orm } from '../orm.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';
import { joined, sql, type Fragment } from '../sql/fragment.ts';
import { Source } from '../sql/source.ts';
import { applyDefaultSort, applyOptions, PagedResultList, sortBy } from './arguments.ts';
import { runBulkChange } from './bulk-change.ts';
import { built, CriteriaBuilder } from './criteria-builder.ts';
import { CriteriaSql } from './criteria-sql.ts';
import type { Criteria, Projection } from './criteria.ts';
import { Finders } from './finders.ts';
import { placeholdersFor, resolveWithin } from './paths.ts';
import { runCriteria, singleResult, uniqueResult } from './run-criteria.ts';
import { WhereClause } from './where-clause.ts';

/** What `where` gives: a query that is narrowed step by step, and runs when it is asked for results. */
export class DetachedCriteria extends GroovyObject {
  readonly type: GroovyClass = DETACHED_CRITERIA;

  constructor(
    readonly orm: Orm,
    readonly criteria: Criteria,
  ) {
    super();
  }

  private get session(): Session {
    return currentSession(this.orm, this.criteria.entity.dataSource);
  }

  changed(change: (criteria: Criteria) => unknown): DetachedCriteria {
    const criteria = this.criteria.copy();
    change(criteria);
    return new DetachedCriteria(this.orm, criteria);
  }

  projected(kind: Projection['kind'], path: string): DetachedCriteria {
    return this.changed(({ projections }) => projections.push({ kind, path }));
  }

  *where(
    block: Closure | undefined,
    junction: 'and' | 'or' = 'and',
    given?: ReadonlyMap<string, Value>,
  ): Task<DetachedCriteria> {
    const builder = new CriteriaBuilder(this.orm, this.criteria.copy());
    if (block) yield* builder.junction(junction, () => new WhereClause(builder, block, given).read());
    return new DetachedCriteria(this.orm, builder.criteria);
  }

  *list(options?: GroovyMap, block?: Closure): Task<Value> {
    const criteria = yield* this.prepared(options, block);
    const objects = yield* runCriteria(this.session, criteria);
    return options?.getText('max')
      ? new PagedResultList(objects, () => singleResult(this.session, criteria.counting()))
      : listOf(objects);
  }

  *find(options?: GroovyMap, block?: Closure): Task<Value> {
    return yield* this.single(yield* this.prepared(options, block));
  }

  *count(block?: Closure): Task<Value> {
    return yield* this.single((yield* this.prepared(undefined, block)).counting());
  }

  /** Without values, it deletes. Neither tells the session, nor raises a version. */
  bulkChange(values?: GroovyMap): Task<Value> {
    const { criteria, orm } = this;
    if (criteria.aliases.length > 0)
      throw orm.groovy.unsupported('a bulk change with a condition on an association');
    return withSession(orm, criteria.entity.dataSource, function* (session): Task<Value> {
      const root = new Source(criteria.entity, () => '');
      const assignments: Fragment[] = [];
      for (const { key, value } of values?.entries() ?? []) {
        const resolved = resolveWithin(root, String(key).split('.'));
        if (!resolved)
          throw orm.groovy.error(types.IllegalArgumentException, `Property '${String(key)}' not found`);
        assignments.push(
          sql`${resolved.columns.join()}=${joined(yield* placeholdersFor(session, resolved, value), '')}`,
        );
      }
      const query = new CriteriaSql(session, criteria, undefined, root);
      yield* query.addConditions();
      return yield* runBulkChange(session, root, values ? assignments : null, query.select.where);
    });
  }

  private single(criteria: Criteria): Task<Value> {
    return (this.orm.profile.limitsSingleResults ? singleResult : uniqueResult)(this.session, criteria);
  }

  private *prepared(options: GroovyMap | undefined, block: Closure | undefined): Task<Criteria> {
    const criteria = (yield* this.where(block)).criteria.copy({ isDistinct: true });
    yield* applyOptions(criteria, options, this.orm.groovy);
    if (this.orm.profile.sortsDetachedQueries) applyDefaultSort(criteria);
    return criteria;
  }
}

export const DETACHED_CRITERIA: GroovyClass = defineClass<DetachedCriteria>({
  name: 'grails.gorm.DetachedCriteria',
  implements: [types.Iterable],
  construct: ([type = null], groovy) => groovy.invoke(type instanceof GroovyClass ? type : null, 'where', []),
  methods: typed<DetachedCriteria>()({
    'where|whereLazy(Closure)': (self, [block]) => self.where(block),
    *'build|buildLazy(Closure)'({ orm, criteria }, [block]): Task<Value> {
      return new DetachedCriteria(orm, yield* built(orm, criteria.copy(), block));
    },
    'list(Map?, Closure?)': (self, [options, block]) => self.list(options, block),
    'list(Closure)': (self, [block]) => self.list(undefined, block),
    'find|get(Map?, Closure?)': (self, [options, block]) => self.find(options, block),
    'count|size(Closure?)': (self, [block]) => self.count(block),
    *'asBoolean|exists()'(self): Task<Value> {
      return (yield* self.count()) !== 0n;
    },
    *'iterator()'(self, _args, groovy): Task<Value> {
      return yield* groovy.invoke(yield* self.list(), 'iterator');
    },
    'updateAll(Map)': (self, [values]) => self.bulkChange(values),
    'deleteAll()': (self) => self.bulkChange(),
    'sort|order(String, String?)': (self, [path, direction]) =>
      self.changed((criteria) => sortBy(criteria, path, direction?.toLowerCase() === 'desc', false)),
    'max(int)': (self, [max]) => self.changed((criteria) => (criteria.max = max)),
    'offset(int)': (self, [offset]) => self.changed((criteria) => (criteria.offset = offset)),
    'join(String)': (self, [path]) => self.changed(({ fetches }) => fetches.set(path, true)),
    'id()': (self) => self.projected('property', 'id'),
    'property(String)': (self, [path]) => self.projected('property', path),
    'distinct(String)': (self, [path]) => self.projected('distinct', path),
    'sum(String)': (self, [path]) => self.projected('sum', path),
    'avg(String)': (self, [path]) => self.projected('avg', path),
    'min(String)': (self, [path]) => self.projected('min', path),
    'max(String)': (self, [path]) => self.projected('max', path),
  }),
  *methodMissing({ orm, criteria }, name, args): Task<Value | undefined> {
    const found = yield* new Finders(orm).invoke(criteria, name, args);
    const builder = new CriteriaBuilder(orm, criteria.copy());
    if (found !== undefined || !orm.groovy.respondsTo(builder, name)) return found;
    yield* orm.groovy.invoke(builder, name, args);
    return new DetachedCriteria(orm, builder.criteria);
  },
  unsupported: [
    'withConnection',
    'cache',
    'readOnly',
    'setAlias',
    'getCriteria',
    'notIn',
    'notExists',
    'select',
  ],
});
