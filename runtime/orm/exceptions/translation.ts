import type { RunContext } from '../../context/run-context.ts';
import type { StatementFailure } from '../../database/connection.ts';
import { Thrown, types, type GroovyClass, type Task, type Throwable } from '../../groovy/index.ts';
import type { Orm } from '../orm.ts';
import * as e from './classes.ts';

/** Which class an exception becomes. The first row that fits decides. */
type Translations = readonly (readonly [from: GroovyClass, to: GroovyClass])[];
type StateTranslations = readonly (readonly [sqlState: RegExp, to: GroovyClass])[];

const SQL_STATE_TO_HIBERNATE: StateTranslations = [
  [/^(40P01|40001)/, e.LockAcquisitionException],
  [/^55P03/, e.PessimisticLockException],
  [/^(07|20|37|42|65)/, e.SQLGrammarException],
  [/^(21|22)/, e.DataException],
  [/^(23|27|44)/, e.ConstraintViolationException],
];

const SQL_STATE_TO_SPRING: StateTranslations = [
  [/^(21000|23505)/, e.DuplicateKeyException],
  [/^55P03/, e.CannotAcquireLockException],
  [/^40P01/, e.DeadlockLoserException],
  [/^(07|21|2A|37|42|65)/, e.BadSqlGrammarException],
  [/^(01|02|22|23|27|44)/, e.DataIntegrityViolationException],
];

const HIBERNATE_TO_JPA: Translations = [
  [e.StaleStateException, e.OptimisticLockException],
  [e.LockAcquisitionException, e.OptimisticLockException],
  [e.PessimisticLockException, e.JpaPessimisticLockException],
  [e.QueryException, types.IllegalArgumentException],
  [e.TransientObjectException, types.IllegalStateException],
];

/** JPA's forms of these keep the message and lose the cause. */
const HIBERNATE_TO_BARE_JPA: Translations = [
  [e.UnresolvableObjectException, e.EntityNotFoundException],
  [e.NonUniqueObjectException, e.EntityExistsException],
];

const hibernateToSpring = (orm: typeof e.SPRING_ORM.hibernate5): Translations => [
  [e.SQLGrammarException, e.ResourceUsageException],
  [e.LockAcquisitionException, e.CannotAcquireLockException],
  [e.PessimisticLockException, e.PessimisticLockingFailureException],
  [e.ConstraintViolationException, e.DataIntegrityViolationException],
  [e.DataException, e.DataIntegrityViolationException],
  [e.JDBCException, orm.jdbc],
  [e.QueryException, orm.query],
  [e.NonUniqueResultException, e.IncorrectResultSizeException],
  [e.NonUniqueObjectException, e.DuplicateKeyException],
  [e.PropertyValueException, e.DataIntegrityViolationException],
  [e.TransientObjectException, e.ApiUsageException],
  [e.ObjectDeletedException, e.ApiUsageException],
  [e.UnresolvableObjectException, orm.retrieval],
  [e.StaleStateException, orm.locking],
];

export function isA(throwable: Throwable | null, type: GroovyClass): boolean {
  return throwable?.type.isSubclassOf(type) ?? false;
}

function translate(throwable: Throwable, translations: Translations): GroovyClass | undefined {
  return translations.find(([from]) => isA(throwable, from))?.[1];
}

function described({ type, message }: Throwable): string {
  return `${type.name}: ${message}`;
}

/** Runs `work`, and throws what `convert` makes of its exception. */
export function* converting<T>(work: Task<T>, convert: (throwable: Throwable) => Thrown | null): Task<T> {
  try {
    return yield* work;
  } catch (error) {
    throw (error instanceof Thrown && convert(error.throwable)) || error;
  }
}

