import type { OrmProfile } from '../../orm/index.ts';
import type { TransactionProfile } from '../../transactions/index.ts';

export type PersistenceProfile = OrmProfile & TransactionProfile;

/** Grails 7.0: GORM 9 on Hibernate 5.6. */
export const PERSISTENCE_7: PersistenceProfile = {
  flushMode: 'COMMIT',
  nativeGenerator: 'sequence',
  propertyOrder: 'declared',
  dirtiness: 'setters',
  wrapsInJpaExceptions: true,
  springOrmPackage: 'hibernate5',
  limitsSingleResults: true,
  flushNeedsTransaction: true,
  checksNullability: false,
  staleException: 'StaleStateException',
  plainToOneCascade: 'save-update',
  gettersUnwrapProxies: false,
  loadInitializesProxy: true,
  bareMergeSaves: true,
  validatesWhatItSaves: true,
  newSessionSharesConnection: false,
  newSessionFlushMode: null,
  autoFlushesEachWrite: true,
  autowires: false,
  staticQueries: 'jpa',
  checkedExceptionsRollBack: true,
  proxiesServices: false,
  beginResetsFlushMode: true,
  withTransactionInheritsRollbackOnly: true,
};

/** Grails 2.5.6: GORM 3.1 on Hibernate 4.3, with the framework's defaults. */
export const PERSISTENCE_25: PersistenceProfile = {
  flushMode: 'AUTO',
  nativeGenerator: 'sequence-identity',
  propertyOrder: 'alphabetical',
  dirtiness: 'snapshot',
  wrapsInJpaExceptions: false,
  springOrmPackage: 'hibernate4',
  limitsSingleResults: false,
  flushNeedsTransaction: false,
  checksNullability: true,
  staleException: 'StaleObjectStateException',
  plainToOneCascade: 'none',
  gettersUnwrapProxies: true,
  loadInitializesProxy: false,
  bareMergeSaves: false,
  validatesWhatItSaves: false,
  newSessionSharesConnection: true,
  newSessionFlushMode: 'AUTO',
  autoFlushesEachWrite: false,
  autowires: true,
  staticQueries: 'criteria',
  checkedExceptionsRollBack: false,
  proxiesServices: true,
  beginResetsFlushMode: false,
  withTransactionInheritsRollbackOnly: true,
};
