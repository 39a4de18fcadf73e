import type { RoomView } from '../../src/workshop/updates.ts';
import { Client, newToken, reportWith } from './client.ts';

export const EDIT_EVERY_MS = 5000;
export const EDITED_FILE = 'grails-app/services/shop/StockService.groovy';
/** About the size of a lesson's service. */
const EDIT_LENGTH = 1000;
const KINDS_OF_MISTAKE = 12;

/** Edits every five seconds, and remembers what the relay has acknowledged. */
export class SimulatedLearner {
  id: string = '';
  acknowledgedEdit: number = 0;
  acknowledgedChoice: number | undefined;
  /** When each of the instructor's steps arrived. */
  readonly steps: Map<number, number> = new Map();
  readonly #token: string = newToken();
  #client: Client | undefined;
  #edits: number = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly number: number,
    private readonly lesson: string,
  ) {}

  async join(url: string, code: string): Promise<void> {
    const client = (this.#client = new Client(url));
    client.socket.on('update', ({ stageCursor }: Partial<RoomView>) => {
      if (stageCursor?.step) this.steps.set(stageCursor.step, performance.now());
    });
    client.socket.on('disconnect', () => clearTimeout(this.#timer));
    this.id =
      (await client.hello({ role: 'learner', code, token: this.#token, name: `Learner ${this.number}` }))
        .ownId ?? '';
    this.#timer = setTimeout(() => this.#edit(), Math.random() * EDIT_EVERY_MS);
  }

  async vote(poll: string): Promise<void> {
    const choice = this.number % 2;
    const reply = await this.#client?.send('vote', { poll, choice }).catch(() => undefined);
    if (reply?.ok) this.acknowledgedChoice = choice;
  }

  leave(): void {
    this.#client?.socket.disconnect();
  }

  async #edit(): Promise<void> {
    const edit = ++this.#edits;
    const report = reportWith(
      { [EDITED_FILE]: `${edit}`.padEnd(EDIT_LENGTH) },
      this.lesson,
      (this.number + edit) % 3,
    );
    report.mistake.checks.push(`Check ${this.number % KINDS_OF_MISTAKE}`);
    this.#timer = setTimeout(() => this.#edit(), EDIT_EVERY_MS);
    const reply = await this.#client?.send('report', report).catch(() => undefined);
    if (reply?.ok) this.acknowledgedEdit = Math.max(edit, this.acknowledgedEdit);
  }
}
