import { join } from 'node:path';
import type { GrailsVersion, Project, RunResult } from '../../../runtime/app/index.ts';
import { PACKAGE_ROOT } from '../../cli/own-course.ts';
import { readProject } from '../../cli/read-project.ts';
import type { LessonSource } from '../../course/read-course.ts';
import { recordLesson, recordProject, type Player } from '../../course/record.ts';
import { languageOf } from '../../editor/grammars.ts';
import type { HighlightedLine } from '../../editor/highlighted.ts';
import { highlightFile } from '../../editor/highlighter.ts';
import { GRAILS_VERSIONS } from '../../run/grails-versions.ts';
import type { Lesson } from '../../tutorial/lesson.ts';
import type { Example, LessonRecording, RecordedLesson } from '../page-data.ts';
import type { DataFiles } from './data-files.ts';

/** A lesson with all that is made of it at build time. */
export interface BuiltLesson {
  readonly lesson: Lesson;
  readonly runs: Readonly<Record<GrailsVersion, RunResult>>;
  readonly highlighted: readonly HighlightedLine[];
  readonly entry: RecordedLesson;
}

const STARTERS = join(PACKAGE_ROOT, 'src/site/starters');
const EXAMPLE = { folder: join(STARTERS, 'bank'), open: 'grails-app/services/bank/TransferService.groovy' };

export function blankProject(): Project {
  return readProject(join(STARTERS, 'blank'));
}

export function buildLesson(source: LessonSource, player: Player, data: DataFiles): BuiltLesson {
  const { lesson } = source;
  const { slug, part, title, project, open, start } = lesson;
  const highlighted = highlightAll(project);
  const runs = byVersion((grails) =>
    grails === lesson.grails ? recordLesson(player, source) : player.run(project, { grails }),
  );
  const urls = byVersion((grails) => {
    const recording: LessonRecording = { project, open, start, recorded: runs[grails], highlighted };
    return data.add(slug, recording, { isOffline: grails === lesson.grails });
  });
  return { lesson, runs, highlighted, entry: { slug, part, title, grails: lesson.grails, urls } };
}

function byVersion<Value>(valueOn: (grails: GrailsVersion) => Value): Record<GrailsVersion, Value> {
  const entries = GRAILS_VERSIONS.map((grails) => [grails, valueOn(grails)]);
  return Object.fromEntries(entries);
}

export function recordExample(player: Player): Example {
  const project = readProject(EXAMPLE.folder);
  const recorded = recordProject(player, [EXAMPLE.folder], project);
  return { project, open: EXAMPLE.open, recorded, highlighted: highlightAll(project) };
}

function highlightAll({ files }: Project): HighlightedLine[] {
  return Object.entries(files).flatMap(([path, text]) =>
    languageOf(path) === 'plaintext' ? [] : highlightFile(path, text),
  );
}
