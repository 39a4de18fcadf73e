import fs from 'node:fs/promises';

const LEAST_GROWTH = 4_000_000;

/** A file of lines that only grows, until it is rewritten from a snapshot. Lines that come together share one sync. */
export class Journal {
  #file: fs.FileHandle | null = null;
  #lines: string[] = [];
  #nextWrite: Promise<void> | null = null;
  #lastWrite: Promise<unknown> = Promise.resolve();
  /** How many characters may be added before the file is rewritten. */
  #room: number = 0;

  /** `snapshot` gives lines that stand for everything appended so far. */
  constructor(
    private readonly path: string,
    private readonly snapshot: () => string[],
  ) {}

  /** Resolves when the lines are on the disk. */
  append(...lines: string[]): Promise<void> {
    this.#lines.push(...lines);
    if (!this.#nextWrite) {
      this.#nextWrite = this.#lastWrite.then(() => this.#write());
      this.#lastWrite = this.#nextWrite.catch(() => undefined);
    }
    return this.#nextWrite;
  }

  async close(): Promise<void> {
    await this.#lastWrite;
    await this.#file?.close();
    this.#file = null;
  }

  async #write(): Promise<void> {
    const text = textOf(this.#lines.splice(0));
    const room = this.#room - text.length;
    this.#nextWrite = null;
    // A write that fails may leave half a line, so the one after it begins afresh.
    this.#room = 0;
    if (!this.#file || room <= 0) return this.#rewrite();
    await this.#file.appendFile(text);
    await this.#file.datasync();
    this.#room = room;
  }

  async #rewrite(): Promise<void> {
    const text = textOf(this.snapshot());
    await fs.writeFile(`${this.path}.new`, text, { mode: 0o600, flush: true });
    await this.#file?.close();
    await fs.rename(`${this.path}.new`, this.path);
    this.#file = await fs.open(this.path, 'a');
    this.#room = Math.max(LEAST_GROWTH, text.length);
  }
}

function textOf(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
