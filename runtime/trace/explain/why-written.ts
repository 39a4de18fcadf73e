import type { EventOf } from '../events.ts';
import { simpleName } from './names.ts';
import type { Narrator } from './narrator.ts';
import { whatPostgresSaid } from './why-failed.ts';
import { whySelected } from './why-read.ts';
import { code, listOf, say, sentences, type Phrase } from './phrase.ts';

export function whyStatement(statement: EventOf<'statement'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const action = index.cause(statement, 'queue');
  const flush = index.cause(statement, 'flush');
  const operation = index.cause(statement, 'operation');

  if (statement.verb === 'nextval') {
    return sentences(
      say`a new object gets its id as soon as it is saved`,
      say`its ${code('insert')} waits for a flush`,
    );
  }
  if (statement.error)
    return sentences(action && whyQueued(action, narrator), whatPostgresSaid(statement, narrator));
  if (action) return sentences(whyQueued(action, narrator), flush && whyFlushed(flush, narrator));
  if (statement.verb === 'select') return whySelected(statement, narrator);
  if (statement.verb === 'insert' && operation) {
    return sentences(
      whyOperated(operation, narrator),
      say`its id comes from the ${code('insert')} itself, which therefore cannot wait for a flush`,
    );
  }
  return sentences(say`${narrator.line(statement)} sent it straight to Postgres, past the action queue`);
}

export function whyFlushed(flush: EventOf<'flush'>, narrator: Narrator): Phrase {
  switch (flush.trigger) {
    case 'commit': {
      const begin = narrator.index.cause(flush, 'begin');
      const leaving = begin ? say`leaving ${code(simpleName(begin.name))}` : say`the end of the transaction`;
      return say`${leaving} commits, and a commit ${narrator.link('flushes', flush)} first`;
    }
    case 'save':
    case 'delete':
      return say`with ${code('flush: true')}, ${narrator.line(flush)} flushes the whole session at once`;
    case 'code':
      return say`${narrator.line(flush)} flushes the session`;
    case 'query':
      return say`the query on ${narrator.line(flush)} flushes first, so that it sees what is pending`;
    case 'request-end':
      return say`the end of the request ${narrator.link('flushes', flush)} the session`;
  }
}

export function whyQueued(action: EventOf<'queue'>, narrator: Narrator): Phrase {
  const operation = narrator.index.cause(action, 'operation');
  const changes = narrator.index.causes(action, 'change');
  const object = narrator.object(action.object);

  if (action.action === 'orphan-removal') return say`${object} left a collection that deletes its orphans`;
  if (operation && action.action !== 'update') return whyOperated(operation, narrator);
  if (changes.length > 0) return whatChanged(action, changes, narrator);
  if (action.property !== null)
    return say`the members of ${code(action.property)} of ${object} have to be written`;
  return operation ? whyOperated(operation, narrator) : say`the flush found that ${object} has to be written`;
}

function whatChanged(action: EventOf<'queue'>, changes: EventOf<'change'>[], narrator: Narrator): Phrase {
  const lastOnEachLine = new Map(changes.map((change) => [narrator.place(change), change]));
  const lines = listOf([...lastOnEachLine.values()].map((change) => narrator.line(change)));
  const properties = listOf([...new Set(changes.map((change) => change.property))].map(code));

  if (action.action === 'update' && changes.every((change) => change.to.kind === 'collection')) {
    return say`${lines} changed the members of ${properties}, which counts as a change to their owner`;
  }
  const wereBound = changes.every((change) => narrator.index.cause(change, 'bind'));
  const load = narrator.index.cause(action, 'load');
  const object = load
    ? say`an object that the session ${narrator.link(`loaded on ${narrator.place(load, changes.at(-1))}`, load)}`
    : narrator.object(action.object);
  return say`${lines} ${wereBound ? 'bound' : 'changed'} ${properties} on ${object}`;
}

export function whyOperated(operation: EventOf<'operation'>, narrator: Narrator): Phrase {
  const cascade = narrator.index.cause(operation, 'cascade');
  const object = narrator.object(operation.object);
  if (!cascade)
    return say`${narrator.line(operation)} called ${code(`${operation.operation}()`)} on ${object}`;

  if (cascade.operation === 'orphan-removal') return whatOrphaned(cascade, narrator);

  const along = say`${narrator.link('cascades', cascade)} along ${code(cascade.property)} to ${object}`;
  return say`${whatStartedCascade(cascade, narrator)}, and that ${along}`;
}

function whatOrphaned(cascade: EventOf<'cascade'>, narrator: Narrator): Phrase {
  const change = narrator.index.causes(cascade, 'change').at(-1);
  const where = change ? say` on ${narrator.line(change)}` : '';
  return say`${narrator.object(cascade.to)} left ${code(cascade.property)}${where}, and that association ${narrator.link('deletes its orphans', cascade)}`;
}

function whatStartedCascade(cascade: EventOf<'cascade'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const operation = index.cause(cascade, 'operation');
  const earlier = index.cause(cascade, 'cascade') ?? (operation && index.cause(operation, 'cascade'));

  if (earlier) return whatStartedCascade(earlier, narrator);
  if (operation) return whyOperated(operation, narrator);
  const flush = narrator.link('a flush', index.cause(cascade, 'flush'));
  return say`${flush} treats ${narrator.object(cascade.from)} as if it were saved again`;
}

export function whyCascaded(cascade: EventOf<'cascade'>, narrator: Narrator): Phrase {
  if (cascade.operation === 'orphan-removal') return sentences(whatOrphaned(cascade, narrator));

  const style =
    cascade.style === 'none' ? say`nothing` : say`${cascade.followed ? '' : 'only '}${code(cascade.style)}`;
  const setting = say`the association ${code(cascade.property)} cascades ${style}`;
  const outcome = cascade.followed ? 'goes on to' : 'never reaches';
  return sentences(
    whatStartedCascade(cascade, narrator),
    say`${setting}, so the ${cascade.operation} ${outcome} ${narrator.object(cascade.to)}`,
  );
}
