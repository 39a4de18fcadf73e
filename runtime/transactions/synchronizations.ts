import {
  defineClass,
  defineInterface,
  Instance,
  intValue,
  isNumber,
  typed,
  types,
  type Extension,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { SessionFactory } from '../orm/gorm/hibernate-helpers.ts';
import type { Orm } from '../orm/orm.ts';
import type { Synchronization } from '../orm/session/resources.ts';

const PACKAGE = 'org.springframework.transaction.support';
const STATUS_CODES = { committed: 0, 'rolled-back': 1, unknown: 2 } as const;

const SYNCHRONIZATION: GroovyClass = defineInterface(`${PACKAGE}.TransactionSynchronization`, {
  constants: { STATUS_COMMITTED: 0, STATUS_ROLLED_BACK: 1, STATUS_UNKNOWN: 2 },
  methods: {
    'suspend|resume|flush|beforeCompletion|afterCommit()': () => null,
    'beforeCommit(boolean)': () => null,
    'afterCompletion(int)': () => null,
    'getOrder()': () => 2 ** 31 - 1,
  },
});

const ADAPTER: GroovyClass = defineClass({
  name: `${PACKAGE}.TransactionSynchronizationAdapter`,
  implements: [SYNCHRONIZATION],
  allocate: (type) => new Instance(type),
  initialize: () => null,
});

export const SYNCHRONIZATION_MANAGER: GroovyClass = defineClass({
  name: `${PACKAGE}.TransactionSynchronizationManager`,
  unsupportedStatics: [
    'getResource',
    'getResourceMap',

    'bindResource',
    'unbindResource',
    'getSynchronizations',
    'initSynchronization',
  ],
});

export const synchronizationClasses: readonly GroovyClass[] = [
  SYNCHRONIZATION,
  ADAPTER,
  SYNCHRONIZATION_MANAGER,
];

export function synchronizationManager(orm: Orm): Extension {
  return {
    statics: typed<GroovyClass>()({
      'isActualTransactionActive()': () => orm.resources().scope?.hasTransaction ?? false,
      'hasResource(Object)': (_, [key]) =>
        key instanceof SessionFactory && orm.resources().holders.has(key.dataSource),
      'isSynchronizationActive()': () => orm.resources().scope !== null,
      'isCurrentTransactionReadOnly()': () => orm.resources().scope?.readOnly ?? false,
      'getCurrentTransactionName()'(_, _args, groovy) {
        throw groovy.unsupported("a transaction's name");
      },
      *'registerSynchronization(Object)'(_, [listener], groovy): Task<Value> {
        const { scope } = orm.resources();
        if (!scope)
          throw groovy.error(types.IllegalStateException, 'Transaction synchronization is not active');
        scope.synchronizations.push(yield* adapt(listener, groovy));
        return null;
      },
    }),
  };
}

function* adapt(listener: Value, groovy: Groovy): Task<Synchronization> {
  function* call(name: string, ...args: Value[]): Task<void> {
    yield* groovy.invoke(listener, name, args);
  }
  const order = yield* groovy.invoke(listener, 'getOrder');
  return {
    order: isNumber(order) ? intValue(order) : undefined,
    suspend: () => call('suspend'),
    resume: () => call('resume'),
    beforeCommit: (readOnly) => call('beforeCommit', readOnly),
    beforeCompletion: () => call('beforeCompletion'),
    afterCommit: () => call('afterCommit'),
    afterCompletion: (completion) => call('afterCompletion', STATUS_CODES[completion]),
  };
}
