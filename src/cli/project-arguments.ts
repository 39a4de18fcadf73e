import fs from 'node:fs';
import path from 'node:path';
import type { GrailsVersion, Project } from '../../runtime/app/index.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
import { isZip, readGathered } from './read-project.ts';
import { printable, UsageError, type Terminal } from './terminal.ts';

export function grailsVersionOf(flag: string): GrailsVersion {
  const grails = GRAILS_VERSIONS.find((version) => version === flag);
  if (!grails) throw new UsageError(`--grails is ${GRAILS_VERSIONS.join(' or ')}.`);
  return grails;
}

export function onlyPath([given, ...others]: readonly string[], command: string): string {
  if (!given || others.length > 0) throw new UsageError(`\`${command}\` takes one folder.`);
  return given;
}

export function onlyFolder(positionals: readonly string[], command: string): string {
  const folder = onlyPath(positionals, command);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`There is no folder ${folder}.`);
  return folder;
}

/** The project in the one folder or zip that a command was given. What had to be guessed goes to the error stream. */
export function projectIn(positionals: readonly string[], command: string, terminal: Terminal): Project {
  const source = isZip(onlyPath(positionals, command))
    ? onlyPath(positionals, command)
    : onlyFolder(positionals, command);
  const { project, remarks } = readGathered(source);
  if (!Object.hasOwn(project.files, 'requests.http')) {
    const advice = fs.existsSync(path.join(source, 'app', 'requests.http'))
      ? `The lesson's project is ${path.join(source, 'app')}.`
      : 'That file lists the requests to play. `flushpoint import` writes one for the actions of an application.';
    throw new UsageError(`${source} has no requests.http. ${advice}`);
  }
  for (const remark of remarks) terminal.error(printable(`${remark}\n`));
  return project;
}
