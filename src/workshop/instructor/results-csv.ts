import Papa from 'papaparse';
import type { WorkshopLesson } from '../addresses.ts';
import type { LearnerResults } from '../updates.ts';

const COLUMNS = ['name', 'lesson', 'checks passed', 'checks', 'answer', 'answer is right'];
/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A row for each lesson that a learner has touched. An answer to a poll counts before a prediction made alone. */
export function resultsCsv(learners: readonly LearnerResults[], lessons: readonly WorkshopLesson[]): string {
  const data = learners.flatMap(({ name, lessons: results, votes }) => {
    const touched = lessons.filter(({ slug }) => Object.hasOwn(results, slug) || Object.hasOwn(votes, slug));
    const rows = touched.map(({ slug, choices, answer }) => {
      const { passed, total, prediction } = results[slug] ?? {};
      const choice = choices[votes[slug] ?? prediction ?? -1];
      return [name, slug, passed, total, choice, choice && (choice === answer ? 'yes' : 'no')];
    });
    return rows.length > 0 ? rows : [[name]];
  });
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields: COLUMNS, data }, { escapeFormulae: true })}\r\n`;
}
