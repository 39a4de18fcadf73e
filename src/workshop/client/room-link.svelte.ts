import { io, type Socket } from 'socket.io-client';
import { type Hello, type Message, type MessageName, type Reply } from '../messages.ts';
import { NEW_ROOM, type Answer, type RoomView, type Welcome } from '../updates.ts';
import { Outbox } from './outbox.ts';
import { relayPath } from './public-site.ts';
import { Roster } from './roster.svelte.ts';

const PATIENCE_MS = 15_000;
const LONGEST_RECONNECT_MS = 3000;
const OFFLINE = { ok: false, reason: 'The relay cannot be reached just now.', canRetry: true } as const;

/** A browser's connection to its room. It comes back by itself, and is then sent the whole state. */
export class RoomLink {
  welcome = $state.raw<Welcome | null>(null);
  view = $state.raw<RoomView>({ ...NEW_ROOM, tally: null, queue: [], ownVote: null, isOwnHandRaised: false });
  isOnline = $state(false);
  /** Why it was refused or sent away. It does not try again. */
  ending = $state<string | null>(null);
  /** Why the latest message was refused. */
  refusal = $state<string | null>(null);
  readonly roster: Roster = new Roster();

  readonly #socket: Socket;
  readonly #outboxes: { close(): void }[] = [];
  #clockOffset: number = 0;
  /** What arrives before the welcome may be newer than it, and so is applied after it. */
  #early: (() => void)[] = [];

  constructor(root: string, hello: Hello) {
    this.#socket = io({
      path: relayPath(root),
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      reconnectionDelayMax: LONGEST_RECONNECT_MS,
      forceNew: true,
    });
    this.#socket
      .on('connect', () => void this.#greet(hello))
      .on('disconnect', () => (this.isOnline = false))
      .on('update', (changes) => this.#whenWelcome(() => (this.view = { ...this.view, ...changes })))
      .on('learners', (changes) => this.#whenWelcome(() => this.roster.apply(changes)))
      .on('present', (ids) => this.roster.markPresent(ids))
      .on('ended', (reason) => this.#end(reason));
  }

  /** On the relay's clock. */
  now(): number {
    return Date.now() + this.#clockOffset;
  }

  /** Sends a message once. When it is not taken, this gives null and `refusal` says why. */
  async ask<Name extends MessageName>(name: Name, message: Message<Name>): Promise<Answer<Name> | null> {
    const reply = this.isOnline ? await this.#send<Answer<Name>>(name, message) : OFFLINE;
    this.refusal = reply.ok ? null : reply.reason;
    return reply.ok ? reply.value : null;
  }

  outbox<Name extends MessageName>(name: Name, gapMs: number): Outbox<Message<Name>> {
    const outbox = new Outbox<Message<Name>>(async (message) => {
      const reply = this.isOnline ? await this.#send(name, message) : OFFLINE;
      if (!reply.ok && !reply.canRetry) this.refusal = reply.reason;
      return reply;
    }, gapMs);
    this.#outboxes.push(outbox);
    return outbox;
  }

  close(): void {
    this.#socket.disconnect();
    for (const outbox of this.#outboxes) outbox.close();
  }

  #send<Value>(name: string, message: unknown): Promise<Reply<Value>> {
    return this.#socket
      .timeout(PATIENCE_MS)
      .emitWithAck(name, message)
      .catch(() => OFFLINE);
  }

  async #greet(hello: Hello): Promise<void> {
    this.#early = [];
    const reply = await this.#send<Welcome>('hello', hello);
    if (!reply.ok) {
      // Closing the transport makes Socket.IO connect again.
      if (reply.canRetry) this.#socket.io.engine.close();
      else this.#end(reply.reason);
      return;
    }
    this.welcome = reply.value;
    this.view = reply.value.view;
    this.roster.replace(reply.value.learners);
    this.#clockOffset = reply.value.now - Date.now();
    this.isOnline = true;
    for (const apply of this.#early.splice(0)) apply();
  }

  #whenWelcome(apply: () => void): void {
    if (this.isOnline) apply();
    else this.#early.push(apply);
  }

  #end(reason: string): void {
    this.ending = reason;
    this.close();
  }
}
