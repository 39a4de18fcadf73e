// What the relay sends to a browser.
import type { Code, Cursor, MessageName, Mistake } from './messages.ts';

export interface Poll {
  readonly id: string;
  readonly lesson: string;
  readonly isRevealed: boolean;
}

export interface Vote {
  readonly poll: string;
  /** An index into the prediction's choices. */
  readonly choice: number;
}

export interface Tally {
  readonly poll: string;
  readonly answered: number;
  /** For each choice. Null until the poll is revealed. */
  readonly counts: readonly number[] | null;
}

/** What the instructors have set. */
export interface RoomState {
  /** Null stands for the whole course. */
  readonly lessons: readonly string[] | null;
  readonly pace: 'own' | 'follow';
  readonly areSolutionsLocked: boolean;
  /** Nobody new may join. */
  readonly isLocked: boolean;
  /** On the relay's clock, as all times here. */
  readonly timerEndsAt: number | null;
  readonly announcement: { readonly text: string; readonly at: number } | null;
  readonly poll: Poll | null;
  /** What the instructor presents. */
  readonly stage: Code | null;
  readonly stageCursor: Cursor | null;
  /** A learner's code on the projector. No learner is sent it. */
  readonly exhibit: Code | null;
  readonly exhibitCursor: Cursor | null;
}

export const NEW_ROOM: RoomState = {
  lessons: null,
  pace: 'own',
  areSolutionsLocked: false,
  isLocked: false,
  timerEndsAt: null,
  announcement: null,
  poll: null,
  stage: null,
  stageCursor: null,
  exhibit: null,
  exhibitCursor: null,
};

/** The room as one browser sees it. An `update` event holds the fields that have changed. */
export interface RoomView extends RoomState {
  readonly tally: Tally | null;
  /** The ids of the first learners who have their hand up. */
  readonly queue: readonly string[];
  readonly ownVote: Vote | null;
  readonly isOwnHandRaised: boolean;
}

export interface Standing {
  readonly lesson: string;
  readonly passed: number;
  readonly total: number;
  readonly mistake: Mistake;
  readonly hasEdited: boolean;
  /** When they opened the lesson, or last passed more of its checks than before. */
  readonly progressAt: number;
  readonly mostPassed: number;
}

/** Only instructors get these. A `learners` event holds the id and the changed fields of several. */
export interface LearnerRow {
  readonly id: string;
  readonly name: string;
  readonly isRemoved: boolean;
  readonly standing: Standing | null;
  readonly handRaisedAt: number | null;
  /** Null also while the poll is not revealed. */
  readonly vote: Vote | null;
}

export type LearnerChange = Partial<LearnerRow> & Pick<LearnerRow, 'id'>;

export interface Keys {
  readonly instructor: string;
  readonly coInstructor: string;
  readonly projector: string;
  /** Stands in the QR code, and lets a learner past the brake on guessing. */
  readonly invitation: string;
}

/** The answer to `hello`. It holds the whole state, so a browser that was away has missed nothing. */
export interface Welcome {
  readonly now: number;
  readonly code: string;
  readonly expiresAt: number;
  readonly view: RoomView;
  /** Those that the role may pass on. */
  readonly keys: Partial<Keys>;
  readonly ownId: string | null;
  readonly learners: readonly LearnerRow[];
}

export interface LessonResult {
  readonly passed: number;
  readonly total: number;
  readonly prediction: number | null;
}

export interface LearnerResults {
  readonly name: string;
  readonly lessons: Readonly<Record<string, LessonResult>>;
  /** The choice in each lesson's poll. */
  readonly votes: Readonly<Record<string, number>>;
}

interface Answers {
  'get-code': Code;
  'get-results': LearnerResults[];
}

export type Answer<Name extends MessageName> = Name extends keyof Answers ? Answers[Name] : unknown;

export interface RelayEvents {
  update(changes: Partial<RoomView>): void;
  learners(changes: LearnerChange[]): void;
  /** The learners that one relay has connected. */
  present(ids: string[]): void;
  /** The relay then closes the connection. */
  ended(reason: string): void;
}

export const ROLL_CALL_MS = 5000;
