import type { LEARNER_MESSAGES, Message } from '../messages.ts';
import type { Standing } from '../updates.ts';
import { requireLessons, type Actions, type Context } from './actions.ts';
import { Refusal } from './refusal.ts';

export const LEARNER_ACTIONS: Actions<keyof typeof LEARNER_MESSAGES> = {
  async report(report, { room, id, course, broadcaster }) {
    const { code, isCodeMissing, passed, total, prediction } = report;
    requireLessons([code.lesson], course);
    const [before, results] = await Promise.all([room.get('standings', id), room.get('results', id)]);
    const standing = standingAfter(report, before);
    const best = Math.max(passed, results?.[code.lesson]?.passed ?? 0);
    await Promise.all([
      room.put('code', id, isCodeMissing ? null : code),
      room.put('standings', id, standing),
      room.put('results', id, { ...results, [code.lesson]: { passed: best, total, prediction } }),
    ]);
    broadcaster.tellInstructors(room, { id, standing });
  },

  async vote(vote, { room, id, course, broadcaster }) {
    const poll = await room.field('poll');
    if (poll?.id !== vote.poll || poll.isRevealed) throw new Refusal('That poll has closed.');
    if (vote.choice >= (course.get(poll.lesson) ?? 0)) throw new Refusal('That poll has no such choice.');
    await Promise.all([
      room.put('votes', id, vote),
      room.put('answers', `${id} ${poll.lesson}`, vote.choice),
    ]);
    broadcaster.updateLearner(room, id, { ownVote: vote });
    broadcaster.recount(room, 'tally');
  },

  hand: ({ isRaised }, context) => setHand(context.id, isRaised, context),
};

export async function setHand(
  learner: string,
  isRaised: boolean,
  { room, broadcaster }: Context,
): Promise<void> {
  // A hand that is up already keeps its place.
  const handRaisedAt = isRaised ? ((await room.get('hands', learner)) ?? Date.now()) : null;
  await room.put('hands', learner, handRaisedAt);
  broadcaster.updateLearner(room, learner, { isOwnHandRaised: isRaised });
  broadcaster.tellInstructors(room, { id: learner, handRaisedAt });
  broadcaster.recount(room, 'queue');
}

function standingAfter(
  { code, isCodeMissing, passed, total, mistake }: Message<'report'>,
  before: Standing | undefined,
): Standing {
  const isStuck =
    before?.lesson === code.lesson && passed <= before.mostPassed && before.passed < before.total;
  return {
    lesson: code.lesson,
    passed,
    total,
    mistake,
    hasEdited: isCodeMissing || Object.keys(code.edits).length > 0,
    progressAt: isStuck ? before.progressAt : Date.now(),
    mostPassed: isStuck ? before.mostPassed : passed,
  };
}
