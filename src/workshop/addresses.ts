import type { LessonEntry } from '../tutorial/lesson.ts';
import type { Role } from './messages.ts';

/** From the site's root. They lie as deep as a lesson's page, so that its data serves them unchanged. */
export const PAGE_PATHS: Record<Role, string> = {
  learner: 'workshop/join/',
  instructor: 'workshop/teach/',
  projector: 'workshop/projector/',
};

/** What learners type. */
export const SHORT_JOIN_PATH = 'join';

export interface WorkshopLesson extends Pick<LessonEntry, 'slug' | 'part' | 'title'> {
  readonly choices: readonly string[];
  readonly answer: string;
}

export interface WorkshopData {
  readonly root: string;
  readonly role: Role;
  readonly lessons: readonly WorkshopLesson[];
  /** The site's root as other machines reach it, if they can. */
  readonly publicUrl: string | null;
}

/** The secret stands in the fragment, which reaches no server's log and no other site. */
export function linkFor(role: Role, site: string, code: string, key: string): string {
  return `${site}${PAGE_PATHS[role]}#${code}.${key}`;
}

export function readFragment(fragment: string): { code: string; key: string } {
  const [code = '', key = ''] = fragment.replace(/^#/, '').split('.');
  return { code, key };
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/.test(host);
}
