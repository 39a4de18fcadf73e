// Records what real Groovy prints for the given programs, or for all of them.
import { writeFileSync } from 'node:fs';
import { allPrograms, loadProgram } from './programs.ts';
import { askRealGroovy } from './real-groovy.ts';

const paths = process.argv.slice(2);
const programs = paths.length > 0 ? paths.map(loadProgram) : allPrograms();
const outputs = askRealGroovy<string[]>('run', programs);
for (const [index, { recording }] of programs.entries()) writeFileSync(recording, outputs[index] ?? '');
console.log(`Recorded ${programs.length} programs.`);
