import { furthestProgress, type FileChanges, type Work } from './work.ts';

/** Joins what two tabs have made of the same work. Where both changed a file, mine stays and theirs can be had by undo. */
export function mergeTabs(base: Work, mine: Work, theirs: Work): { work: Work; hasClashed: boolean } {
  const edits: FileChanges = {};
  const overwritten: FileChanges = {};
  for (const path of Object.keys({ ...mine.edits, ...theirs.edits })) {
    const [before, own, other] = [base.edits[path], mine.edits[path], theirs.edits[path]];
    const text = own === before ? other : own;
    if (text !== undefined) edits[path] = text;
    if (other !== undefined && other !== before && other !== text) overwritten[path] = other;
  }

  const hasClashed = Object.keys(overwritten).length > 0;
  const undo = [...theirs.undo, ...mine.undo.filter((entry) => !base.undo.includes(entry))];
  if (hasClashed) undo.push({ action: 'overwrite', files: overwritten });
  return { work: { ...mine, ...furthestProgress(mine, theirs), edits, undo }, hasClashed };
}
