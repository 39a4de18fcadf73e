/** The cases that need threads. Each has to stop as "not supported", and not draw a wrong picture. */
export const UNSUPPORTED: ReadonlySet<string> = new Set([
  'concurrency/crossed-row-locks',
  'concurrency/pessimistic-lock',
  'concurrency/threads-lost-update',
  'concurrency/threads-synchronized-before-commit',
  'transactions/publisher-and-subscriber',
]);
