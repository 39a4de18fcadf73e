import { ProjectError } from './project-error.ts';

/** A path from outside, with forward slashes and composed accents. One that would leave its folder is refused. */
export function cleanPath(given: string): string {
  const parts = given.normalize('NFC').split(/[\\/]/);
  if (parts[0] === '' || /^[a-z]:/i.test(given) || parts.includes('..'))
    throw new ProjectError(`The path “${given}” leads out of the project’s folder.`);
  if (/\p{Cc}/u.test(given))
    throw new ProjectError(`The path ${JSON.stringify(given)} holds a control character.`);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}
