import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Method } from '../../model/members.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';

const MOST_SUGGESTIONS = 6;
const EDIT = 10;
const CHANGE_OF_CASE = 1;
const TRANSPOSITION = 5;
const FARTHEST_METHOD = 50;
const FARTHEST_PROPERTY = 30;
const LONGEST_NAME = 80;

/** The "Possible solutions" of a MissingMethodException. */
export function similarMethods(
  runtime: Runtime,
  type: GroovyClass,
  name: string,
  args: readonly Value[],
): string {
  const ranked = methodsOf(runtime, type)
    .map((method) => ({ method, distance: editDistance(name, method.name) }))
    .filter(({ distance }) => distance <= FARTHEST_METHOD)
    .map(({ method, distance }) => {
      const surplus = Math.abs((method.parameterTypes?.length ?? args.length) - args.length);
      const parameters =
        method.parameterTypes?.map((parameter) => parameter.name).join(', ') ?? '[Ljava.lang.Object;';
      return { text: `${method.name}(${parameters})`, distance: distance + surplus };
    });
  return listed(ranked);
}

export function similarProperties(runtime: Runtime, type: GroovyClass, name: string): string {
  const names = ['class', ...type.allFields().map((field) => field.name)];
  runtime.spend(names.length * 8);
  const ranked = names.map((text) => ({ text, distance: editDistance(name, text) }));
  return listed(ranked.filter(({ distance }) => distance < FARTHEST_PROPERTY));
}

function methodsOf(runtime: Runtime, type: GroovyClass): Method[] {
  const methods = type.ancestry
    .flatMap((ancestor) => runtime.classState(ancestor).behaviours)
    .flatMap((behaviour) => [...behaviour.methods.all(), ...behaviour.statics.all()]);
  runtime.spend(methods.length * 60);
  return methods;
}

function listed(ranked: { text: string; distance: number }[]): string {
  const texts = new Set(ranked.sort((left, right) => left.distance - right.distance).map(({ text }) => text));
  return texts.size === 0 ? '' : `\nPossible solutions: ${[...texts].slice(0, MOST_SUGGESTIONS).join(', ')}`;
}

function editDistance(from: string, to: string): number {
  if (from.length > LONGEST_NAME || Math.abs(from.length - to.length) * EDIT > FARTHEST_METHOD)
    return Infinity;
  const cell = (row: number[], index: number): number => row[index] ?? Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index * EDIT);
  for (let i = 0; i < from.length; i++) {
    const row = [(i + 1) * EDIT];
    for (let j = 0; j < to.length; j++) {
      const [left, right] = [from.charAt(i), to.charAt(j)];
      const change = left === right ? 0 : left.toLowerCase() === right.toLowerCase() ? CHANGE_OF_CASE : EDIT;
      const swap =
        left === to[j - 1] && right === from[i - 1] ? cell(older, j - 1) + TRANSPOSITION : Infinity;
      row.push(Math.min(cell(row, j) + EDIT, cell(previous, j + 1) + EDIT, cell(previous, j) + change, swap));
    }
    [older, previous] = [previous, row];
  }
  return cell(previous, to.length);
}
