import type { Server } from 'socket.io';
import type { Role } from '../messages.ts';
import type { LearnerChange, RelayEvents, RoomView } from '../updates.ts';
import type { Room } from './room.ts';

export type RelayServer = Server<Record<string, never>, RelayEvents>;

/** What a class does reaches the others this often, however many of them act at once. */
const BATCH_MS = 400;

interface Batch {
  readonly learners: Map<string, LearnerChange>;
  readonly recounts: Set<'tally' | 'queue'>;
  readonly timer: NodeJS.Timeout;
}

/** Socket.IO's rooms, which are named channels here to keep them apart from a workshop's. */
export function channel(code: string, audience: Role | 'everyone' | { learner: string }): string {
  return `${code} ${typeof audience === 'string' ? audience : `id ${audience.learner}`}`;
}

/** Decides who hears of what, on this relay and on the others. */
export class Broadcaster {
  readonly #batches: Map<string, Batch> = new Map();

  constructor(
    private readonly io: RelayServer,
    private readonly onError: (error: unknown) => void,
  ) {}

  update({ code }: Room, { exhibit, exhibitCursor, ...forAll }: Partial<RoomView>): void {
    if (Object.keys(forAll).length > 0) this.io.to(channel(code, 'everyone')).emit('update', forAll);
    if (exhibit !== undefined || exhibitCursor !== undefined)
      this.io
        .to([channel(code, 'instructor'), channel(code, 'projector')])
        .emit('update', { exhibit, exhibitCursor });
  }

  updateLearner({ code }: Room, learner: string, changes: Partial<RoomView>): void {
    this.io.to(channel(code, { learner })).emit('update', changes);
  }

  tellInstructors(room: Room, change: LearnerChange): void {
    const { learners } = this.#batchOf(room);
    learners.set(change.id, { ...learners.get(change.id), ...change });
  }

  recount(room: Room, what: 'tally' | 'queue'): void {
    this.#batchOf(room).recounts.add(what);
  }

  rollCall(code: string, learners: string[]): void {
    this.io.to(channel(code, 'instructor')).emit('present', learners);
  }

  end(audience: string, reason: string): void {
    this.io.to(audience).emit('ended', reason);
    this.io.in(audience).disconnectSockets();
  }

  close(): void {
    for (const { timer } of this.#batches.values()) clearTimeout(timer);
  }

  #batchOf(room: Room): Batch {
    const open = this.#batches.get(room.code);
    if (open) return open;
    const timer = setTimeout(() => this.#send(room, batch).catch(this.onError), BATCH_MS).unref();
    const batch: Batch = { learners: new Map(), recounts: new Set(), timer };
    this.#batches.set(room.code, batch);
    return batch;
  }

  async #send(room: Room, { learners, recounts }: Batch): Promise<void> {
    this.#batches.delete(room.code);
    if (learners.size > 0)
      this.io.to(channel(room.code, 'instructor')).emit('learners', [...learners.values()]);
    if (recounts.has('tally')) this.update(room, { tally: await room.tally() });
    if (recounts.has('queue')) this.update(room, { queue: await room.queue() });
  }
}
