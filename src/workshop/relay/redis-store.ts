import { createClient, type RedisClientType } from 'redis';
import {
  STORE_VERSION,
  StoreError,
  TABLES,
  type RoomRecord,
  type Store,
  type Table,
  type Tables,
} from './store.ts';

export const REDIS_PREFIX = `flushpoint:${STORE_VERSION}`;
const CODES = `${REDIS_PREFIX}:codes`;
const RECONNECT_MS = 500;

/** A table expires with its room, and is not made again once the room is gone. */
const PUT = `
  local life = redis.call('pttl', KEYS[1])
  if life <= 0 then return 0 end
  redis.call('hset', KEYS[2], ARGV[1], ARGV[2])
  return redis.call('pexpire', KEYS[2], life)`;

/** Keeps each table of a room in a hash, for several relays. */
export class RedisStore implements Store {
  private constructor(readonly client: RedisClientType) {}

  static async open(url: string): Promise<RedisStore> {
    let hasConnected = false;
    try {
      const client: RedisClientType = createClient({
        url,
        socket: { reconnectStrategy: () => hasConnected && RECONNECT_MS },
      });
      // While Redis is away, commands wait for it.
      await client.on('error', () => undefined).connect();
      hasConnected = true;
      return new RedisStore(client);
    } catch (error) {
      throw new StoreError(`Redis cannot be reached at the URL of --redis: ${(error as Error).message}`);
    }
  }

  async create(code: string, record: RoomRecord): Promise<boolean> {
    const expiration = { type: 'PXAT', value: record.expiresAt } as const;
    if (!(await this.client.set(keyOf(code), JSON.stringify(record), { condition: 'NX', expiration })))
      return false;
    await this.client.sAdd(CODES, code);
    return true;
  }

  async find(code: string): Promise<RoomRecord | undefined> {
    return parse(await this.client.get(keyOf(code)));
  }

  async codes(): Promise<string[]> {
    for (const code of await this.client.sMembers(CODES))
      if (!(await this.find(code))) await this.delete(code);
    return this.client.sMembers(CODES);
  }

  async delete(code: string): Promise<void> {
    await this.client.del([keyOf(code), ...TABLES.map((table) => keyOf(code, table))]);
    await this.client.sRem(CODES, code);
  }

  async get<Name extends Table>(code: string, table: Name, key: string): Promise<Tables[Name] | undefined> {
    return parse(await this.client.hGet(keyOf(code, table), key));
  }

  async all<Name extends Table>(code: string, table: Name): Promise<ReadonlyMap<string, Tables[Name]>> {
    const entries = Object.entries(await this.client.hGetAll(keyOf(code, table)));
    return new Map(entries.map(([key, text]) => [key, JSON.parse(text)]));
  }

  count(code: string, table: Table): Promise<number> {
    return this.client.hLen(keyOf(code, table));
  }

  async put(code: string, table: Table, key: string, value: unknown): Promise<void> {
    if (value === null) await this.client.hDel(keyOf(code, table), key);
    else
      await this.client.eval(PUT, {
        keys: [keyOf(code), keyOf(code, table)],
        arguments: [key, JSON.stringify(value)],
      });
  }

  async close(): Promise<void> {
    this.client.destroy();
  }
}

function keyOf(code: string, table: Table | 'record' = 'record'): string {
  return `${REDIS_PREFIX}:{${code}}:${table}`;
}

function parse<Value>(text: string | null): Value | undefined {
  return text === null ? undefined : JSON.parse(text);
}
