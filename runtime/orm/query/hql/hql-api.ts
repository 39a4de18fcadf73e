import type { GroovyClass, MethodDefinitions } from '../../../groovy/index.ts';
import type { Entity } from '../../mapping/model.ts';
import type { Orm } from '../../orm.ts';

export function hqlMethods(orm: Orm, _entity: Entity): MethodDefinitions<GroovyClass> {
  const refuse = (): never => {
    throw orm.groovy.unsupported('HQL');
  };
  return { 'find|findAll(CharSequence, Object...)': refuse, executeQuery: refuse, executeUpdate: refuse };
}
