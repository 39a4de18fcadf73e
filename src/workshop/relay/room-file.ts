import fs from 'node:fs';
import * as v from 'valibot';
import { Journal } from './journal.ts';
import { STORE_VERSION, StoreError, TABLES, type RoomRecord, type Table } from './store.ts';

const Keys = v.object({
  instructor: v.string(),
  coInstructor: v.string(),
  projector: v.string(),
  invitation: v.string(),
});
const Head = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(STORE_VERSION), keys: Keys, expiresAt: v.number() }),
);
const Entry = v.pipe(v.string(), v.parseJson(), v.tuple([v.picklist(TABLES), v.string(), v.unknown()]));

/** One room in memory, and in a file of JSON lines: its record, and then `[table, key, value]` for each write. */
export class RoomFile {
  readonly #tables: Map<Table, Map<string, unknown>> = new Map();
  readonly #journal: Journal;

  constructor(
    readonly path: string,
    readonly record: RoomRecord,
  ) {
    this.#journal = new Journal(path, () => this.#snapshot());
  }

  static read(path: string): RoomFile {
    const [first = '', ...lines] = fs.readFileSync(path, 'utf8').split('\n');
    const head = v.safeParse(Head, first);
    if (!head.success)
      throw new StoreError(
        `${path}:1: This room is damaged, or from a later Flushpoint. Move it away to go on.`,
      );
    const room = new RoomFile(path, { keys: head.output.keys, expiresAt: head.output.expiresAt });
    // What follows the last newline was cut off by a crash, and so was never acknowledged.
    for (const [index, line] of lines.slice(0, -1).entries()) {
      const entry = v.safeParse(Entry, line);
      if (!entry.success)
        throw new StoreError(`${path}:${index + 2}: This line is damaged. Delete it to go on.`);
      room.#set(...entry.output);
    }
    return room;
  }

  table(name: Table): Map<string, unknown> {
    const table = this.#tables.get(name) ?? new Map<string, unknown>();
    this.#tables.set(name, table);
    return table;
  }

  save(): Promise<void> {
    return this.#journal.append();
  }

  put(table: Table, key: string, value: unknown): Promise<void> {
    this.#set(table, key, value);
    return this.#journal.append(JSON.stringify([table, key, value]));
  }

  close(): Promise<void> {
    return this.#journal.close();
  }

  #set(table: Table, key: string, value: unknown): void {
    if (value === null) this.table(table).delete(key);
    else this.table(table).set(key, value);
  }

  #snapshot(): string[] {
    const entries = [...this.#tables].flatMap(([name, table]) => [...table].map((entry) => [name, ...entry]));
    return [{ version: STORE_VERSION, ...this.record }, ...entries].map((line) => JSON.stringify(line));
  }
}
