import type { Reply } from '../messages.ts';

const RETRY_MS = 1000;

/** Holds the newest message of one kind until the relay has taken it, through any loss of the connection. */
export class Outbox<Message> {
  #waiting: { message: Message } | null = null;
  #isSending: boolean = false;
  #isClosed: boolean = false;

  /** `gapMs` is the least time between two messages. */
  constructor(
    private readonly send: (message: Message) => Promise<Reply<unknown>>,
    private readonly gapMs: number,
  ) {}

  put(message: Message): void {
    this.#waiting = { message };
    if (!this.#isSending) void this.#drain();
  }

  close(): void {
    this.#isClosed = true;
  }

  async #drain(): Promise<void> {
    this.#isSending = true;
    while (this.#waiting && !this.#isClosed) {
      const sent = this.#waiting;
      const reply = await this.send(sent.message);
      const mustRetry = !reply.ok && reply.canRetry;
      if (!mustRetry && this.#waiting === sent) this.#waiting = null;
      await new Promise((resolve) => setTimeout(resolve, mustRetry ? RETRY_MS : this.gapMs));
    }
    this.#isSending = false;
  }
}
