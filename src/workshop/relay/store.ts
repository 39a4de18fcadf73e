import type { Code } from '../messages.ts';
import type { Keys, LessonResult, Standing, Vote } from '../updates.ts';

export const STORE_VERSION = 1;

export interface RoomRecord {
  readonly keys: Keys;
  readonly expiresAt: number;
}

export interface LearnerRecord {
  readonly name: string;
  readonly joinedAt: number;
  readonly isRemoved: boolean;
}

/**
 * A room's tables, and what each keeps under a key. All but `state` and `answers` are keyed by a learner's id.
 * Whatever two people can change at once has a key of its own, so that relays need no locks.
 */
export interface Tables {
  /** Each field of `RoomState`, by its name. */
  state: unknown;
  learners: LearnerRecord;
  standings: Standing;
  results: Readonly<Record<string, LessonResult>>;
  /** Of the lesson that they have open. Their browser keeps the others. */
  code: Code;
  hands: number;
  votes: Vote;
  /** The choice in a poll, by the learner's id and the lesson with a space between them. */
  answers: number;
}

export type Table = keyof Tables;

export const TABLES: readonly Table[] = [
  'state',
  'learners',
  'standings',
  'results',
  'code',
  'hands',
  'votes',
  'answers',
];

/** Where rooms outlive a relay. A write has been kept by the time that it resolves. */
export interface Store {
  /** Gives false when the code is taken. */
  create(code: string, record: RoomRecord): Promise<boolean>;
  /** Undefined also once the room has expired. */
  find(code: string): Promise<RoomRecord | undefined>;
  /** Of the rooms that have not expired. The others are gone afterwards. */
  codes(): Promise<string[]>;
  delete(code: string): Promise<void>;
  get<Name extends Table>(code: string, table: Name, key: string): Promise<Tables[Name] | undefined>;
  all<Name extends Table>(code: string, table: Name): Promise<ReadonlyMap<string, Tables[Name]>>;
  count(code: string, table: Table): Promise<number>;
  /** Null removes the key. A write to a room that is gone does nothing. */
  put<Name extends Table>(code: string, table: Name, key: string, value: Tables[Name] | null): Promise<void>;
  close(): Promise<void>;
}

/** The store cannot be opened, for a reason that its owner can mend. */
export class StoreError extends Error {}
