import type { EventOf, TraceEvent } from '../events.ts';
import { simpleName } from './names.ts';
import { isOnRequestLine, type Narrator } from './narrator.ts';
import { whatTheSessionRefused } from './why-refused.ts';
import { code, listOf, say, sentences, type Phrase } from './phrase.ts';

const WRITE_IN_READ_ONLY = '25006';

function exceptionName({ exception }: EventOf<'throw' | 'catch'>): Phrase {
  return code(simpleName(exception.class));
}

export function whatThrew(thrown: EventOf<'throw'>, narrator: Narrator): Phrase {
  return isOnRequestLine(thrown)
    ? say`Grails threw ${exceptionName(thrown)} for the request on ${narrator.line(thrown)}`
    : say`${narrator.line(thrown)} threw ${exceptionName(thrown)}`;
}

export function whatPostgresSaid(statement: EventOf<'statement'>, narrator: Narrator): Phrase {
  const refused = narrator.link(
    `the ${statement.verb === 'other' ? 'statement' : statement.verb}`,
    statement,
  );
  const begin = narrator.index.beginOf(statement.transaction);
  if (begin?.readOnly && statement.error?.code === WRITE_IN_READ_ONLY)
    return say`Postgres refused ${refused}, because ${code(simpleName(begin.name))} ${narrator.link('began the transaction', begin)} as read-only`;
  return say`Postgres refused ${refused}: ${code(statement.error?.message ?? '')}`;
}

export function whyThrown(thrown: EventOf<'throw'>, narrator: Narrator): Phrase {
  const earlier = narrator.index.cause(thrown, 'throw');
  const reason = whatWentWrong(thrown, narrator);
  const message = thrown.exception.message ? say`it says: ${code(thrown.exception.message)}` : undefined;

  if (!earlier && reason) return sentences(reason);
  if (!earlier) {
    const causes = thrown.causes.map((id) => narrator.index.event(id));
    const elsewhere = new Map(causes.map((cause) => [narrator.place(cause), cause]));
    elsewhere.delete(narrator.place(thrown));
    const lines = [...elsewhere.values()].map((cause) => narrator.line(cause));
    const because = lines.length > 0 ? say`, because of what happened on ${listOf(lines)}` : '';
    return sentences(say`${whatThrew(thrown, narrator)}${because}`, message);
  }
  const passedOn = say`this exception passes on ${narrator.link(`the ${simpleName(earlier.exception.class)}`, earlier)}`;
  return reason ? sentences(reason, passedOn) : sentences(passedOn, message);
}

/** What an exception of the framework's own reports. */
function whatWentWrong(thrown: EventOf<'throw'>, narrator: Narrator): Phrase | undefined {
  const [cause] = thrown.causes.map((id) => narrator.index.event(id));
  const refusal = whatTheSessionRefused(thrown, narrator);
  if (refusal) return refusal;
  switch (cause?.kind) {
    case 'throw':
      return whatWentWrong(cause, narrator);
    case 'stale':
      return say`${narrator.link('the version check', cause)} on ${narrator.object(cause.object)} failed, and Hibernate does not write over a newer row`;
    case 'statement':
      return cause.error ? whatPostgresSaid(cause, narrator) : undefined;
    case 'validate':
      return say`${cause.target} ${narrator.link('failed validation', cause)}: ${brokenRules(cause)}`;
    case 'doom':
      return say`a commit was asked for, but ${whatDoomed(cause, narrator)}`;
    case 'cascade': {
      const stop = narrator.link(cause.followed ? 'cascades' : 'does not cascade', cause);
      return say`${narrator.object(cause.from)} points at ${narrator.object(cause.to)}, and the ${cause.operation} ${stop} along ${code(cause.property)}`;
    }
    default:
      return undefined;
  }
}

export function whyStale(stale: EventOf<'stale'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const winner = index.causes(stale, 'statement').find((statement) => statement.changes.length > 0);
  const loaded = narrator.link('loaded', index.cause(stale, 'load'));
  const rival = narrator.link('another write', winner);
  const outcome = stale.found === null ? 'deleted the row' : `raised it to ${stale.found}`;
  return sentences(
    say`${narrator.object(stale.object)} was ${loaded} at version ${stale.wanted}, and since then ${rival} has ${outcome}`,
    say`so ${code(`where version=${stale.wanted}`)} matches nothing`,
  );
}

export function whatDoomed(doom: EventOf<'doom'>, narrator: Narrator): Phrase {
  const thrown = narrator.index.cause(doom, 'throw');
  const block = narrator.index.enclosing(doom, 'join');
  const marked = narrator.link('marked the transaction rollback-only', doom);

  if (doom.reason === 'code') return say`${narrator.place(doom)} ${marked}`;
  if (doom.reason === 'failed-flush') {
    const isFlush =
      !thrown || (narrator.index.enclosing(thrown, 'flush') ?? narrator.index.origin(thrown, 'flush'));
    return say`${narrator.link(isFlush ? 'a flush failed' : 'a call on the session failed', thrown)}, which ${marked}`;
  }
  const exception = thrown ? whatThrew(thrown, narrator) : say`an exception came`;
  return say`${exception} out of ${block ? code(simpleName(block.name)) : 'a transactional block'}, which ${marked}`;
}

