import type { NoteKind } from '../../../runtime/trace/notes/note.ts';
import type { Mistake } from '../messages.ts';
import type { LearnerRow, Standing } from '../updates.ts';

const NOTE_LABELS: Record<NoteKind, string> = {
  'change-not-written': 'a change that is never written',
  'save-returned-null': 'a save that returned null',
  'flush-skipped': 'a commit that skipped its flush',
  'quiet-rollback': 'a quiet rollback',
  'unbound-parameter': 'a parameter that bound to nothing',
  'query-missed-writes': 'a query that missed pending writes',
  'n-plus-one': 'N+1 selects',
  'annotation-no-effect': 'an annotation with no effect',
};

/** Learners whose runs of one lesson go wrong in the same way. */
export interface MistakeGroup {
  readonly key: string;
  readonly lesson: string;
  /** Null for those who have not changed the code yet. */
  readonly mistake: Mistake | null;
  /** Whoever has been stuck longest comes first. */
  readonly learners: readonly LearnerRow[];
}

export function noteLabel(kind: string): string {
  return Object.hasOwn(NOTE_LABELS, kind) ? NOTE_LABELS[kind as NoteKind] : kind;
}

export function hasPassed({ passed, total }: Standing): boolean {
  return total > 0 && passed >= total;
}

/** The largest first, and those who have not begun last. */
export function mistakeGroups(rows: readonly LearnerRow[]): MistakeGroup[] {
  const groups = new Map<string, MistakeGroup & { learners: LearnerRow[] }>();
  for (const row of rows.toSorted(byTimeStuck)) {
    const { standing } = row;
    if (!standing || hasPassed(standing)) continue;
    const mistake = standing.hasEdited ? standing.mistake : null;
    const key = JSON.stringify([standing.lesson, mistake]);
    const group = groups.get(key) ?? { key, lesson: standing.lesson, mistake, learners: [] };
    group.learners.push(row);
    groups.set(key, group);
  }
  return [...groups.values()].sort(
    (one, other) =>
      Number(!one.mistake) - Number(!other.mistake) || other.learners.length - one.learners.length,
  );
}

export function byTimeStuck(one: LearnerRow, other: LearnerRow): number {
  const since = ({ standing }: LearnerRow): number =>
    standing && !hasPassed(standing) ? standing.progressAt : Number.MAX_SAFE_INTEGER;
  return since(one) - since(other);
}
