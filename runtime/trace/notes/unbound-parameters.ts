import type { EventOf } from '../events.ts';
import { code, listOf, say, sentences } from '../explain/phrase.ts';
import { isKind, type TraceIndex } from '../state/trace-index.ts';
import type { Finding, SourceFacts } from './note.ts';

type Bind = EventOf<'bind'>;

/** What a form's buttons and tokens send, and what picks a row or a page. */
const PLUMBING =
  /^(_|SYNCHRONIZER_)|(^|\.)(id|version|class)$|^(create|update|save|submit|lang|max|offset|sort|order)$/;

/** Parameters that match no property, and that neither another binding nor the code itself has a use for. */
export function unboundParameters(index: TraceIndex, source: SourceFacts): Finding[] {
  return index.requests.flatMap((request) => {
    const steps = index.descendants(request);
    const binds = steps.filter(isKind('bind'));
    const used = new Set(binds.filter((bind) => !wentNowhere(bind)).flatMap(namesOf));
    const isLost = (bind: Bind): boolean =>
      hasNoProperty(bind) &&
      !used.has(bind.parameter) &&
      !PLUMBING.test(bind.parameter) &&
      !source.readsParameter(bind.parameter);

    return steps.filter(isKind('binding')).flatMap((binding): Finding[] => {
      const lost = index.children(binding).filter(isKind('bind')).filter(isLost);
      const [first] = lost;
      if (!first) return [];
      for (const { parameter } of lost) used.add(parameter);
      const names = listOf(lost.map(({ parameter }) => code(parameter)));
      const message = sentences(
        lost.length === 1
          ? say`the parameter ${names} binds to nothing`
          : say`the parameters ${names} bind to nothing`,
        say`${binding.target} has no such property, and the binder skips what it does not know without an error`,
      );
      return [{ kind: 'unbound-parameter', step: first, message }];
    });
  });
}

function hasNoProperty({ outcome, steps }: Bind): boolean {
  return outcome === 'skipped' && steps.at(-1) === 'no such property';
}

function wentNowhere(bind: Bind): boolean {
  return (
    hasNoProperty(bind) || (bind.outcome === 'skipped' && bind.steps.some((step) => step.includes('prefix')))
  );
}

/** Binding `author.name` is a use of `author` too. */
function namesOf({ parameter }: Bind): string[] {
  return [parameter, parameter.replace(/[.[].*/, '')];
}