export function whyRolledBack(rollback: EventOf<'rollback'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const doom = index.cause(rollback, 'doom');
  const thrown = index.cause(rollback, 'throw');
  const caught = index.cause(rollback, 'catch');
  const begin = index.enclosing(rollback, 'begin');

  if (rollback.refusedCommit) {
    const failed = narrator.link('a statement has failed', index.cause(rollback, 'statement'));
    return sentences(say`a commit was sent, but once ${failed} Postgres can only roll back`);
  }
  if (doom) {
    const hidden =
      caught && say`${narrator.line(caught)} caught the exception, but that does not lift the mark`;
    return sentences(whatDoomed(doom, narrator), hidden);
  }
  if (!thrown) return sentences(say`the transaction ended without a commit, so all that it wrote is undone`);

  const block = begin ? code(simpleName(begin.name)) : 'the transaction';
  if (index.origin(thrown, 'flush')?.trigger === 'commit') {
    const failed = narrator.link('failed', thrown);
    return sentences(say`the flush before the commit ${failed}, after the last line of ${block} had run`);
  }
  return sentences(
    say`${whatThrew(thrown, narrator)}, and it left ${block}`,
    say`that undoes every write, flushed or not`,
  );
}

export function brokenRules({ errors, target }: EventOf<'validate'>): Phrase {
  return listOf(errors.map(({ field, code: rule }) => say`${code(field ?? target)} fails ${code(rule)}`));
}

export function whyInvalid(validation: EventOf<'validate'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const sources: TraceEvent[] = [...index.causes(validation, 'bind'), ...index.causes(validation, 'change')];
  const origins = sources.map((source) =>
    source.kind === 'bind'
      ? narrator.link(`the value bound to ${source.parameter}`, source)
      : narrator.line(source),
  );
  return sentences(
    brokenRules(validation),
    origins.length > 0
      ? say`what was rejected came from ${listOf(origins)}`
      : whatWasNotBound(validation, narrator),
  );
}

/** A command's property that is null because the binding before it had no value of that name. */
function whatWasNotBound(
  { id, target, errors, span }: EventOf<'validate'>,
  narrator: Narrator,
): Phrase | undefined {
  const { index } = narrator;
  const binding = index.ofKind('binding').findLast((each) => each.id < id && each.target === target);
  const request = binding && index.enclosing(binding, 'request');
  if (!request || binding.via !== 'command' || (span !== binding.span && span !== binding.id))
    return undefined;

  const given = index.children(binding).flatMap((step) => (step.kind === 'bind' ? [step.parameter] : []));
  const missing = errors.flatMap(({ field, code: rule }) =>
    field !== null && rule === 'nullable' && !given.includes(field) ? [code(field)] : [],
  );
  if (missing.length === 0) return undefined;
  const source = hasStructuredBody(request) ? 'read the body in place of the URL’s parameters, and ' : '';
  return say`${narrator.link('the binder', binding)} ${source}found no value for ${listOf(missing)}`;
}

export function hasStructuredBody({ body }: EventOf<'request'>): boolean {
  return /^\s*[{[<]/.test(body);
}

export function whatRejectionDoes(rejection: EventOf<'reject'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const write = index
    .descendants(index.rootOf(rejection))
    .find((step) => step.id > rejection.id && step.kind === 'queue' && step.object === rejection.object);
  return sentences(
    say`${narrator.place(rejection)} adds an error to ${narrator.object(rejection.object)}`,
    write &&
      say`that does not keep it from ${narrator.link('being written', write)}: each validation starts afresh, without this error`,
  );
}

export function whyFlushSkipped(skipped: EventOf<'flush-skipped'>, narrator: Narrator): Phrase {
  const mode = narrator.index.cause(skipped, 'flush-mode');
  return sentences(
    mode && whatSetFlushMode(mode, narrator),
    say`under MANUAL, a commit writes nothing that is pending`,
  );
}

export function whatSetFlushMode(mode: EventOf<'flush-mode'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const validation = index.cause(mode, 'validate');
  const setters: Record<typeof mode.reason, Phrase> = {
    code: say`${narrator.place(mode)}`,
    validation: narrator.link(`the failed validation on ${narrator.place(validation ?? mode)}`, validation),
    transaction: narrator.link('the transaction', index.cause(mode, 'begin')),
    'failed-flush': say`a failed flush`,
  };
  return say`${setters[mode.reason]} ${narrator.link('set the flush mode', mode)} to ${mode.flushMode}`;
}

export function whyNoEffect({ declaration, reason }: EventOf<'no-effect'>): Phrase {
  if (reason === 'self-call') return say`a call from inside the same service does not pass Spring’s proxy`;
  const ignored = declaration.startsWith('@') ? 'Spring’s annotation' : 'that property';
  return say`this Grails ignores ${ignored}, and reads only ${code('grails.gorm.transactions.Transactional')}`;
}
