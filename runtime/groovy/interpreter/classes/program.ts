import { type Fault, Halt } from '../../../trace/fault.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Rewrite, ScriptOptions } from '../../model/groovy.ts';
import { settle, type Task } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { SourceFile } from '../../syntax/ast.ts';
import { parseCached } from '../../syntax/parse.ts';
import type { Runtime } from '../runtime.ts';
import { Script } from '../script.ts';
import { ClassBuilder } from './class-builder.ts';
import { checkAbstractMethods } from './methods.ts';
import { Names } from './names.ts';
import { scriptClassOf } from './script-class.ts';

/** Every class is named before any is resolved, and resolved before any body is compiled. */
function build(
  runtime: Runtime,
  files: readonly SourceFile[],
  withScripts: boolean,
  rewrite?: Rewrite,
): ClassBuilder[] {
  const parsed = files.map(parseCached);
  const faults: Fault[] = parsed.flatMap(({ errors }) => errors);
  if (runtime.host.hasOldSyntax) {
    for (const { what, at } of parsed.flatMap(({ newerSyntax }) => newerSyntax))
      faults.push({
        kind: 'compile',
        message: `The Groovy of this version of Grails is too old for ${what}.`,
        at,
      });
  }
  haltOn(faults);
  const trees = parsed.map(({ tree }) => tree);
  const scopes = (rewrite?.(trees) ?? trees).map((tree) => new Names(runtime, tree, faults));
  const builders = scopes.flatMap((names) => {
    const nodes = withScripts ? [scriptClassOf(names), ...names.unit.classes] : names.unit.classes;
    return nodes.flatMap((node, index) =>
      ClassBuilder.declare(node, names, null, withScripts && index === 0),
    );
  });
  for (const names of scopes) names.checkImports();
  for (const builder of builders) builder.resolveSupertypes();
  for (const builder of builders) builder.refuseCycle();
  haltOn(faults.filter(({ message }) => message.startsWith('Cyclic')));
  for (const builder of builders) builder.type.forgetAncestry();
  builders.sort((left, right) => left.type.ancestry.length - right.type.ancestry.length);
  for (const builder of builders) builder.declareFields();
  for (const builder of builders) compileWithinStack(builder);
  runtime.methods.forget();
  haltOn(faults);
  return builders;
}

/** The parser bounds nesting and chains one by one, but together they can still exhaust the stack. */
function compileWithinStack(builder: ClassBuilder): void {
  try {
    builder.compileMembers();
  } catch (error) {
    throw error instanceof RangeError
      ? Halt.limit('This code is nested too deeply.', builder.node.at)
      : error;
  }
}

function haltOn(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const mistakes = faults.filter(({ kind }) => kind !== 'unsupported');
  const shown = mistakes.length > 0 ? mistakes : faults;
  const place = ({ at }: Fault): string => `${at?.file}:${String(at?.line).padStart(8)}`;
  throw new Halt(
    shown.toSorted((left, right) => Number(place(left) > place(right)) - Number(place(left) < place(right))),
  );
}

/** Gives the classes in the order of their files. */
export function compileFiles(
  runtime: Runtime,
  files: readonly SourceFile[],
  rewrite?: Rewrite,
): GroovyClass[] {
  const built = new Set(build(runtime, files, false, rewrite).map((builder) => builder.type));
  return [...runtime.classes.added()].filter((type) => built.has(type));
}

export function* runScript(runtime: Runtime, file: SourceFile, options: ScriptOptions): Task<Value> {
  const builders = build(runtime, [file], true);
  for (const builder of builders) checkAbstractMethods(builder);
  const [type] = builders.filter((builder) => builder.isScript).map((builder) => builder.type);
  if (!type) throw new Error('A script has no class.');
  const script = new Script(type);
  script.outer = options.delegate ?? null;
  for (const [name, value] of options.variables ?? []) script.variables.putText(name, value);
  yield* settle(runtime.fields.initialize(type));
  yield* runtime.construction.fill(script, []);
  const main = builders.find((builder) => builder.type.behaviour.statics.has('main'));
  if (main && parseCached(file).tree.statements.length === 0) return yield* runtime.invoke(main.type, 'main');
  return yield* runtime.invoke(script, 'run');
}
