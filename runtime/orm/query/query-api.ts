import {
  typed,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { CriteriaQuery } from './criteria-query.ts';
import { Criteria } from './criteria.ts';
import { DetachedCriteria } from './detached-criteria.ts';
import { Finders } from './finders.ts';
import { namedQuery } from './named-queries.ts';

/** The criteria, the `where` queries and the finders of one domain class. */
export class QueryApi {
  constructor(
    private readonly orm: Orm,
    private readonly entity: Entity,
  ) {}

  methods(): MethodDefinitions<GroovyClass> {
    const { orm, entity } = this;
    const everything = new DetachedCriteria(orm, new Criteria(entity));
    return typed<GroovyClass>()({
      'createCriteria()': () => new CriteriaQuery(orm, entity),
      'withCriteria(Closure)': (_, [block]) => new CriteriaQuery(orm, entity).list(block),
      'withCriteria(Map, Closure)': (_, [options, block]) =>
        new CriteriaQuery(orm, entity).withCriteria(options, block),
      'where(Closure?)': (_, [block]) => everything.where(block),
      'whereAny(Closure)': (_, [block]) => everything.where(block, 'or'),
      'find(Closure)': (_, [block]) => everything.find(undefined, block),
      'findAll(Closure)': (_, [block]) => everything.list(undefined, block),
      'findAll(Map, Closure)': (_, [options, block]) => everything.list(options, block),
      'findAll(Map?)': (type, [options], groovy) => groovy.invoke(type, 'list', options ? [options] : []),
    });
  }

  *methodMissing(name: string, args: Value[]): Task<Value | undefined> {
    const criteria = new Criteria(this.entity);
    const found = yield* new Finders(this.orm).invoke(criteria, name, args);
    return found === undefined ? yield* namedQuery(this.orm, criteria, name, args) : found;
  }

  propertyMissing(name: string): Task<Value | undefined> {
    return namedQuery(this.orm, new Criteria(this.entity), name, []);
  }
}
