import type { Hello, Role } from '../messages.ts';
import type { Keys, Welcome } from '../updates.ts';
import { GuessBrake } from './guess-brake.ts';
import { Refusal } from './refusal.ts';
import { Room } from './room.ts';
import { isSameKey, learnerIdOf, normalCode } from './secrets.ts';
import type { Store } from './store.ts';

const MOST_LEARNERS = 2000;
export const REMOVED = 'The instructor has removed you from this room.';

/** Somebody who has been let in. */
export interface Visitor {
  readonly role: Role;
  readonly room: Room;
  /** Empty for all but a learner. */
  readonly id: string;
  /** The name of a learner who has not been here before. */
  readonly newcomer?: string;
}

/** Decides who gets into a room, and as what. */
export class Door {
  readonly brake: GuessBrake = new GuessBrake();

  constructor(private readonly store: Store) {}

  async admit(hello: Hello, address: string): Promise<Visitor> {
    const room = await Room.find(this.store, normalCode(hello.code));
    if (hello.role === 'learner') return this.#admitLearner(hello, room, address);
    const { instructor, coInstructor, projector } = room?.record.keys ?? {};
    const keys = hello.role === 'instructor' ? [instructor, coInstructor] : [projector];
    // One answer for both, so that a wrong key tells nothing about the code.
    if (!room || !keys.some((key) => key && isSameKey(hello.key, key)))
      throw new Refusal('This link is wrong, or its room has ended.');
    return { role: hello.role, room, id: '' };
  }

  async #admitLearner(
    { token, name, invitation }: Hello & { role: 'learner' },
    named: Room | undefined,
    address: string,
  ): Promise<Visitor> {
    const id = learnerIdOf(token);
    const known = await named?.get('learners', id);
    if (known?.isRemoved) throw new Refusal(REMOVED);
    if (named && known) return { role: 'learner', room: named, id };

    const isInvited = named && invitation && isSameKey(invitation, named.record.keys.invitation);
    const room = isInvited ? named : await this.brake.attempt(address, async () => named);
    if (!room) throw new Refusal('No room has that code. It may be mistyped, or the room has ended.');
    if (await room.field('isLocked')) throw new Refusal('The instructor has locked this room.');
    if ((await room.headcount()) >= MOST_LEARNERS)
      throw new Refusal(`This room is full, with ${MOST_LEARNERS} learners.`);
    await room.put('learners', id, { name, joinedAt: Date.now(), isRemoved: false });
    return { role: 'learner', room, id, newcomer: name };
  }
}

/** All of the room that a visitor may see. */
export async function welcome({ role, room, id }: Visitor): Promise<Welcome> {
  const isLearner = role === 'learner';
  const [state, tally, queue] = await Promise.all([room.state(), room.tally(), room.queue()]);
  const [vote = null, hand] = isLearner
    ? await Promise.all([room.get('votes', id), room.get('hands', id)])
    : [];
  const { coInstructor, projector, invitation } = room.record.keys;
  const keys: Record<Role, Partial<Keys>> = {
    instructor: { coInstructor, projector, invitation },
    projector: { invitation },
    learner: {},
  };
  return {
    now: Date.now(),
    code: room.code,
    expiresAt: room.record.expiresAt,
    view: {
      ...state,
      ...(isLearner && { exhibit: null, exhibitCursor: null }),
      tally,
      queue,
      ownVote: vote,
      isOwnHandRaised: hand !== undefined,
    },
    keys: keys[role],
    ownId: isLearner ? id : null,
    learners: role === 'instructor' ? await room.rows() : [],
  };
}
