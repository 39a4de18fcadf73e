import { randomBytes } from 'node:crypto';
import { io, type Socket } from 'socket.io-client';
import { PROTOCOL_VERSION, RELAY_PATH, type Message, type Reply } from '../../src/workshop/messages.ts';
import type { Welcome } from '../../src/workshop/updates.ts';

const PATIENCE_MS = 20_000;

export function newToken(): string {
  return randomBytes(24).toString('hex');
}

export function reportWith(
  edits: Record<string, string>,
  lesson: string,
  passed: number = 0,
): Message<'report'> {
  const mistake = {
    checks: passed < 2 ? ['Both changes count'] : [],
    exceptions: [],
    notes: [],
    fault: null,
  };
  return {
    code: { lesson, edits, grails: '7' },
    isCodeMissing: false,
    prediction: null,
    passed,
    total: 2,
    mistake,
  };
}

/** Talks to a relay as a browser would, with no page. */
export class Client {
  readonly socket: Socket;

  constructor(url: string, headers: Record<string, string> = {}) {
    this.socket = io(url, {
      path: `/${RELAY_PATH}`,
      transports: ['websocket'],
      forceNew: true,
      reconnection: false,
      extraHeaders: headers,
    });
  }

  send<Value>(name: string, message: unknown = {}): Promise<Reply<Value>> {
    return this.socket.timeout(PATIENCE_MS).emitWithAck(name, message);
  }

  /** Throws the reason of a refusal. */
  async ask<Value>(name: string, message: unknown = {}): Promise<Value> {
    const reply = await this.send<Value>(name, message);
    if (!reply.ok) throw new Error(reply.reason);
    return reply.value;
  }

  hello(fields: Record<string, unknown>): Promise<Welcome> {
    return this.ask('hello', { version: PROTOCOL_VERSION, ...fields });
  }
}
