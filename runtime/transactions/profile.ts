import type { ProxyProfile } from '../context/class-proxies.ts';

/** Everything in which the transactions of one Grails version differ from another's. */
export interface TransactionProfile extends ProxyProfile {
  /** Whether a checked exception rolls back under GORM's annotation and in `withTransaction`. */
  readonly checkedExceptionsRollBack: boolean;
  /** Whether Spring puts a proxy before a service that has no annotation of GORM's. */
  readonly proxiesServices: boolean;
  /** Whether `@Synchronized` holds its lock over the commit even when it is written before `@Transactional`. */
  readonly monitorIsAlwaysOutermost: boolean;
  /** Whether a transaction on the default data source begins one on each of the others. */
  readonly chainsDataSources: boolean;
  /** Whether GORM's annotation can name a data source. */
  readonly annotationNamesDataSource: boolean;
  /** Whether a transaction that begins sets the session to the configured flush mode. */
  readonly beginResetsFlushMode: boolean;
}
