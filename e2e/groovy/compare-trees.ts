// Compares our tree with Groovy's own for every application file under the given folders.
import { readFileSync } from 'node:fs';
import { parse } from '../../runtime/groovy/index.ts';
import { outlineMembers } from './outline.ts';
import { applicationFilesIn } from './programs.ts';
import { askRealGroovy } from './real-groovy.ts';

const CONTEXT = 70;

function firstDifference(ours: string, theirs: string): string {
  const index = [...ours].findIndex((character, at) => character !== theirs[at]);
  const around = (text: string): string => text.slice(Math.max(index - CONTEXT, 0), index + CONTEXT);
  return `  ours:   ${around(ours)}\n  Groovy: ${around(theirs)}`;
}

const paths = process.argv.slice(2).flatMap(applicationFilesIn);
const outlines = askRealGroovy<(string[] | null)[]>('trees', paths);
const counts = { same: 0, different: 0, 'refused by Groovy 4': 0 };
for (const [index, path] of paths.entries()) {
  const { tree, errors } = parse({ path, text: readFileSync(path, 'utf8') });
  const ours = errors[0]?.message ?? outlineMembers(tree).sort().join('\n');
  const theirs = outlines[index]?.sort().join('\n');
  counts[theirs === undefined ? 'refused by Groovy 4' : ours === theirs ? 'same' : 'different']++;
  if (theirs !== undefined && ours !== theirs) console.log(`${path}\n${firstDifference(ours, theirs)}`);
}
console.log(counts);
process.exitCode = Number(counts.different > 0);
