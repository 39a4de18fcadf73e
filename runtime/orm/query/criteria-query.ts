import {
  defineClass,
  GroovyObject,
  listOf,
  typed,
  type Closure,
  type GroovyClass,
  type GroovyMap,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { currentSession } from '../session/resources.ts';
import { applyOptions, flagArgument, PagedResultList } from './arguments.ts';
import { built } from './criteria-builder.ts';
import { Criteria } from './criteria.ts';
import { runCriteria, uniqueResult } from './run-criteria.ts';

/** What `createCriteria()` gives. Its exceptions are Hibernate's own, since no template is around it. */
export class CriteriaQuery extends GroovyObject {
  readonly type: GroovyClass = CRITERIA_QUERY;

  constructor(
    private readonly orm: Orm,
    private readonly entity: Entity,
  ) {
    super();
  }

  *list(block: Closure, changes: Partial<Criteria> = {}): Task<Value> {
    return listOf(yield* this.run((yield* this.build(block)).copy(changes)));
  }

  *page(options: GroovyMap, block: Closure): Task<Value> {
    const criteria = yield* this.build(block);
    yield* applyOptions(criteria, options, this.orm.groovy);
    return new PagedResultList(yield* this.run(criteria), () => this.unique(criteria.counting()));
  }

  *get(block: Closure): Task<Value> {
    return yield* this.unique(yield* this.build(block));
  }

  *count(block: Closure): Task<Value> {
    const criteria = yield* this.build(block);
    return yield* this.unique(criteria.copy({ projections: criteria.counting().projections }));
  }

  withCriteria(options: GroovyMap | undefined, block: Closure): Task<Value> {
    return flagArgument(options, 'uniqueResult') ? this.get(block) : this.list(block);
  }

  private build(block: Closure): Task<Criteria> {
    return built(this.orm, new Criteria(this.entity), block);
  }

  private run(criteria: Criteria): Task<Value[]> {
    return runCriteria(currentSession(this.orm, this.entity.dataSource), criteria);
  }

  private unique(criteria: Criteria): Task<Value> {
    return uniqueResult(currentSession(this.orm, this.entity.dataSource), criteria);
  }
}

const CRITERIA_QUERY: GroovyClass = defineClass<CriteriaQuery>({
  name: 'grails.orm.HibernateCriteriaBuilder',
  methods: typed<CriteriaQuery>()({
    'list|call(Closure)': (self, [block]) => self.list(block),
    'list|call(Map, Closure)': (self, [options, block]) => self.page(options, block),
    'listDistinct(Closure)': (self, [block]) => self.list(block, { isDistinct: true }),
    'get(Closure)': (self, [block]) => self.get(block),
    'count(Closure)': (self, [block]) => self.count(block),
  }),
  unsupported: ['scroll', 'buildCriteria', 'getInstance'],
});
