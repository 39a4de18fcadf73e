import * as v from 'valibot';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
import type { Lesson } from '../tutorial/lesson.ts';
import { isSelector } from '../tutorial/selector.ts';
import { LessonError } from './lesson-error.ts';
import { MarkdownReader, type StepLink } from './markdown.ts';
import { YamlBlock } from './yaml-block.ts';

const Text = v.pipe(
  v.string('must be text; put a number or a boolean in quotes'),
  v.nonEmpty('must not be empty'),
);

const FrontMatter = v.strictObject({
  format: v.literal(1, 'only format 1 is known'),
  title: Text,
  summary: Text,
  grails: v.optional(
    v.pipe(
      v.union([v.string(), v.number()]),
      v.transform(String),
      v.picklist(GRAILS_VERSIONS, `must be ${GRAILS_VERSIONS.join(' or ')}`),
    ),
    '7',
  ),
  search: v.optional(v.array(Text), []),
  terms: v.optional(v.record(v.string(), Text), {}),
  open: Text,
  start: Text,
  prediction: v.pipe(
    v.strictObject({
      question: Text,
      choices: v.pipe(
        v.array(Text),
        v.minLength(2, 'needs at least two choices'),
        v.check((choices) => new Set(choices).size === choices.length, 'has the same choice twice'),
      ),
      answer: Text,
    }),
    v.forward(
      v.check(({ choices, answer }) => choices.includes(answer), 'must be one of the choices'),
      ['answer'],
    ),
  ),
  hints: v.pipe(v.array(Text), v.minLength(1, 'needs at least one hint')),
});

export interface LessonFile {
  readonly text: Omit<Lesson, 'slug' | 'part' | 'project' | 'solution' | 'checks'>;
  /** Every selector in the file, `start` included. */
  readonly stepLinks: readonly StepLink[];
}

/** Reads a lesson.md. `projectPaths` are the files among which `open` chooses. */
export function parseLessonFile(source: string, file: string, projectPaths: readonly string[]): LessonFile {
  const lines = source.split(/\r?\n/);
  if (lines[0] !== '---')
    throw new LessonError(file, 1, 'a lesson starts with front matter, after a line `---`');

  const findLine = (text: string, from: number): number => {
    const found = lines.findIndex((line, position) => position > from && line.trimEnd() === text);
    if (found < 0) throw new LessonError(file, from + 1, `expected a line \`${text}\` after this one`);
    return found;
  };
  const bodyStart = findLine('---', 0);
  const explanationStart = findLine('## What happened', bodyStart);
  const taskStart = findLine('## Repair it', explanationStart);

  const yaml = new YamlBlock(lines.slice(1, bodyStart).join('\n'), file, 2);
  const { open, start, prediction, hints, ...plain } = yaml.read(FrontMatter);

  const [openPath, ...otherMatches] = projectPaths.filter((path) => `/${path}`.endsWith(`/${open}`));
  if (openPath === undefined || otherMatches.length > 0) {
    throw new LessonError(file, yaml.lineOf(['open']), `\`open\` must name exactly one file of app/`);
  }

  const reader = new MarkdownReader(file);
  const section = (heading: number, end?: number): Lesson['task'] =>
    reader.blocks(lines.slice(heading + 1, end).join('\n'), heading + 2);
  const text = {
    ...plain,
    open: openPath,
    start,
    prediction: {
      ...prediction,
      question: reader.inline(prediction.question, yaml.lineOf(['prediction', 'question'])),
    },
    hints: hints.map((hint, position) => reader.inline(hint, yaml.lineOf(['hints', position]))),
    situation: section(bodyStart, explanationStart),
    explanation: section(explanationStart, taskStart),
    task: section(taskStart),
  };

  const stepLinks = [{ selector: start, line: yaml.lineOf(['start']) }, ...reader.stepLinks];
  const malformed = stepLinks.find(({ selector }) => !isSelector(selector));
  if (malformed) {
    const message = `\`${malformed.selector}\` is not an event kind followed by field=value pairs`;
    throw new LessonError(file, malformed.line, message);
  }
  return { text, stepLinks };
}
