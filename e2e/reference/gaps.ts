/**
 * When Postgres ends a deadlock, the failed statement and the one that it lets go return together, and either may be
 * recorded first. In these cases each transaction's statements are compared on their own.
 */
export const WITH_DEADLOCKS: ReadonlySet<string> = new Set(['concurrency/waits-and-deadlocks']);

/** The random programs that do not yet do what Grails did, by version and case. */
export const KNOWN_DIFFERENCES: Readonly<Partial<Record<string, Record<string, readonly string[]>>>> = {
  '2.5': { 'session/random-programs': ['p54', 'p84', 'p127', 'p129', 'p140'] },
};
