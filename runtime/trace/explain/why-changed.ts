import type { EventOf } from '../events.ts';
import type { Narrator } from './narrator.ts';
import { code, say, sentences, type Phrase } from './phrase.ts';
import { hasStructuredBody } from './why-failed.ts';
import { whyOperated } from './why-written.ts';

export function whyBound(bind: EventOf<'bind'>, narrator: Narrator): Phrase | undefined {
  const binding = narrator.index.enclosing(bind, 'binding');
  const way = bind.steps.join(', then ');
  if (bind.outcome === 'skipped') return whySkipped(bind, narrator);
  if (bind.outcome === 'failed') return whyNotBound(bind);
  if (bind.value?.kind === 'null' && bind.raw.kind !== 'null')
    return sentences(say`the binder makes null of this value${way ? `: ${way}` : ''}`);
  if (!binding || binding.via === 'arguments') return undefined;
  if (bind.steps.includes('a set has no index') && bind.steps.at(-1)?.startsWith('new ')) {
    return sentences(
      say`a set has no positions, so ${code(bind.parameter)} names none of its members`,
      say`with no ${code('id')} to find one by, the binder adds a new one`,
    );
  }
  if (way !== '' && way !== 'trim')
    return sentences(
      say`on its way to ${binding.target}, the value takes these steps: ${bind.steps.join(' → ')}`,
    );
  const given = say`${narrator.place(bind)} gives the binder a value named ${code(bind.parameter)}`;
  return sentences(given, say`${binding.target} has such a property, and nothing keeps the binder from it`);
}

/** The last step of a failed bind is an exception's message, which is quoted and not made part of a sentence. */
function whyNotBound({ steps, code: error }: EventOf<'bind'>): Phrase {
  const way = steps.length > 1 ? ` (${steps.slice(0, -1).join(' → ')})` : '';
  const message = code((steps.at(-1) ?? '').replace(/; the binding ends here$/, ''));
  if (error === null)
    return sentences(
      say`the value cannot be bound${way}, and the binding ends here`,
      say`the reason: ${message}`,
    );
  return sentences(
    say`the value does not fit${way}`,
    say`that is no exception, but the error ${code(error)} in ${code('errors')}, which says: ${message}`,
  );
}

function whySkipped(bind: EventOf<'bind'>, narrator: Narrator): Phrase {
  const name = code(bind.parameter);
  const reason = bind.steps.at(-1) ?? '';
  if (reason === 'not in the request') return sentences(say`the request has no parameter named ${name}`);

  const owner = bind.parameter.replace(/\.id$/, '');
  const lookUp = narrator.index
    .children(narrator.index.enclosing(bind, 'binding') ?? bind)
    .find((step) => step !== bind && step.kind === 'bind' && step.parameter === owner);
  if (owner !== bind.parameter && lookUp)
    return sentences(
      say`${name} has served to ${narrator.link('find the object', lookUp)}, and an id is never assigned`,
    );
  return sentences(say`the binder leaves ${name} out (${bind.steps.join(', ')})`);
}

export function whyBinding(binding: EventOf<'binding'>, narrator: Narrator): Phrase | undefined {
  const request = narrator.index.enclosing(binding, 'request');
  if (binding.via !== 'command') return undefined;
  return sentences(
    say`the action has a parameter of type ${binding.target}, so Grails makes one, binds it and validates it before the action runs`,
    request && hasStructuredBody(request)
      ? say`a JSON or XML body is bound in place of the parameters of the URL`
      : undefined,
  );
}

export function whyChanged(change: EventOf<'change'>, narrator: Narrator): Phrase | undefined {
  const bind = narrator.index.cause(change, 'bind');
  const property = code(change.property);
  const origin = bind && say`the binder ${narrator.link(`bound ${bind.parameter}`, bind)}`;

  switch (narrator.index.objectAt(change.object, change)?.status) {
    case 'managed':
      return change.tracked
        ? sentences(
            origin,
            say`the session holds ${narrator.object(change.object)}, so ${property} is marked dirty for the next flush`,
          )
        : sentences(origin, say`this write went past the setter, so GORM has not marked ${property} dirty`);
    case 'read-only':
      return sentences(origin, say`${narrator.object(change.object)} is read-only, so a flush passes it by`);
    case 'detached':
      return sentences(
        origin,
        say`no session holds ${narrator.object(change.object)}, so no flush will see this`,
      );
    default:
      return origin && sentences(origin);
  }
}

export function whyAsked(operation: EventOf<'operation'>, narrator: Narrator): Phrase | undefined {
  const { index } = narrator;
  if (index.cause(operation, 'cascade')) return sentences(whyOperated(operation, narrator));

  const refusal = operation.operation === 'read-only' ? index.cause(operation, 'validate') : undefined;
  if (refusal)
    return sentences(
      say`it ${narrator.link('failed validation', refusal)}, so GORM keeps its values from being written`,
    );

  const isHeld = index.objectAt(operation.object, operation)?.status === 'managed';
  const isIdle = index.effects(operation, 'flush').length + index.effects(operation, 'queue').length === 0;
  const isRefused = index
    .ofKind('validate')
    .some(
      ({ id, object, at, errors }) =>
        id > operation.id && object === operation.object && at === operation.at && errors.length > 0,
    );
  if (operation.operation !== 'save' || !isHeld || !isIdle || isRefused) return undefined;
  return sentences(
    say`the session already holds ${narrator.object(operation.object)}, so ${code('save()')} writes nothing now`,
    say`its changes wait for a flush`,
  );
}
