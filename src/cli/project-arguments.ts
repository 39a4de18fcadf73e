import fs from 'node:fs';
import path from 'node:path';
import type { GrailsVersion, Project } from '../../runtime/app/index.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
import { readProject } from './read-project.ts';
import { UsageError } from './terminal.ts';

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

/** The project in the one folder that a command was given. */
export function projectIn(positionals: readonly string[], command: string): Project {
  const folder = onlyFolder(positionals, command);
  if (fs.existsSync(path.join(folder, 'requests.http'))) return readProject(folder);
  const isLesson = fs.existsSync(path.join(folder, 'app', 'requests.http'));
  const advice = isLesson
    ? `The lesson's project is ${path.join(folder, 'app')}.`
    : 'That file lists the requests to play.';
  throw new UsageError(`${folder} has no requests.http. ${advice}`);
}
