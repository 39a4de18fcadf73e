/** What each colour means. Words always say the same thing, so nothing depends on colour alone. */
export const TONE_MEANINGS = {
  unwritten: 'not written yet, or expected and never done',
  sql: 'SQL, and the flush that sends it',
  transaction: 'a transaction, and what only it sees',
  cascade: 'an operation that travels along an association',
  done: 'committed, bound or passed',
  failed: 'failed, doomed or rolled back',
  neutral: 'everything else',
} as const;

export type Tone = keyof typeof TONE_MEANINGS;
