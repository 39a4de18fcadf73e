import { simpleName } from '../../../runtime/trace/explain/names.ts';
import type { Lesson } from '../../tutorial/lesson.ts';
import type { Workbench } from '../../workbench/workbench.svelte.ts';
import { LONGEST_LABEL, MOST_CODE_CHARACTERS, MOST_LABELS, type Message, type Mistake } from '../messages.ts';

/** All that an instructor learns of a learner's work. */
export function reportOn(bench: Workbench, lesson: Lesson): Message<'report'> {
  const { edits, prediction } = bench.work.value;
  const { checks, isOnOwnVersion, faults } = bench;
  const isCodeMissing = JSON.stringify(edits).length > MOST_CODE_CHARACTERS;
  const choice = lesson.prediction.choices.findIndex((each) => each === prediction?.choice);
  return {
    code: { lesson: lesson.slug, edits: isCodeMissing ? {} : edits, grails: bench.grails },
    isCodeMissing,
    prediction: choice < 0 ? null : choice,
    passed: isOnOwnVersion && faults.length === 0 ? checks.filter(({ passed }) => passed).length : 0,
    total: checks.length,
    mistake: mistakeIn(bench),
  };
}

function mistakeIn({ faults, latest }: Workbench): Mistake {
  const [fault] = faults;
  if (fault) {
    const cause = fault.kind === 'compile' ? 'The code does not compile' : fault.message;
    return { checks: [], exceptions: [], notes: [], fault: cause.slice(0, LONGEST_LABEL) };
  }
  const { checks, notes, trace } = latest.result;
  const thrown = trace.events.flatMap((event) => (event.kind === 'response' && event.exception?.[0]) || []);
  return {
    checks: labels(checks.filter(({ passed, isPending }) => !passed && !isPending).map(({ name }) => name)),
    exceptions: labels(thrown.map((exception) => simpleName(exception.class))),
    notes: labels(notes.map(({ kind }) => kind)),
    fault: null,
  };
}

function labels(texts: readonly string[]): string[] {
  return [...new Set(texts)].slice(0, MOST_LABELS).map((text) => text.slice(0, LONGEST_LABEL));
}