/** What the JDBC driver throws for a failed statement. */
export function driverException(
  context: RunContext,
  { error, sql, event, earlier }: StatementFailure,
): Thrown {
  const { groovy, exceptions } = context;
  const exception = new e.DriverException(e.PSQLException);
  const lines = [
    `ERROR: ${error.message}`,
    error.detail && `Detail: ${error.detail}`,
    error.hint && `Hint: ${error.hint}`,
  ];
  Object.assign(exception, { sql, sqlState: error.code, constraint: error.constraint });
  if (earlier) exception.cause = driverException(context, earlier).throwable;
  exception.message = lines.filter(Boolean).join('\n  ');
  return exceptions.causedBy([event], () => groovy.raise(exception));
}

export function hibernateException(context: RunContext, failure: StatementFailure, message: string): Thrown {
  const type =
    SQL_STATE_TO_HIBERNATE.find(([state]) => state.test(failure.error.code))?.[1] ?? e.GenericJDBCException;
  return context.groovy.error(type, message, driverException(context, failure).throwable);
}

export function toJpa({ groovy, exceptions }: RunContext, throwable: Throwable): Thrown | null {
  if (!isA(throwable, e.HibernateException)) return null;
  const bare = translate(throwable, HIBERNATE_TO_BARE_JPA);
  if (bare) return exceptions.replacing(throwable, () => groovy.error(bare, throwable.message));
  const type = translate(throwable, HIBERNATE_TO_JPA) ?? e.PersistenceException;
  const keepsMessage = type === e.OptimisticLockException || type === e.JpaPessimisticLockException;
  return groovy.error(type, keepsMessage ? throwable.message : described(throwable), throwable);
}

/** Spring's translation, which looks through JPA's wrapper for Hibernate's exception. */
export function toSpring(orm: Orm, throwable: Throwable): Thrown | null {
  if (!isA(throwable, e.PersistenceException)) return null;
  const original = isA(throwable, e.HibernateException) ? throwable : throwable.cause;
  if (!original || !isA(original, e.HibernateException)) return null;
  const classes = e.SPRING_ORM[orm.profile.springOrmPackage];
  const type = translate(original, hibernateToSpring(classes)) ?? classes.system;
  return orm.exceptions.replacing(throwable, () =>
    springException(orm, type, springMessage(original, type), original),
  );
}

/** GORM's template differs from Spring in one thing: it translates a JDBC failure by its SQLSTATE. */
export function toSpringAsTemplate(context: Orm, throwable: Throwable): Thrown | null {
  const cause = isA(throwable, e.JDBCException) ? throwable.cause : throwable;
  if (!(cause instanceof e.DriverException)) return toSpring(context, throwable);
  const type =
    SQL_STATE_TO_SPRING.find(([state]) => state.test(cause.sqlState))?.[1] ?? e.UncategorizedSQLException;
  const task =
    cause === throwable
      ? 'Hibernate-related JDBC operation'
      : `Hibernate operation: ${throwable.message}; SQL [n/a]`;
  const message = `${task}; ${cause.message}`;
  return context.exceptions.replacing(throwable, () => springException(context, type, message, cause));
}

function springMessage({ message, cause, type: original }: Throwable, type: GroovyClass): string | null {
  if (!(cause instanceof e.DriverException)) return message;
  if (type.simpleName === 'HibernateJdbcException') {
    return `JDBC exception on Hibernate data access: SQLException for SQL [n/a]; SQL state [${cause.sqlState}]; error code [0]; ${message}`;
  }
  const constraint = original === e.ConstraintViolationException ? `; constraint [${cause.constraint}]` : '';
  return `${message}; SQL [n/a]${constraint}`;
}

/** Before Spring 6, the message of a wrapper repeats its cause. */
export function springException(
  { groovy, profile }: Orm,
  type: GroovyClass,
  message: string | null,
  cause: Throwable,
): Thrown {
  const repeatsCause = profile.springOrmPackage === 'hibernate4';
  return groovy.error(
    type,
    repeatsCause ? `${message}; nested exception is ${described(cause)}` : message,
    cause,
  );
}
