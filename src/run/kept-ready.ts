import type { Runtime } from '../../runtime/app/index.ts';

/** The page draws a result meanwhile, and should not have to share the processor. It is less than a pause in typing. */
const REST_MS = 120;
/** The browser compiles code properly only once it has run many times. */
export const REHEARSALS = 15;
/** One in so many rehearsals builds its tables anew, as a change of mapping does. */
const REHEARSALS_PER_SCHEMA = 4;
/** The browser's compilers catch up meanwhile. */
const BETWEEN_REHEARSALS_MS = 20;
/** An edit has to wait for a rehearsal that has begun. */
const LONGEST_REHEARSAL_MS = 600;
/** The first run of even a small project takes this much longer than its second, on a slow device. */
const COLD_START_MS = 1500;

/** Uses the time between runs to make the next one quick. A run that is asked for goes first. */
export function keptReady(runtime: Pick<Runtime, 'run' | 'tidy' | 'forgetSchema'>): Pick<Runtime, 'run'> {
  let rehearsalsLeft = REHEARSALS;
  let isCold = true;
  let chore: ReturnType<typeof setTimeout> | undefined;

  function runAndRest(restMs: number, ...input: Parameters<Runtime['run']>): ReturnType<Runtime['run']> {
    clearTimeout(chore);
    const deadline = performance.now() + LONGEST_REHEARSAL_MS + (isCold ? COLD_START_MS : 0);
    const result = runtime.run(...input);
    const isShort = performance.now() <= deadline;
    isCold = false;

    chore = setTimeout(() => {
      runtime.tidy();
      if (!isShort || rehearsalsLeft === 0) return;
      if (rehearsalsLeft % REHEARSALS_PER_SCHEMA === 0) runtime.forgetSchema();
      rehearsalsLeft--;
      runAndRest(BETWEEN_REHEARSALS_MS, ...input);
    }, restMs);
    return result;
  }
  return { run: (...input) => runAndRest(REST_MS, ...input) };
}
