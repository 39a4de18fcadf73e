import type { IncomingMessage, Server as HttpServer } from 'node:http';
import { createAdapter } from '@socket.io/redis-streams-adapter';
import { Server } from 'socket.io';
import { RELAY_PATH } from '../messages.ts';
import { ROLL_CALL_MS } from '../updates.ts';
import type { Course } from './actions.ts';
import { Broadcaster, channel, type RelayServer } from './broadcaster.ts';
import { Connection } from './connection.ts';
import { Door } from './door.ts';
import { REDIS_PREFIX, RedisStore } from './redis-store.ts';
import type { Store } from './store.ts';

/** Well above the largest valid message, so that one which is merely too long is told why. */
const MOST_BYTES = 1_000_000;
const STREAM_LENGTH = 2000;

export interface RelayOptions {
  readonly store: Store;
  readonly course: Course;
  /** Takes a learner's address from the proxy's `X-Forwarded-For`. */
  readonly isBehindProxy: boolean;
  readonly onError: (error: unknown) => void;
}

/** Passes a workshop's messages on, and keeps them. It runs nobody's code. */
export class Relay {
  readonly #io: RelayServer;
  readonly #door: Door;
  readonly #broadcaster: Broadcaster;
  readonly #connections: Set<Connection> = new Set();
  readonly #timer: NodeJS.Timeout;

  constructor(
    server: HttpServer,
    private readonly options: RelayOptions,
  ) {
    const { store, course, isBehindProxy, onError } = options;
    this.#io = new Server(server, {
      path: `/${RELAY_PATH}`,
      serveClient: false,
      maxHttpBufferSize: MOST_BYTES,
    });
    if (store instanceof RedisStore)
      this.#io.adapter(
        createAdapter(store.client, { streamName: `${REDIS_PREFIX}:stream`, maxLen: STREAM_LENGTH }),
      );
    this.#door = new Door(store);
    this.#broadcaster = new Broadcaster(this.#io, onError);
    const services = { door: this.#door, broadcaster: this.#broadcaster, course, onError };
    this.#io.on('connection', (socket) => {
      const connection = new Connection(socket, addressOf(socket.request, isBehindProxy), services);
      this.#connections.add(connection);
      socket.on('disconnect', () => this.#connections.delete(connection));
    });
    this.#timer = setInterval(() => this.makeRound().catch(onError), ROLL_CALL_MS);
  }

  /** Tells the instructors who is connected, and ends the rooms that have expired. */
  async makeRound(): Promise<void> {
    const learners = new Map<string, string[]>();
    for (const { visitor } of this.#connections) {
      if (!visitor) continue;
      const ids = learners.get(visitor.room.code) ?? [];
      if (visitor.role === 'learner') ids.push(visitor.id);
      learners.set(visitor.room.code, ids);
    }
    const open = await this.options.store.codes();
    for (const [code, ids] of learners) {
      if (open.includes(code)) this.#broadcaster.rollCall(code, ids);
      else this.#broadcaster.end(channel(code, 'everyone'), 'This room has expired.');
    }
    this.#door.brake.forgetQuietAddresses();
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#broadcaster.close();
    await this.#io.close();
    await this.options.store.close();
  }
}

/** A client can write that header too, so only its last entry, which the proxy adds, is believed. */
function addressOf({ headers, socket }: IncomingMessage, isBehindProxy: boolean): string {
  const forwarded = isBehindProxy
    ? String(headers['x-forwarded-for'] ?? '')
        .split(',')
        .at(-1)
        ?.trim()
    : '';
  return forwarded || (socket.remoteAddress ?? '');
}
