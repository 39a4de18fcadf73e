import type { ExceptionImage, ObjectImage, RowChange, RowLock, ValueImage } from './images.ts';
import type { SourcePosition } from './position.ts';
import type { ThreadStep } from './threads/steps.ts';

/** An event's index in the trace. */
export type EventId = number;

export type FlushModeName = 'MANUAL' | 'COMMIT' | 'AUTO' | 'ALWAYS';

export type PropagationName =
  'REQUIRED' | 'REQUIRES_NEW' | 'SUPPORTS' | 'NOT_SUPPORTED' | 'MANDATORY' | 'NEVER' | 'NESTED';

/** The kinds of queued action, in the order in which a flush runs them. */
export const ACTION_ORDER = [
  'orphan-removal',
  'insert',
  'update',
  'collection-queued',
  'collection-remove',
  'collection-update',
  'collection-recreate',
  'delete',
] as const;

export type ActionKind = (typeof ACTION_ORDER)[number];

export type HeaderImage = readonly [name: string, value: string];

/** One error of a validation or a binding. */
export interface ErrorImage {
  readonly field: string | null;
  readonly code: string;
  readonly rejected: ValueImage;
}

/**
 * What each kind of event says. An `object` is an `ObjectImage.ref`.
 * A kind marked "opens a span" is the `span` of the events that happen inside it.
 */
export interface EventDetails {
  /** Opens a span: `BootStrap.init`. */
  startup: { name: string };
  /** Opens a span. It stands at its line of `requests.http`. */
  request: { name: string; method: string; url: string; headers?: readonly HeaderImage[]; body: string };
  /** One of the project's own URL mappings took the request. It stands at that mapping. */
  route: { pattern: string; variables: Readonly<Record<string, string>> };
  action: { controller: string; action: string };
  /** A GSP starts to run. `name` is its path in `grails-app/views`, such as `book/_row`. */
  view: { role: 'view' | 'layout' | 'template'; name: string };
  /** The last event of a request. `body` is null for the container's error page. Caused by the throw, if any. */
  response: {
    status: number;
    location: string | null;
    contentType: string | null;
    /** Those that the application set, apart from the two above. */
    headers?: readonly HeaderImage[];
    body: string | null;
    /** Outermost first. It may come with status 200, when the response had left before it. */
    exception: readonly ExceptionImage[] | null;
  };
  /** Opens a span: one feature of a Spock specification, or one row of its `where:`. It stands at the method. */
  test: { specification: string; name: string; phase: 'unit' | 'integration' };
  /** The last event of a test. Caused by the throw, if any. */
  'test-result': { outcome: 'passed' | 'failed' | 'skipped'; exception: ExceptionImage | null };
  /** A line of `println` or `log`. */
  log: { level: 'print' | 'trace' | 'debug' | 'info' | 'warn' | 'error'; text: string };

  /** Opens a span. `target` is a class's simple name, or the action's name when its arguments are bound. */
  binding: {
    via: 'arguments' | 'command' | 'bindData' | 'properties' | 'constructor';
    target: string;
    object: number | null;
  };
  /** One parameter's way to its property. `steps` are short phrases, such as "trim" or "not bindable". */
  bind: {
    parameter: string;
    raw: ValueImage;
    steps: readonly string[];
    outcome: 'bound' | 'skipped' | 'failed';
    /** What the property received; null unless it was bound. */
    value: ValueImage | null;
    /** The error code of a failure. */
    code: string | null;
  };
  /** Caused by the binds and changes that put the rejected values there. */
  validate: { target: string; object: number | null; errors: readonly ErrorImage[] };
  /** The project's own code put an error on a domain object. */
  reject: { object: number; error: ErrorImage };
  /** Code, a page or `respond` looked at the errors of a domain object that has some. */
  'errors-read': { object: number };

