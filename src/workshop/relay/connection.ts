import type { Socket } from 'socket.io';
import * as v from 'valibot';
import { Hello, INSTRUCTOR_MESSAGES, LEARNER_MESSAGES, type Reply, type Role } from '../messages.ts';
import type { Welcome } from '../updates.ts';
import type { Context, Course } from './actions.ts';
import { Allowance } from './allowance.ts';
import { channel, type Broadcaster } from './broadcaster.ts';
import { REMOVED, welcome, type Door, type Visitor } from './door.ts';
import { INSTRUCTOR_ACTIONS } from './instructor-actions.ts';
import { LEARNER_ACTIONS } from './learner-actions.ts';
import { Refusal } from './refusal.ts';

const USUAL_RATE = { burst: 20, perSecond: 4 };
/** An instructor may hold an arrow key down. */
const INSTRUCTOR_RATE = { burst: 200, perSecond: 50 };
const HELLO_PATIENCE_MS = 30_000;
const MOST_WAITING = 200;

interface Powers {
  readonly schemas: Readonly<Record<string, v.GenericSchema>>;
  readonly actions: Readonly<Record<string, (message: never, context: Context) => Promise<unknown>>>;
}

const POWERS: Record<Role, Powers> = {
  learner: { schemas: LEARNER_MESSAGES, actions: LEARNER_ACTIONS },
  instructor: { schemas: INSTRUCTOR_MESSAGES, actions: INSTRUCTOR_ACTIONS },
  projector: { schemas: {}, actions: {} },
};

export interface Services {
  readonly door: Door;
  readonly course: Course;
  readonly broadcaster: Broadcaster;
  readonly onError: (error: unknown) => void;
}

/** One browser. Its messages are checked, and then carried out in the order in which they came. */
export class Connection {
  visitor: Visitor | null = null;
  #allowance: Allowance = new Allowance(USUAL_RATE);
  #last: Promise<unknown> = Promise.resolve();
  #waiting: number = 0;

  constructor(
    private readonly socket: Socket,
    private readonly address: string,
    private readonly services: Services,
  ) {
    const patience = setTimeout(() => this.visitor ?? socket.disconnect(true), HELLO_PATIENCE_MS);
    socket.on('disconnect', () => clearTimeout(patience));
    socket.onAny((name: unknown, ...rest: unknown[]) => {
      const acknowledge = rest.at(-1);
      void this.#reply(String(name), rest[0]).then(
        (reply) => typeof acknowledge === 'function' && acknowledge(reply),
      );
    });
  }

  async #reply(name: string, message: unknown): Promise<Reply<unknown>> {
    if (this.#waiting >= MOST_WAITING || !this.#allowance.take())
      return { ok: false, reason: 'Too many messages came at once. Wait a moment.', canRetry: true };
    const result = this.#last.then(() =>
      name === 'hello' ? this.#greet(message) : this.#act(name, message),
    );
    this.#last = result.catch(() => undefined);
    this.#waiting++;
    try {
      return { ok: true, value: await result };
    } catch (error) {
      if (error instanceof Refusal) return { ok: false, reason: error.message, canRetry: error.canRetry };
      this.services.onError(error);
      return { ok: false, reason: 'The relay could not save that. Its terminal says why.', canRetry: true };
    } finally {
      this.#waiting--;
    }
  }

  async #greet(message: unknown): Promise<Welcome> {
    if (this.visitor) throw new Refusal('This connection is in a room already.');
    const visitor = await this.services.door.admit(parse(Hello, message), this.address);
    const { role, room, id, newcomer } = visitor;
    if (newcomer !== undefined) this.services.broadcaster.tellInstructors(room, { id, name: newcomer });
    if (role === 'instructor') this.#allowance = new Allowance(INSTRUCTOR_RATE);
    this.visitor = visitor;
    // It listens before the state is read, so that no change falls between the two.
    if (this.socket.connected)
      await this.socket.join([
        channel(room.code, 'everyone'),
        channel(room.code, role === 'learner' ? { learner: id } : role),
      ]);
    return welcome(visitor);
  }

  async #act(name: string, message: unknown): Promise<unknown> {
    if (!this.visitor) throw new Refusal('Join a room first.', true);
    const { role, room, id } = this.visitor;
    const { schemas, actions } = POWERS[role];
    const [schema, action] = Object.hasOwn(schemas, name) ? [schemas[name], actions[name]] : [];
    if (!schema || !action) throw new Refusal(`The ${role} cannot send "${name.slice(0, 40)}".`);
    const parsed = parse(schema, message);
    if (role === 'learner' && (await room.get('learners', id))?.isRemoved) throw new Refusal(REMOVED);
    return action(parsed as never, { ...this.services, ...this.visitor });
  }
}

function parse<Output>(schema: v.GenericSchema<unknown, Output>, message: unknown): Output {
  const result = v.safeParse(schema, message, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue)?.slice(0, 80);
  throw new Refusal(`${issue.message.slice(0, 200)}${place ? ` (${place})` : ''}.`);
}
