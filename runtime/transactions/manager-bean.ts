import { defineClass, defineInterface, GroovyObject, typed, type GroovyClass } from '../groovy/index.ts';
import { PROPAGATIONS } from './definition.ts';
import type { TransactionManager } from './manager.ts';

const PLATFORM_MANAGER: GroovyClass = defineInterface(
  'org.springframework.transaction.PlatformTransactionManager',
);

const DEFINITION: GroovyClass = defineInterface('org.springframework.transaction.TransactionDefinition', {
  constants: {
    ...Object.fromEntries(PROPAGATIONS.map((name, number) => [`PROPAGATION_${name}`, number])),
    ...{ ISOLATION_DEFAULT: -1, ISOLATION_READ_UNCOMMITTED: 1, ISOLATION_READ_COMMITTED: 2 },
    ...{ ISOLATION_REPEATABLE_READ: 4, ISOLATION_SERIALIZABLE: 8 },
  },
});

const HIBERNATE_MANAGER: GroovyClass = defineClass<ManagerBean>({
  name: 'org.grails.orm.hibernate.GrailsHibernateTransactionManager',
  implements: [PLATFORM_MANAGER],
  methods: typed<ManagerBean>()({
    'isNestedTransactionAllowed()': ({ manager }) => manager.allowsNesting,
    'setNestedTransactionAllowed(boolean)'({ manager }, [isAllowed]) {
      manager.allowsNesting = isAllowed;
      return null;
    },
  }),
  unsupported: [
    'getTransaction',
    'commit',
    'rollback',
    'setGlobalRollbackOnParticipationFailure',
    'setDefaultTimeout',
  ],
});

/** The `transactionManager` bean. */
export class ManagerBean extends GroovyObject {
  readonly type: GroovyClass = HIBERNATE_MANAGER;

  constructor(readonly manager: TransactionManager) {
    super();
  }
}

export const managerClasses: readonly GroovyClass[] = [PLATFORM_MANAGER, DEFINITION];
