import { diffArrays } from 'diff';
import type { TraceEvent } from '../../runtime/trace/events.ts';
import { plainText } from '../../runtime/trace/explain/phrase.ts';
import { summarize } from '../../runtime/trace/explain/summary.ts';
import type { Row } from '../../runtime/trace/images.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { signature } from '../views/timeline/signature.ts';
import { passesFilter, type StepFilter } from '../views/timeline/step-filter.ts';

/** The left one and the right one. */
export type Pair<Item> = readonly [Item, Item];

export interface StepPair {
  /** A step that only one run has stands beside nothing. */
  readonly steps: Pair<TraceEvent | undefined>;
  readonly differs: boolean;
}

/** One request or test, in both runs. */
export interface ScenePair {
  readonly scenes: Pair<TraceEvent | undefined>;
  readonly rows: readonly StepPair[];
  readonly differs: boolean;
}

/** Beyond this, finding the best alignment would be slow, and the steps are paired in their order. */
const MOST_DIFFERENCES = 600;

/** Pairs the requests of two runs, and within each the steps that play the same part. */
export function lineUp([left, right]: Pair<TraceIndex>, filter: StepFilter): ScenePair[] {
  const stepsOf = (scene: TraceEvent | undefined, run: TraceIndex): TraceEvent[] =>
    scene ? run.descendants(scene).filter((step) => passesFilter(step, filter, run)) : [];
  const haveSameGist = (one: TraceEvent | undefined, other: TraceEvent | undefined): boolean =>
    one !== undefined && other !== undefined && gist(one, left) === gist(other, right);

  return align(left.scenes, right.scenes, ({ name }) => name).map((scenes) => {
    const rows = align(stepsOf(scenes[0], left), stepsOf(scenes[1], right), signature).map((steps) => ({
      steps,
      differs: !haveSameGist(...steps),
    }));
    return { scenes, rows, differs: !haveSameGist(...scenes) || rows.some(({ differs }) => differs) };
  });
}

function align<Item>(
  left: readonly Item[],
  right: readonly Item[],
  keyOf: (item: Item) => string,
): Pair<Item | undefined>[] {
  const changes = diffArrays(left.map(keyOf), right.map(keyOf), { maxEditLength: MOST_DIFFERENCES });
  if (!changes)
    return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [left[at], right[at]]);

  const [lefts, rights] = [left.values(), right.values()];
  return changes.flatMap(({ added, removed, count }) =>
    Array.from({ length: count }, (): Pair<Item | undefined> => [
      added ? undefined : lefts.next().value,
      removed ? undefined : rights.next().value,
    ]),
  );
}

/** What a step did, without what two runs number or spell otherwise: transactions, sessions, aliases, columns' order. */
function gist(step: TraceEvent, run: TraceIndex): string {
  const { tag, detail } = summarize(step, run);
  const summary = `${tag} ${plainText(detail).replace(/\b(transaction|session) \d+/g, '$1')}`;
  if (step.kind === 'response') return `${summary} ${step.body}`;
  if (step.kind !== 'statement') return summary;
  const rows = step.changes.map(({ before, after }) => rowText(after ?? before ?? {}));
  return `${summary} ${step.verb === 'select' ? step.parameters.join() : rows.join()} ${step.locks?.length ?? 0}`;
}

export function rowText(row: Row): string {
  return JSON.stringify(Object.entries(row).sort(([a], [b]) => a.localeCompare(b, 'en')));
}
