import * as v from 'valibot';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';

/** Each file's text by its path, where null stands for a deleted file. */
const FileChanges = v.record(v.string(), v.nullable(v.string()));
export type FileChanges = v.InferOutput<typeof FileChanges>;

/** What a learner has done on one page, as it is stored. A change that older records do not fit needs a new version. */
export const Work = v.object({
  version: v.literal(1),
  /** Only the files that differ from the page's own. */
  edits: FileChanges,
  /** The edition of the page's project on which the edits began. */
  edition: v.optional(v.string()),
  /** In milliseconds since 1970. */
  changedAt: v.optional(v.number()),
  /** Absent until the learner chooses one. */
  grails: v.optional(v.picklist(GRAILS_VERSIONS)),
  /** Null until it is answered or skipped; the choice is null when it was skipped. */
  prediction: v.nullable(v.object({ choice: v.nullable(v.string()) })),
  hintsShown: v.pipe(v.number(), v.integer(), v.minValue(0)),
  passed: v.boolean(),
  /** For each Reset and the like, the latest last: the files that it replaced, or else all edits as they were. */
  undo: v.array(v.object({ action: v.string(), files: FileChanges, areAllEdits: v.optional(v.boolean()) })),
});
export type Work = v.InferOutput<typeof Work>;

export const NO_WORK: Work = {
  version: 1,
  edits: {},
  prediction: null,
  hintsShown: 0,
  passed: false,
  undo: [],
};

const StoredWork = v.pipe(v.string(), v.parseJson(), Work);

/** Undefined when the text is damaged, or of a version that this page does not know. */
export function parseWork(text: string): Work | undefined {
  const result = v.safeParse(StoredWork, text);
  return result.success ? result.output : undefined;
}

export function hasEdits({ edits }: Work): boolean {
  return Object.keys(edits).length > 0;
}

/** Progress never goes back when two records of it meet. */
export function furthestProgress(one: Work, other: Work): Pick<Work, 'prediction' | 'hintsShown' | 'passed'> {
  return {
    prediction: one.prediction ?? other.prediction,
    hintsShown: Math.max(one.hintsShown, other.hintsShown),
    passed: one.passed || other.passed,
  };
}

export function workKey(page: string): string {
  return `flushpoint:work:${page}`;
}
