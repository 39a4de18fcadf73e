/** The random programs that do not yet do what Grails did, by version and case. */
export const KNOWN_DIFFERENCES: Readonly<Partial<Record<string, Record<string, readonly string[]>>>> = {
  '2.5': { 'session/random-programs': ['p54', 'p84', 'p127', 'p129', 'p140'] },
};
