import { expect, test } from 'vitest';
import { parseLessonFile } from './lesson-file.ts';

const PATHS = ['grails-app/services/ShopService.groovy', 'grails-app/services/WorkshopService.groovy'];
const LESSON = `---
format: 1
title: Saved without save
summary: One sentence.
open: ShopService.groovy
start: statement verb=update
prediction:
  question: What is \`price\` afterwards?
  choices: ['20.00', '18.00']
  answer: '18.00'
hints: [A nudge, 'See [this](<step:load>)']
---
The <b>situation</b>.

## What happened
At the end,
[the change](<step:change property=price>) is written.

## Repair it
- Leave the row alone.
`;

const parse = (source) => parseLessonFile(source, 'lesson.md', PATHS);

test('a lesson is read into its parts, with HTML left as text', () => {
  expect(parse(LESSON).text).toMatchObject({
    open: PATHS[0],
    prediction: { question: ['What is ', { tag: 'code', children: ['price'] }, ' afterwards?'] },
    situation: [{ tag: 'p', children: ['The <b>situation</b>.'] }],
    task: [{ tag: 'ul', children: [{ tag: 'li', children: ['Leave the row alone.'] }] }],
  });
});

test('every selector is listed with its line', () => {
  expect(parse(LESSON).stepLinks).toEqual([
    { selector: 'statement verb=update', line: 6 },
    { selector: 'load', line: 11 },
    { selector: 'change property=price', line: 17 },
  ]);
});

test('a lesson may open on 2.5, and link to a step on 7', () => {
  const { text, stepLinks } = parse(
    LESSON.replace('open:', 'grails: 2.5\nopen:').replace('step:change', 'grails:7 change'),
  );
  expect(text.grails).toBe('2.5');
  expect(stepLinks.at(-1)).toEqual({ selector: 'change property=price', line: 18, grails: '7' });
});

test('Windows line ends make no difference', () => {
  expect(parse(LESSON.replaceAll('\n', '\r\n'))).toEqual(parse(LESSON));
});

test.each([
  ['---\nformat', 'format', 'lesson.md:1: a lesson starts with front matter'],
  ['format: 1', 'format: 2', 'lesson.md:2: `format`: only format 1 is known'],
  ['title: Saved without save\n', '', 'lesson.md:2: `title` is missing'],
  ['summary:', 'level: 3\nsummary:', 'lesson.md:4: `level` is not a known key'],
  ['summary: One', 'summary: One: more', 'lesson.md:4: Nested mappings'],
  ['open: ShopService', 'open: Service', 'lesson.md:5: `open` must name exactly one file'],
  ['verb=update', 'update', 'lesson.md:6: `statement update` is not an event kind followed by'],
  ["['20.00',", '[20.00,', 'lesson.md:9: `prediction.choices.0`: must be text'],
  ["answer: '18.00'", "answer: '19.00'", 'lesson.md:10: `prediction.answer`: must be one of the choices'],
  ['At the end,', '![a picture](x.png)', "lesson.md:16: Markdown's image is not supported"],
  ['open:', 'grails: 3\nopen:', 'lesson.md:5: `grails`: must be 7 or 2.5'],
  ['step:change', 'grails:3 change', 'lesson.md:17: `grails:` takes 7 or 2.5'],
  ['## Repair it', '## Mend it', 'lesson.md:15: expected a line `## Repair it`'],
])('with %j as %j, the error is %j', (good, bad, message) => {
  expect(() => parse(LESSON.replace(good, bad))).toThrow(message);
});

test.each(['javascript:alert(1)', '<java&#9;script:alert(1)>', 'data:text/html,x', 'stpe:load'])(
  'a link to %s is refused at its line',
  (href) =>
    expect(() => parse(LESSON.replace('the row', `[the row](${href})`))).toThrow('lesson.md:20: a link is'),
);
