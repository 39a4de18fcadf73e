import type { INSTRUCTOR_MESSAGES } from '../messages.ts';
import type { RoomState } from '../updates.ts';
import { requireLessons, type Actions, type Context } from './actions.ts';
import { channel } from './broadcaster.ts';
import { REMOVED } from './door.ts';
import { setHand } from './learner-actions.ts';
import { Refusal } from './refusal.ts';
import { newKey } from './secrets.ts';

export const INSTRUCTOR_ACTIONS: Actions<keyof typeof INSTRUCTOR_MESSAGES> = {
  set(changes, context) {
    requireLessons(
      [...(changes.lessons ?? []), changes.stage?.lesson, changes.exhibit?.lesson],
      context.course,
    );
    return change(changes, context);
  },

  'open-poll'({ lesson }, context) {
    requireLessons([lesson], context.course);
    return change({ poll: { id: newKey(), lesson, isRevealed: false } }, context);
  },

  async 'reveal-poll'(_, context) {
    const { room, broadcaster } = context;
    const poll = await room.field('poll');
    if (!poll) throw new Refusal('No poll is open.');
    await change({ poll: { ...poll, isRevealed: true } }, context);
    broadcaster.update(room, { tally: await room.tally() });
    for (const [id, vote] of await room.all('votes')) broadcaster.tellInstructors(room, { id, vote });
  },

  'close-poll': (_, context) => change({ poll: null }, context),

  timer: ({ seconds }, context) =>
    change({ timerEndsAt: seconds === null ? null : Date.now() + 1000 * seconds }, context),

  announce: ({ text }, context) =>
    change({ announcement: text === '' ? null : { text, at: Date.now() } }, context),

  'lower-hand': ({ learner }, context) => setHand(learner, false, context),

  async remove({ learner }, { room, broadcaster }) {
    const record = await room.get('learners', learner);
    if (!record) throw new Refusal('This room has no such learner.');
    // The record stays, so that the token is refused.
    await room.put('learners', learner, { ...record, name: '', isRemoved: true });
    broadcaster.end(channel(room.code, { learner }), REMOVED);
    for (const table of ['code', 'standings', 'results', 'hands', 'votes'] as const)
      await room.put(table, learner, null);
    broadcaster.tellInstructors(room, { id: learner, isRemoved: true });
    broadcaster.recount(room, 'queue');
    broadcaster.recount(room, 'tally');
  },

  async 'get-code'({ learner }, { room }) {
    const code = await room.get('code', learner);
    if (!code)
      throw new Refusal(
        'They have sent no code: they have opened no lesson, or their changes are too large.',
      );
    return code;
  },

  'get-results': (_, { room, course }) => room.results([...course.keys()]),

  async 'delete-room'(_, { room, broadcaster }) {
    await room.delete();
    broadcaster.end(channel(room.code, 'everyone'), 'The instructor has deleted this room.');
  },
};

async function change(changes: Partial<RoomState>, { room, broadcaster }: Context): Promise<void> {
  await room.change(changes);
  broadcaster.update(room, changes);
}