  'session-open': { session: number; flushMode: FlushModeName };
  /** Every object of the session is detached by these two. A clear is caused by the rollback, if any. */
  'session-close': { session: number };
  'session-clear': { session: number };
  /** Caused by the failed validation, or the transaction, that set it. */
  'flush-mode': {
    session: number;
    flushMode: FlushModeName;
    reason: 'code' | 'validation' | 'transaction' | 'failed-flush';
  };
  /** `new` made a domain object. */
  create: { object: number };
  /** A row became an object (caused by its statement), or the identity map answered (by the first load). */
  load: { object: number; from: 'row' | 'identity-map' | 'proxy' };
  'collection-load': { object: number; property: string; size: number };
  /** A property was assigned, or a collection gained or lost members. Caused by the bind, if any. */
  change: {
    object: number;
    property: string;
    from: ValueImage;
    to: ValueImage;
    /** False when it went past GORM's dirty tracking, as a write to one's own field does. */
    tracked: boolean;
  };
  /** Code asked the session for something; or a cascade did, which is then the cause. */
  operation: {
    operation: 'save' | 'delete' | 'discard' | 'attach' | 'merge' | 'refresh' | 'lock' | 'read-only';
    object: number;
  };
  /**
   * An operation follows an association, or stops there because it does not cascade (`followed` is false).
   * Caused by the operation, the flush or the cascade that reached `from`.
   */
  cascade: {
    operation: 'save' | 'delete' | 'discard' | 'attach' | 'merge' | 'refresh' | 'orphan-removal';
    from: number;
    property: string;
    to: number;
    /** The association's cascade setting, such as "all", "save-update" or "none". */
    style: string;
    followed: boolean;
  };
  /** An action joins the queue. Caused by the operation, or by the changes, the load and the flush. */
  queue: { session: number; action: ActionKind; object: number; property: string | null };
  /** Opens a span. One before a commit is caused by the transaction's `begin`. */
  flush: {
    session: number;
    trigger: 'commit' | 'code' | 'save' | 'delete' | 'query' | 'request-end';
    /** How many objects the session holds, each of which it checks for changes. */
    checked: number;
  };
  /** A commit wrote nothing because the flush mode is MANUAL. Caused by whatever set that mode. */
  'flush-skipped': { session: number };
  /** SQL reached Postgres. A write of the session is caused by its `queue` event and its flush. */
  statement: {
    /** Null is autocommit. */
    transaction: number | null;
    verb: 'select' | 'nextval' | 'insert' | 'update' | 'delete' | 'other';
    table: string | null;
    /** With `?` for each parameter. */
    sql: string;
    parameters: readonly (string | null)[];
    /** Rows returned by a query, or changed by a write. Null when it failed. */
    count: number | null;
    /** JDBC did not tell the program that count, as with `Sql.execute`. */
    uncounted?: true;
    changes: readonly RowChange[];
    /** Held until the transaction ends. A row that it writes is locked too, and is not listed here. */
    locks?: readonly RowLock[];
    error: { code: string; message: string } | null;
  };
  /** A versioned write found no row. Caused by that statement, the load, and the write that won. */
  stale: { object: number; wanted: string; found: string | null };

  /** Opens a span, which its commit or rollback ends. `name` is like "ShopService.quote" or "withTransaction". */
  begin: {
    transaction: number;
    name: string;
    session: number;
    readOnly: boolean;
    propagation: PropagationName;
  };
  /** Opens a span: a transactional block takes part in the transaction that is already running. */
  join: { transaction: number; name: string; propagation: PropagationName };
  /**
   * A method runs without the transaction that is asked for. `declaration` is like "@Transactional" or
   * "static transactional", and the event stands there. The version ignores it, or the call passed no proxy.
   */
  'no-effect': { declaration: string; name: string; reason: 'ignored' | 'self-call' };
  suspend: { transaction: number };
  resume: { transaction: number };
  /** From here on the transaction can only roll back. Caused by the throw, if any. */
  doom: { transaction: number; reason: 'exception' | 'code' | 'failed-flush' };
  /** `sent` is false when the transaction ran no statement, so that Postgres never knew of it. */
  commit: { transaction: number; sent: boolean };
  /**
   * Caused by the throw or the doom, and by the catch that hid it. With `refusedCommit`, a commit was sent
   * and Postgres rolled back instead, because of the failed statement that is its cause.
   */
  rollback: { transaction: number; sent: boolean; refusedCommit?: true };

  /** Caused by the statement, the stale version or the throw that it reports. */
  throw: { exception: ExceptionImage };
  /** Caused by its throw. */
  catch: { exception: ExceptionImage };

  /** A thread starts, ends, waits, or touches something that threads share. */
  thread: { step: ThreadStep };
}

export type EventKind = keyof EventDetails;

interface EventBase<Kind extends EventKind> {
  readonly id: EventId;
  readonly kind: Kind;
  readonly thread: number;
  /** The event that opened the innermost enclosing span. */
  readonly span: EventId | null;
  readonly at: SourcePosition | null;
  /** Earlier events that made this one happen. */
  readonly causes: readonly EventId[];
  /** The objects that this event altered, as they are after it. */
  readonly objects?: readonly ObjectImage[];
}

export type EventOf<Kind extends EventKind> = Kind extends EventKind
  ? EventBase<Kind> & Readonly<EventDetails[Kind]>
  : never;

export type TraceEvent = EventOf<EventKind>;
