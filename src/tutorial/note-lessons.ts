import type { Circumstance, Note, NoteKind } from '../../runtime/trace/notes/note.ts';

/** The slug of the lesson that explains each kind of note. A course may lack any of them. */
export const NOTE_LESSONS: Record<NoteKind | Circumstance, string> = {
  'change-not-written': 'changed-but-not-saved',
  'save-returned-null': 'validation',
  'flush-skipped': 'changed-but-not-saved',
  'quiet-rollback': 'caught-but-doomed',
  'unbound-parameter': 'command-objects',
  'query-missed-writes': 'flush-order',
  'n-plus-one': 'lazy-loading',
  'annotation-no-effect': 'calling-yourself',
  'read-only': 'read-only',
  detached: 'detached-objects',
  unsaved: 'who-owns-whom',
  cleared: 'the-slow-loop',
  'static-property': 'where-the-boundary-is',
};

export function lessonOnNote({ kind, circumstance }: Note): string {
  return NOTE_LESSONS[circumstance ?? kind];
}
