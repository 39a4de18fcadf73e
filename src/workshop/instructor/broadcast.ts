import type { Workbench } from '../../workbench/workbench.svelte.ts';
import type { Outbox } from '../client/outbox.ts';
import type { RoomLink } from '../client/room-link.svelte.ts';
import type { Code, Cursor, Message } from '../messages.ts';

const CODE_GAP_MS = 250;
const STEP_GAP_MS = 30;

/** Sends what a workbench shows. The code and the step travel apart, so that a step stays a small message. */
export class Broadcast {
  readonly #codes: Outbox<Message<'set'>>;
  readonly #cursors: Outbox<Message<'set'>>;
  #sent: { code?: string; cursor?: string } = {};

  constructor(
    link: RoomLink,
    private readonly target: 'stage' | 'exhibit',
  ) {
    this.#codes = link.outbox('set', CODE_GAP_MS);
    this.#cursors = link.outbox('set', STEP_GAP_MS);
  }

  show(lesson: string, { work, grails, files, playhead }: Workbench): void {
    const code: Code = { lesson, edits: work.value.edits, grails };
    const cursor: Cursor = { file: files.openPath, step: playhead.isVeiled ? null : playhead.event.id };
    const sent = { code: JSON.stringify(code), cursor: JSON.stringify(cursor) };
    if (sent.cursor !== this.#sent.cursor) this.#cursors.put({ [`${this.target}Cursor`]: cursor });
    if (sent.code !== this.#sent.code) this.#codes.put({ [this.target]: code });
    this.#sent = sent;
  }

  /** A co-instructor may have shown something else since. */
  startAfresh(): void {
    this.#sent = {};
  }

  stopExhibit(): void {
    this.startAfresh();
    this.#codes.put({ exhibit: null });
  }
}
