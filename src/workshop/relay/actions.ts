import type { Message, MessageName } from '../messages.ts';
import type { Answer } from '../updates.ts';
import type { Broadcaster } from './broadcaster.ts';
import type { Visitor } from './door.ts';
import { Refusal } from './refusal.ts';

/** All that the relay knows of the course: how many choices each lesson's prediction has. */
export type Course = ReadonlyMap<string, number>;

export interface Context extends Visitor {
  readonly course: Course;
  readonly broadcaster: Broadcaster;
}

/** What each of a role's messages does. */
export type Actions<Name extends MessageName> = {
  readonly [Each in Name]: (message: Message<Each>, context: Context) => Promise<Answer<Each>>;
};

export function requireLessons(slugs: readonly (string | undefined)[], course: Course): void {
  const unknown = slugs.find((slug) => slug !== undefined && !course.has(slug));
  if (unknown !== undefined) throw new Refusal(`This course has no lesson "${unknown}".`);
}
