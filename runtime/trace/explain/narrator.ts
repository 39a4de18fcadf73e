import type { TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { fileTitle, objectNameAt } from './names.ts';
import { link, type Phrase } from './phrase.ts';

/** What the framework does outside any Groovy code is placed on the request, in `requests.http`. */
export function isOnRequestLine({ at }: TraceEvent): boolean {
  return at?.file.endsWith('.http') ?? false;
}

/** Names lines and objects as they look from the event that is being explained. */
export class Narrator {
  constructor(
    readonly index: TraceIndex,
    private readonly subject: TraceEvent,
  ) {}

  /** "line 7"; or "line 7 of ShopService", when the reader was last in another file, or the line is no code. */
  place(event: TraceEvent, seenFrom = this.subject): string {
    const { at } = event;
    if (!at) return 'an earlier step';
    return at.file === seenFrom.at?.file && !isOnRequestLine(event)
      ? `line ${at.line}`
      : `line ${at.line} of ${fileTitle(at.file)}`;
  }

  /** The same, as a link to the step. */
  line(event: TraceEvent): Phrase {
    return this.link(this.place(event), event);
  }

  /** A link from a step to itself would lead nowhere, so that one is plain text. */
  link(text: string, event: TraceEvent | undefined): Phrase {
    return link(text, event === this.subject ? undefined : event);
  }

  object(ref: number): string {
    return objectNameAt(ref, this.subject, this.index).replace(/^new /, 'a new ');
  }
}
