import type { GroovyClass } from '../groovy/index.ts';
import { exceptionClasses } from './exceptions/classes.ts';
import { DIRTY_CHECK, DIRTY_CHECKABLE } from './gorm/change-tracking.ts';
import { GORM_ENTITY } from './gorm/enhance.ts';
import { helperClasses } from './gorm/hibernate-helpers.ts';
import { FLUSH_MODE, JPA_FLUSH_MODE, SESSION } from './gorm/session-handle.ts';
import { PAGED_RESULT_LIST } from './query/arguments.ts';
import { builderClasses } from './query/criteria-methods.ts';
import { DETACHED_CRITERIA } from './query/detached-criteria.ts';
import { sqlClasses } from './query/groovy-sql.ts';
import { collectionClasses } from './session/collections/collection-classes.ts';
import { HibernateProxy } from './session/proxy.ts';

export { Gorm } from './gorm/gorm.ts';
export { DEFAULT_DATA_SOURCE, type Domain, type Entity, type Property } from './mapping/model.ts';
export type { OrmProfile } from './profile.ts';
export { unwrapProxy } from './session/proxy.ts';

/** The classes of this room that an application can import. Later rooms add exceptions, so it is asked late. */
export function ormClasses(): GroovyClass[] {
  return [
    ...exceptionClasses,
    ...collectionClasses,
    ...helperClasses,
    ...builderClasses,
    ...sqlClasses,
    DETACHED_CRITERIA,
    ...[
      DIRTY_CHECK,
      DIRTY_CHECKABLE,
      GORM_ENTITY,
      FLUSH_MODE,
      JPA_FLUSH_MODE,
      SESSION,
      PAGED_RESULT_LIST,
      HibernateProxy,
    ],
  ];
}
