import { expect, test } from 'vitest';
import { resultsCsv } from './results-csv.ts';

const LESSONS = [{ slug: 'one', part: 'Part', title: 'One', choices: ['20.00', '18.00'], answer: '18.00' }];

test('a name stays text, and a poll counts before a prediction', () => {
  const worked = { lessons: { one: { passed: 1, total: 2, prediction: 0 } }, votes: { one: 1 } };
  const idle = ['+1', '-1', '@x', 'Zoë "Z", Jr'].map((name) => ({ name, lessons: {}, votes: {} }));
  expect(resultsCsv([{ name: '=1+1', ...worked }, ...idle], LESSONS).split('\r\n')).toEqual([
    '\uFEFFname,lesson,checks passed,checks,answer,answer is right',
    `"'=1+1",one,1,2,18.00,yes`,
    `"'+1",,,,,`,
    `"'-1",,,,,`,
    `"'@x",,,,,`,
    '"Zoë ""Z"", Jr",,,,,',
    '',
  ]);
});
