import type { VariableImage } from '../../runtime/trace/variables.ts';
import { describeReference, type Reference } from '../editor/hover.ts';
import { lineMap } from '../editor/line-map.ts';
import type { Workbench } from './workbench.svelte.ts';

/** Finding a step's variables takes a run, so each step is asked for once. */
const known = new WeakMap<object, readonly VariableImage[]>();

/** What a reference in the open file holds at the current step. */
export async function valueAtStep(
  { line, names }: Reference,
  bench: Workbench,
): Promise<string[] | undefined> {
  const { pictured, playhead, files, live } = bench;
  const { moment } = playhead;
  const path = files.openPath;
  const lineThen = lineMap(files.openText, pictured.project.files[path] ?? '')(line);
  if (playhead.isVeiled || lineThen === undefined || live.engine.status !== 'ready') return undefined;

  const variables =
    known.get(moment.event) ?? (await bench.runAside({ variablesAt: moment.event.id })).variables ?? [];
  known.set(moment.event, variables);
  const ofFile = variables.filter(({ scope }) => scope.file === path);
  return describeReference({ line: lineThen, names }, ofFile, moment);
}
