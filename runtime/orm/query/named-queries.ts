import {
  Closure,
  defineClass,
  GroovyMap,
  GroovyObject,
  listOf,
  typed,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { ownBlock } from '../mapping/conventions.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';
import { applyOptions, convertArgument, PagedResultList } from './arguments.ts';
import { built, CriteriaBuilder } from './criteria-builder.ts';
import { Criteria, equalTo } from './criteria.ts';
import { Finders } from './finders.ts';
import { runCriteria, singleResult, uniqueResult } from './run-criteria.ts';

class Collector extends GroovyObject {
  readonly type: GroovyClass = COLLECTOR;
  readonly queries: Map<string, Closure> = new Map();
}

const COLLECTOR: GroovyClass = defineClass<Collector>({
  name: 'org.grails.datastore.gorm.query.NamedQueriesBuilder',
  methodMissing({ queries }, name, [block]) {
    if (!(block instanceof Closure)) return undefined;
    queries.set(name, block);
    return null;
  },
});

/** The closure of that name in the `namedQueries` of a class or of one above it. */
function* findNamedQuery({ groovy }: Orm, entity: Entity, name: string): Task<Closure | undefined> {
  const collector = new Collector();
  for (const { type } of entity.lineage) {
    const block = yield* ownBlock(type, 'namedQueries', groovy);
    if (block) yield* groovy.callWithDelegate(block, collector);
  }
  return collector.queries.get(name);
}

/** One named query inside another, or inside an association's block. */
export function* applyNamedQuery(
  builder: CriteriaBuilder,
  name: string,
  args: Value[],
): Task<Value | undefined> {
  const query = yield* findNamedQuery(builder.orm, builder.entity, name);
  return query && (yield* builder.apply(query, args));
}

/** A chain of named queries that has not run yet. Gives `undefined` when the name is none. */
export function* namedQuery(orm: Orm, base: Criteria, name: string, args: Value[]): Task<Value | undefined> {
  const block = args.at(-1) instanceof Closure ? (args.at(-1) as Closure) : undefined;
  const given = block ? args.slice(0, -1) : args;
  const criteria = base.copy();
  const query = yield* findNamedQuery(orm, criteria.entity, name);
  if (!query) return undefined;
  const options =
    given.at(-1) instanceof GroovyMap && query.syntax?.parameters?.length !== given.length
      ? given.pop()
      : undefined;
  yield* new CriteriaBuilder(orm, criteria).apply(query, given);
  const chain = new NamedQuery(orm, criteria);
  return block || options
    ? yield* chain.list(options instanceof GroovyMap ? options : undefined, block)
    : chain;
}

class NamedQuery extends GroovyObject {
  readonly type: GroovyClass = NAMED_QUERY;

  constructor(
    readonly orm: Orm,
    readonly criteria: Criteria,
  ) {
    super();
  }

  *list(options?: GroovyMap, block?: Closure): Task<Value> {
    const criteria = this.criteria.copy({ isDistinct: true });
    if (block) yield* built(this.orm, criteria, block);
    yield* applyOptions(criteria, options, this.orm.groovy);
    const objects = yield* runCriteria(this.session, criteria);
    return options?.getText('max') === undefined
      ? listOf(objects)
      : new PagedResultList(objects, () => this.only(criteria.counting()));
  }

  *where(values: GroovyMap): Task<NamedQuery> {
    const criteria = this.criteria.copy();
    for (const { key, value } of values.entries()) criteria.conditions.push(equalTo(String(key), value));
    return new NamedQuery(this.orm, criteria);
  }

  first(): Task<Value> {
    return singleResult(this.session, this.criteria);
  }

  only(criteria: Criteria): Task<Value> {
    return uniqueResult(this.session, criteria);
  }

  private get session(): Session {
    return currentSession(this.orm, this.criteria.entity.dataSource);
  }
}

const NAMED_QUERY: GroovyClass = defineClass<NamedQuery>({
  name: 'org.grails.datastore.gorm.query.NamedCriteriaProxy',
  methods: typed<NamedQuery>()({
    'list|listDistinct|call(Map?, Closure?)': (self, [options, block]) => self.list(options, block),
    'list|listDistinct|call(Closure)': (self, [block]) => self.list(undefined, block),
    'get|find()': (self) => self.first(),
    *'get(Object)'(self, [id]): Task<Value> {
      const { entity } = self.criteria;
      const value = (yield* convertArgument(self.orm, id, entity.identity[0]?.type ?? entity.type)) ?? null;
      return yield* self.only(
        self.criteria.copy({ conditions: [...self.criteria.conditions, equalTo('id', value)] }),
      );
    },
    *'count(Closure?)'(self, [block]): Task<Value> {
      const { orm, criteria } = self;
      const narrowed = block ? yield* built(orm, criteria.copy(), block) : criteria;
      return yield* self.only(narrowed.counting());
    },
    *'findWhere(Map)'(self, [values]): Task<Value> {
      return yield* (yield* self.where(values)).first();
    },
    *'findAllWhere(Map)'(self, [values]): Task<Value> {
      return yield* (yield* self.where(values)).list();
    },
  }),
  *methodMissing({ orm, criteria }, name, args): Task<Value | undefined> {
    return (
      (yield* namedQuery(orm, criteria, name, args)) ?? (yield* new Finders(orm).invoke(criteria, name, args))
    );
  },
  propertyMissing: ({ orm, criteria }, name) => namedQuery(orm, criteria, name, []),
  unsupported: ['size', 'each', 'iterator', 'collect', 'getAt'],
});
