import { GroovyMap, type Instance, type Task, type Value } from '../../groovy/index.ts';
import type { EventId } from '../../trace/events.ts';
import type { Errors } from '../../validation/index.ts';
import { flagArgument } from '../query/arguments.ts';
import { evict } from '../session/operations/evict.ts';
import type { Session } from '../session/session.ts';
import { beforeValidate, EntityValidator } from './entity-validator.ts';

export interface Verdict {
  readonly errors: Errors;
  /** Set when there are errors. */
  readonly failure: EventId | null;
}

function recordValidation({ orm }: Session, object: Instance, errors: Errors): EventId {
  return orm.validation.recordValidation(object, errors, (names) => orm.tracer.changesTo(object, names));
}

/** The validation that `save()` and a flush do, which is recorded only when it fails. */
export function* check(session: Session, object: Instance, isDeep: boolean): Task<Verdict> {
  const { orm } = session;
  const errors = orm.validation.resetErrors(object);
  yield* beforeValidate(orm, object, null);
  const validation = new EntityValidator(orm, errors, isDeep).validate(object, session.entityOf(object));
  yield* orm.profile.validatesInConstraintOrder ? session.withoutFlushing(validation) : validation;
  return { errors, failure: errors.hasErrors() ? recordValidation(session, object, errors) : null };
}

/** `validate()`. It turns flushing off while it works, and leaves it off when it finds an error. */
export function* validate(session: Session, object: Instance, argument: Value | undefined): Task<boolean> {
  const { orm } = session;
  const options = argument instanceof GroovyMap ? argument : undefined;
  const isList = argument !== undefined && typeof argument !== 'boolean' && !options;
  const names = isList ? (yield* orm.groovy.elementsOf(argument)).map(String) : null;

  const errors = orm.validation.resetErrors(object);
  yield* beforeValidate(orm, object, names);
  const validator = new EntityValidator(orm, errors, flagArgument(options, 'deepValidate') ?? true);
  yield* session.withoutFlushing(validator.validate(object, session.entityOf(object)));

  const hadErrors = errors.hasErrors();
  if (names) errors.keepOnly(names);
  const event = recordValidation(session, object, errors);
  if (hadErrors) session.setFlushMode('MANUAL', 'validation', [event]);
  if (errors.hasErrors() && flagArgument(options, 'evict')) yield* evict(session, object, event);
  return !errors.hasErrors();
}
