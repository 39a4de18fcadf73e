import type { GrailsVersion } from '../../runtime/app/index.ts';
import { ProjectError } from '../project/project-error.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';

export const VIEWS = ['code', 'pictures', 'timeline', 'output'] as const;
export type View = (typeof VIEWS)[number];
export const USUAL_VIEWS: readonly View[] = ['code', 'pictures'];

/** The attributes of `<flush-point>`, which reach its frame as the query. */
export interface EmbedOptions {
  readonly lesson: string | undefined;
  /** Ends of paths. Empty for every file. */
  readonly files: readonly string[];
  readonly views: readonly View[];
  /** A number as the counter shows it, or a selector. */
  readonly step: string | undefined;
  readonly grails: GrailsVersion | undefined;
  readonly theme: 'light' | 'dark' | 'auto';
  readonly isReadOnly: boolean;
}

export function readOptions(query: URLSearchParams): EmbedOptions {
  const given = (name: string): string | undefined => query.get(name)?.trim() || undefined;
  const choice = <Choice extends string>(name: string, value: string, choices: readonly Choice[]): Choice => {
    const found = choices.find((each) => each === value.toLowerCase());
    if (found === undefined)
      throw new ProjectError(`\`${name}\` takes ${choices.join(', ')}, and not “${value}”.`);
    return found;
  };
  const grails = given('grails');
  const files = given('files') ?? '';

  choice('version', given('version') ?? '1', ['1']);
  return {
    lesson: given('lesson'),
    // Commas allow for spaces in a name.
    files: files.split(files.includes(',') ? /\s*,\s*/ : /\s+/).filter(Boolean),
    views:
      given('views')
        ?.split(/[\s,]+/)
        .filter(Boolean)
        .map((view) => choice('views', view, VIEWS)) ?? USUAL_VIEWS,
    step: given('step'),
    grails: grails === undefined ? undefined : choice('grails', grails, GRAILS_VERSIONS),
    theme: choice('theme', given('theme') ?? 'auto', ['light', 'dark', 'auto']),
    isReadOnly: query.has('readonly') && given('readonly') !== 'false',
  };
}

/** The paths that `files` names, in its order. A Groovy file may go without its extension. */
export function pathsNamed(names: readonly string[], paths: readonly string[]): string[] {
  const found = names.flatMap((name) => {
    const matches = paths.filter((path) =>
      [name, `${name}.groovy`].some((end) => `/${path}`.endsWith(`/${end}`)),
    );
    if (matches.length === 0)
      throw new ProjectError(`\`files\` names “${name}”, and the project has no such file.`);
    return matches;
  });
  return [...new Set(found)];
}
