import type { ServiceProxy } from '../context/auto-proxies.ts';
import type { RunContext } from '../context/run-context.ts';
import type { Postgres } from '../database/postgres.ts';
import type { GroovyClass, Instance, Task, Value } from '../groovy/index.ts';
import { SessionFactory } from '../orm/gorm/hibernate-helpers.ts';
import { DEFAULT_DATA_SOURCE, Gorm, ormClasses, type Domain } from '../orm/index.ts';
import { DataSource } from '../orm/query/groovy-sql.ts';
import type { TableSchema } from '../trace/images.ts';
import {
  ApplicationEvents,
  defineDataServices,
  EventBus,
  ManagerBean,
  proxyService,
  traceIgnoredDeclarations,
  transactionClasses,
  Transactions,
} from '../transactions/index.ts';
import type { Validation } from '../validation/index.ts';
import type { PersistenceProfile } from './profiles/persistence.ts';

export const persistenceClasses: readonly GroovyClass[] = [...ormClasses(), ...transactionClasses];

export interface PersistenceOptions {
  readonly postgres: Postgres;
  readonly classes: readonly GroovyClass[];
  readonly validation: Validation;
  readonly profile: PersistenceProfile;
}

/** The database side of a running application. */
export interface Persistence {
  readonly ddl: readonly string[];
  readonly tables: readonly TableSchema[];
  readonly domain: Domain;
  readonly transactions: Transactions;
  readonly serviceProxies: ReadonlyMap<GroovyClass, ServiceProxy | null>;
  readonly profile: PersistenceProfile;
  onFieldWrite(object: Instance, name: string, old: Value): void;
  /** The hook runs at the start of every `save()`. */
  onSave(hook: () => Task<void>): void;
  /** To be called once the beans are defined. */
  start(): Task<void>;
  inStartup<T>(work: Task<T>): Task<T>;
  /** `afterAction` belongs after an action that did not throw, and before its view. */
  inRequest<T>(work: (afterAction: () => Task<void>) => Task<T>): Task<T>;
}

export function* startPersistence(context: RunContext, options: PersistenceOptions): Task<Persistence> {
  const { postgres, classes, validation, profile } = options;
  const gorm = yield* Gorm.start(context, {
    postgres,
    domainClasses: classes.filter(isDomainClass),
    validation,
    profile,
  });
  const transactions = new Transactions(gorm, profile);
  const bus = new EventBus(gorm.orm);
  for (const type of classes) bus.weave(type);
  for (const type of classes) transactions.weave(type);
  const serviceProxies = new Map<GroovyClass, ServiceProxy | null>();
  for (const type of classes.filter(isService)) {
    if (profile.proxiesServices) serviceProxies.set(type, yield* proxyService(transactions, type));
    else yield* traceIgnoredDeclarations(gorm.orm, type);
  }
  yield* defineDataServices(transactions, classes);
  const events = new ApplicationEvents(gorm.orm);

  for (const [dataSource, manager] of transactions.managers) {
    const suffix = dataSource === DEFAULT_DATA_SOURCE ? '' : `_${dataSource}`;
    context.beans.register(`dataSource${suffix}`, new DataSource(gorm.orm, dataSource));
    context.beans.register(`sessionFactory${suffix}`, new SessionFactory(gorm.orm, dataSource));
    context.beans.register(`transactionManager${suffix}`, new ManagerBean(manager));
  }

  return {
    ddl: gorm.ddl,
    tables: [...postgres.tables.values()].map(({ name, columns, primaryKey }) => ({
      name,
      columns,
      primaryKey,
    })),
    domain: gorm.orm.domain,
    transactions,
    serviceProxies,
    profile,
    onFieldWrite: (object, name, old) => gorm.onFieldWrite(object, name, old),
    onSave: (hook) => gorm.writes.beforeSave.push(hook),
    start: () => findListeners(events, bus, classes),
    inStartup: (work) => gorm.withSessions((afterAction) => followedBy(work, afterAction)),
    inRequest: (work) => gorm.withSessions(work),
  };
}

function* findListeners(
  events: ApplicationEvents,
  bus: EventBus,
  classes: readonly GroovyClass[],
): Task<void> {
  yield* events.findListeners(classes);
  yield* bus.findSubscribers(classes);
}

function* followedBy<T>(work: Task<T>, next: () => Task<void>): Task<T> {
  const result = yield* work;
  yield* next();
  return result;
}

function isService({ at, name }: GroovyClass): boolean {
  return name.endsWith('Service') && (at?.file.startsWith('grails-app/services/') ?? false);
}

function isDomainClass({ at, kind, outer }: GroovyClass): boolean {
  return kind === 'class' && outer === null && (at?.file.startsWith('grails-app/domain/') ?? false);
}
