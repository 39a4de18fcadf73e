import type { GroovyClass, MethodDefinitions, Task, Value } from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { Criteria } from './criteria.ts';
import { Finders } from './finders.ts';

/** The query languages of one domain class. */
export class QueryApi {
  private readonly finders: Finders;

  constructor(
    private readonly orm: Orm,
    private readonly entity: Entity,
  ) {
    this.finders = new Finders(orm, () => {
      throw orm.groovy.unsupported('criteria after a finder');
    });
  }

  methods(): MethodDefinitions<GroovyClass> {
    const names = [
      'createCriteria',
      'withCriteria',
      'where',
      'whereAny',
      'find',
      'findAll',
      'executeQuery',
      'executeUpdate',
    ];
    const refuse = (name: string) => (): never => {
      throw this.orm.groovy.unsupported(`\`${name}\``);
    };
    return Object.fromEntries(names.map((name) => [name, refuse(name)]));
  }

  methodMissing(name: string, args: Value[]): Task<Value | undefined> {
    return this.finders.invoke(new Criteria(this.entity), name, args);
  }

  *propertyMissing(_name: string): Task<Value | undefined> {
    return undefined;
  }
}
