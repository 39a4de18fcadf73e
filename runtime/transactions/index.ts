import type { GroovyClass } from '../groovy/index.ts';
import { annotationClasses } from './annotations.ts';
import { eventClasses } from './application-events.ts';
import { dataServiceClasses } from './data-services/data-services.ts';
import { eventBusClasses } from './event-bus.ts';
import { managerClasses } from './manager-bean.ts';
import { TRANSACTION_STATUS } from './status.ts';
import { synchronizationClasses } from './synchronizations.ts';
import { ASPECT_SUPPORT } from './transactions.ts';

export { ApplicationEvents } from './application-events.ts';
export { defineDataServices } from './data-services/data-services.ts';
export { EventBus } from './event-bus.ts';
export { proxyService } from './service-proxies.ts';
export { traceIgnoredDeclarations } from './no-effect.ts';
export { ManagerBean } from './manager-bean.ts';
export type { TransactionProfile } from './profile.ts';
export { Transactions } from './transactions.ts';

/** The classes of this room that an application can import. */
export const transactionClasses: readonly GroovyClass[] = [
  ...annotationClasses,
  ...synchronizationClasses,
  ...managerClasses,
  ...dataServiceClasses,
  ...eventClasses,
  ...eventBusClasses,
  TRANSACTION_STATUS,
  ASPECT_SUPPORT,
];
