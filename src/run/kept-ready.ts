import type { Runtime } from '../../runtime/app/index.ts';

/** The page draws a result meanwhile, and should not have to share the processor. It is less than a pause in typing. */
const REST_MS = 120;
/** The browser compiles code properly only once it has run a few times. */
const REHEARSALS = 4;
/** An edit has to wait for a rehearsal that has begun. */
const LONGEST_REHEARSAL_MS = 600;

/** Uses the time between runs to make the next one quick. A run that is asked for goes first. */
export function keptReady(runtime: Pick<Runtime, 'run' | 'tidy' | 'forgetSchema'>): Pick<Runtime, 'run'> {
  let rehearsalsLeft = REHEARSALS;
  let chore: ReturnType<typeof setTimeout> | undefined;

  const run: Runtime['run'] = (project, options) => {
    clearTimeout(chore);
    const start = performance.now();
    const result = runtime.run(project, options);
    const isShort = performance.now() - start <= LONGEST_REHEARSAL_MS;

    chore = setTimeout(() => {
      if (!isShort || rehearsalsLeft === 0) return runtime.tidy();
      rehearsalsLeft--;
      runtime.forgetSchema();
      run(project, options);
    }, REST_MS);
    return result;
  };
  return { run };
}
