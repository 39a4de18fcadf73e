import type { EventId, TraceEvent } from '../events.ts';
import type { Phrase } from '../explain/phrase.ts';
import type { SourcePosition } from '../position.ts';

export type NoteKind =
  | 'change-not-written'
  | 'save-returned-null'
  | 'flush-skipped'
  | 'quiet-rollback'
  | 'unbound-parameter'
  | 'query-missed-writes'
  | 'n-plus-one'
  | 'annotation-no-effect';

/** What sets a note apart from the usual one of its kind. */
export type Circumstance = 'read-only' | 'detached' | 'cleared' | 'unsaved' | 'static-property';

/** "Why not?": something that the code seems to expect did not happen, and nothing told it so. */
export interface Note {
  readonly kind: NoteKind;
  readonly circumstance?: Circumstance;
  readonly message: Phrase;
  readonly at: SourcePosition;
  /** The step that shows it best. */
  readonly step: EventId;
  readonly request: EventId;
}

/** A note before it is placed. It stands on the line of its step. */
export interface Finding extends Pick<Note, 'kind' | 'circumstance' | 'message'> {
  readonly step: TraceEvent;
}

/** What only the source can tell, and without which some notes would be false alarms. */
export interface SourceFacts {
  /** No code looks at what the `save()` or `merge()` on this line returns. */
  ignoresResultOfSave(at: SourcePosition): boolean;
  /** Some code asks `params` for this name itself. */
  readsParameter(name: string): boolean;
}
