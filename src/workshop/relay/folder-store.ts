import fs from 'node:fs';
import path from 'node:path';
import { RoomFile } from './room-file.ts';
import { StoreError, type RoomRecord, type Store, type Table, type Tables } from './store.ts';

const EXTENSION = '.jsonl';
const LOCK_FILE = 'relay.pid';

/** Keeps each room in a file of a folder that belongs to one relay. */
export class FolderStore implements Store {
  readonly #rooms: Map<string, RoomFile> = new Map();

  constructor(private readonly folder: string) {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    claim(folder);
    for (const name of fs.readdirSync(folder).filter((file) => file.endsWith(EXTENSION)))
      this.#rooms.set(path.basename(name, EXTENSION), RoomFile.read(path.join(folder, name)));
  }

  async create(code: string, record: RoomRecord): Promise<boolean> {
    if (this.#rooms.has(code)) return false;
    const room = new RoomFile(path.join(this.folder, code + EXTENSION), record);
    this.#rooms.set(code, room);
    await room.save();
    return true;
  }

  async find(code: string): Promise<RoomRecord | undefined> {
    const record = this.#rooms.get(code)?.record;
    return record && record.expiresAt > Date.now() ? record : undefined;
  }

  async codes(): Promise<string[]> {
    for (const code of this.#rooms.keys()) if (!(await this.find(code))) await this.delete(code);
    return [...this.#rooms.keys()];
  }

  async delete(code: string): Promise<void> {
    const room = this.#rooms.get(code);
    if (!room) return;
    this.#rooms.delete(code);
    await room.close();
    fs.rmSync(room.path, { force: true });
  }

  async get<Name extends Table>(code: string, table: Name, key: string): Promise<Tables[Name] | undefined> {
    return (await this.all(code, table)).get(key);
  }

  async all<Name extends Table>(code: string, table: Name): Promise<ReadonlyMap<string, Tables[Name]>> {
    return (this.#rooms.get(code)?.table(table) ?? new Map()) as Map<string, Tables[Name]>;
  }

  async count(code: string, table: Table): Promise<number> {
    return (await this.all(code, table)).size;
  }

  async put(code: string, table: Table, key: string, value: unknown): Promise<void> {
    await this.#rooms.get(code)?.put(table, key, value);
  }

  async close(): Promise<void> {
    for (const room of this.#rooms.values()) await room.close();
    fs.rmSync(path.join(this.folder, LOCK_FILE), { force: true });
  }
}

/** Two relays on one folder would overwrite each other. The claim of one that was killed counts for nothing. */
function claim(folder: string): void {
  const file = path.join(folder, LOCK_FILE);
  const owner = fs.existsSync(file) ? Number(fs.readFileSync(file, 'utf8')) : 0;
  if (owner > 0 && owner !== process.pid && isRunning(owner))
    throw new StoreError(
      `Process ${owner} is using ${folder}. Stop that relay or choose another folder with --data. If it is no relay, delete ${file}.`,
    );
  fs.writeFileSync(file, String(process.pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
