import type { EventOf, TraceEvent } from '../events.ts';
import { simpleName } from './names.ts';
import type { Narrator } from './narrator.ts';
import { code, listOf, say, sentences, type Phrase } from './phrase.ts';

function exceptionName({ exception }: EventOf<'throw' | 'catch'>): Phrase {
  return code(simpleName(exception.class));
}

export function whatThrew(thrown: EventOf<'throw'>, narrator: Narrator): Phrase {
  return say`${narrator.line(thrown)} threw ${exceptionName(thrown)}`;
}

export function whyThrown(thrown: EventOf<'throw'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const stale = index.cause(thrown, 'stale');
  const statement = index.cause(thrown, 'statement');
  const earlier = index.cause(thrown, 'throw');
  const validation = index.cause(thrown, 'validate');
  const message = thrown.exception.message ? say`it says “${thrown.exception.message}”` : undefined;

  if (stale) {
    const check = narrator.link('the version check', stale);
    return sentences(
      say`${check} on ${narrator.object(stale.object)} failed, and Hibernate never writes over a newer row`,
    );
  }
  if (statement?.error) {
    return sentences(
      say`Postgres refused ${narrator.link(`the ${statement.verb}`, statement)}: “${statement.error.message}”`,
    );
  }
  if (validation)
    return sentences(say`${validation.target} ${narrator.link('failed validation', validation)}`);
  if (earlier) return sentences(say`${whatThrew(earlier, narrator)}, and this exception reports it`, message);
  return sentences(whatThrew(thrown, narrator), message);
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
  if (doom.reason === 'failed-flush') return say`${narrator.link('a flush failed', thrown)}, which ${marked}`;
  const exception = thrown ? whatThrew(thrown, narrator) : say`an exception came`;
  return say`${exception} out of ${block ? code(simpleName(block.name)) : 'a transactional block'}, which ${marked}`;
}

export function whyRolledBack(rollback: EventOf<'rollback'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const doom = index.cause(rollback, 'doom');
  const thrown = index.cause(rollback, 'throw');
  const caught = index.cause(rollback, 'catch');
  const begin = index.enclosing(rollback, 'begin');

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

export function whyInvalid(validation: EventOf<'validate'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const sources: TraceEvent[] = [...index.causes(validation, 'bind'), ...index.causes(validation, 'change')];
  const broken = validation.errors.map(
    ({ field, code: rule }) => say`${code(field ?? validation.target)} fails ${code(rule)}`,
  );
  const origins = sources.map((source) =>
    source.kind === 'bind'
      ? narrator.link(`the parameter ${source.parameter}`, source)
      : narrator.line(source),
  );
  return sentences(
    listOf(broken),
    origins.length > 0 ? say`what was rejected came from ${listOf(origins)}` : undefined,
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
