import type { Project } from '../../runtime/app/index.ts';
import type { RunInput } from '../run/live-run.svelte.ts';
import type { Pair } from './line-up.ts';

export interface Side {
  readonly title: string;
  readonly input: RunInput;
}

/** Two runs that are worth seeing side by side. */
export interface Pairing {
  readonly title: string;
  /** Missing while there is nothing to compare with. */
  readonly sides: Pair<Side> | undefined;
}

export function pairingsOf(
  mine: RunInput,
  solved: Project | undefined,
  beforeEdit: Project | undefined,
): Pairing[] {
  const { project, grails } = mine;
  const versions: Pairing = {
    title: '7 and 2.5',
    sides: [
      { title: 'Grails 7', input: { project, grails: '7' } },
      { title: 'Grails 2.5', input: { project, grails: '2.5' } },
    ],
  };
  const solution: Pairing | undefined = solved && {
    title: 'The solution',
    sides: [
      { title: 'My code', input: { project, grails } },
      { title: 'The solution', input: { project: solved, grails } },
    ],
  };
  const edit: Pairing = {
    title: 'My last edit',
    sides: beforeEdit && [
      { title: 'Before my edit', input: { project: beforeEdit, grails } },
      { title: 'After it', input: { project, grails } },
    ],
  };
  return solution ? [versions, solution, edit] : [versions, edit];
}
