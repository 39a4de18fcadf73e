import type { FlushModeName } from '../trace/events.ts';

/** Everything in which the ORM of one Grails version differs from another's. */
export interface OrmProfile {
  /** Unless `hibernate.flush.mode` says otherwise. */
  readonly flushMode: FlushModeName;
  /** What the generator `native` means on PostgreSQL. */
  readonly nativeGenerator: 'sequence' | 'sequence-identity';
  readonly propertyOrder: 'declared' | 'alphabetical';
  /** How a flush finds out what has changed. */
  readonly dirtiness: 'setters' | 'snapshot';
  /** Since 5.2 Hibernate throws JPA's exceptions, and they doom the transaction. */
  readonly wrapsInJpaExceptions: boolean;
  readonly springOrmPackage: 'hibernate4' | 'hibernate5';
  /** Whether a query for a single result, a count too, asks for only one row. */
  readonly limitsSingleResults: boolean;
  readonly flushNeedsTransaction: boolean;
  /** Whether Hibernate refuses a null itself, or leaves that to the database. */
  readonly checksNullability: boolean;
  readonly staleException: 'StaleStateException' | 'StaleObjectStateException';
  /** The cascade of a one-to-one whose target does not belong to it. */
  readonly plainToOneCascade: 'save-update' | 'none';
  /** Whether the getter of a lazy to-one loads and unwraps its proxy. */
  readonly gettersUnwrapProxies: boolean;
  /** Groovy asks the proxy that `load()` returns for its metaclass, which reads the row at once. */
  readonly loadInitializesProxy: boolean;
  /** Whether `merge()` with no arguments is only `save()`. */
  readonly bareMergeSaves: boolean;
  /** Whether validation follows every association that cascades a save, or only those that own their target. */
  readonly validatesWhatItSaves: boolean;
  readonly newSessionSharesConnection: boolean;
  /** The flush mode of `withNewSession`, where it ignores the setting. */
  readonly newSessionFlushMode: FlushModeName | null;
  /** Whether the flush mode AUTO also makes every `save()` and `delete()` flush. */
  readonly autoFlushesEachWrite: boolean;
  /** Whether services are injected into domain objects with no `autowire true`. */
  readonly autowires: boolean;
  /** Which of Hibernate's query interfaces `list()`, `count()` and `read()` go through. */
  readonly staticQueries: 'jpa' | 'criteria';
}
