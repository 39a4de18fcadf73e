/**
 * When Postgres ends a deadlock, the failed statement and the one that it lets go return together, and either may be
 * recorded first. In these cases each transaction's statements are compared on their own.
 */
export const WITH_DEADLOCKS: ReadonlySet<string> = new Set(['concurrency/waits-and-deadlocks']);
