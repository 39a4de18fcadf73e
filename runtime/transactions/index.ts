import type { GroovyClass } from '../groovy/index.ts';
import { annotationClasses } from './annotations.ts';
import { managerClasses } from './manager-bean.ts';
import { TRANSACTION_STATUS } from './status.ts';
import { synchronizationClasses } from './synchronizations.ts';
import { ASPECT_SUPPORT } from './transactions.ts';

export { ManagerBean } from './manager-bean.ts';
export type { TransactionProfile } from './profile.ts';
export { Transactions } from './transactions.ts';

/** The classes of this room that an application can import. */
export const transactionClasses: readonly GroovyClass[] = [
  ...annotationClasses,
  ...synchronizationClasses,
  ...managerClasses,
  TRANSACTION_STATUS,
  ASPECT_SUPPORT,
];
