// What a browser may send to the relay. Each message is acknowledged with a `Reply`.
import * as v from 'valibot';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';

export const PROTOCOL_VERSION = 1;
/** From the site's root. */
export const RELAY_PATH = 'workshop/relay/';
export const MOST_CODE_CHARACTERS = 100_000;
export const LONGEST_NAME = 40;
export const LONGEST_ANNOUNCEMENT = 500;
export const LONGEST_LABEL = 200;
export const MOST_LABELS = 12;

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most));
const count = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const Id = text(100);
const Secret = v.pipe(v.string(), v.regex(/^[\w-]{22,64}$/, 'The link is cut off or damaged'));
const Labels = v.pipe(v.array(text(LONGEST_LABEL)), v.maxLength(MOST_LABELS));

const Name = v.pipe(
  v.string(),
  v.trim(),
  v.nonEmpty('A name is needed'),
  v.maxLength(LONGEST_NAME, `A name has at most ${LONGEST_NAME} characters`),
  v.regex(/^\P{Cc}*$/u, 'A name is one line of text'),
);

const Edits = v.pipe(
  v.record(text(300), v.nullable(v.string())),
  v.check(
    (edits) => JSON.stringify(edits).length <= MOST_CODE_CHARACTERS,
    `The changed files have more than ${MOST_CODE_CHARACTERS.toLocaleString('en')} characters`,
  ),
);

/** A lesson with somebody's changes. A run is a pure function, so whoever gets this gets its trace too. */
const Code = v.object({ lesson: Id, edits: Edits, grails: v.picklist(GRAILS_VERSIONS) });
export type Code = v.InferOutput<typeof Code>;

/** The step is null while the prediction hides the run. */
const Cursor = v.object({ file: text(300), step: v.nullable(count(10_000_000)) });
export type Cursor = v.InferOutput<typeof Cursor>;

/** What is wrong with a learner's latest run. */
const Mistake = v.object({
  checks: Labels,
  exceptions: Labels,
  notes: Labels,
  fault: v.nullable(text(LONGEST_LABEL)),
});
export type Mistake = v.InferOutput<typeof Mistake>;

const version = v.literal(PROTOCOL_VERSION, `This relay speaks version ${PROTOCOL_VERSION}. Reload the page`);

/** The first message of every connection. A learner's token is made by their browser, and is who they are. */
export const Hello = v.variant('role', [
  v.object({
    version,
    role: v.literal('learner'),
    code: text(20),
    token: Secret,
    name: Name,
    invitation: v.optional(Secret),
  }),
  v.object({ version, role: v.picklist(['instructor', 'projector']), code: text(20), key: Secret }),
]);
export type Hello = v.InferOutput<typeof Hello>;
export type Role = Hello['role'];

export const LEARNER_MESSAGES = {
  report: v.object({
    code: Code,
    /** The changes were too large to send, and `code` has none of them. */
    isCodeMissing: v.boolean(),
    prediction: v.nullable(count(100)),
    passed: count(1000),
    total: count(1000),
    mistake: Mistake,
  }),
  vote: v.object({ poll: Id, choice: count(100) }),
  hand: v.object({ isRaised: v.boolean() }),
} as const;

export const INSTRUCTOR_MESSAGES = {
  set: v.partial(
    v.strictObject({
      lessons: v.pipe(v.array(Id), v.nonEmpty('A room needs at least one lesson'), v.maxLength(1000)),
      pace: v.picklist(['own', 'follow']),
      areSolutionsLocked: v.boolean(),
      isLocked: v.boolean(),
      stage: Code,
      stageCursor: Cursor,
      exhibit: v.nullable(Code),
      exhibitCursor: Cursor,
    }),
  ),
  'open-poll': v.object({ lesson: Id }),
  'reveal-poll': v.object({}),
  'close-poll': v.object({}),
  timer: v.object({ seconds: v.nullable(count(24 * 60 * 60)) }),
  announce: v.object({ text: v.pipe(v.string(), v.trim(), v.maxLength(LONGEST_ANNOUNCEMENT)) }),
  'lower-hand': v.object({ learner: Id }),
  remove: v.object({ learner: Id }),
  'get-code': v.object({ learner: Id }),
  'get-results': v.object({}),
  'delete-room': v.object({}),
} as const;

type Schemas = typeof LEARNER_MESSAGES & typeof INSTRUCTOR_MESSAGES;
export type MessageName = keyof Schemas;
export type Message<Name extends MessageName> = v.InferOutput<Schemas[Name]>;

/** With `canRetry`, the same message may be taken a little later. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; reason: string; canRetry: boolean };
