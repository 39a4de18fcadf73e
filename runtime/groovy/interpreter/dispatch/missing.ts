import { realGroovyHas } from '../../library/real-members.ts';
import { classOf } from '../../model/class-of.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Task } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';
import { accepts } from './overloads.ts';
import { similarMethods, similarProperties } from './suggestions.ts';

const LONGEST_VALUES = 60;

function typeOf(receiver: Value): GroovyClass {
  return receiver instanceof GroovyClass ? receiver : classOf(receiver);
}

/** Ends the run when real Groovy has the member, so that a gap of ours never passes for the learner's mistake. */
function refuseIfReal(
  runtime: Runtime,
  receiver: Value,
  name: string,
  args: readonly Value[],
  what: string,
): void {
  const type = typeOf(receiver);
  if (type.isMissing) throw runtime.unsupported(`the class ${type.name}`);
  const signatures = realGroovyHas(receiver, name);
  if (signatures.some((signature) => accepts(signature, args)))
    throw runtime.unsupported(`${what} of ${type.name}`);
}

export function* missingMethod(runtime: Runtime, receiver: Value, name: string, args: Value[]): Task<never> {
  if (receiver === null)
    throw runtime.error(types.NullPointerException, `Cannot invoke method ${name}() on null object`);
  const argumentTypes = args.map((argument) => (argument === null ? 'null' : shortName(classOf(argument))));
  refuseIfReal(runtime, receiver, name, args, `the method \`${name}(${argumentTypes.join(', ')})\``);
  const type = typeOf(receiver);
  const values: string[] = [];
  for (const argument of args) values.push(yield* runtime.text(argument));
  const message =
    `No signature of method: ${receiver === type ? 'static ' : ''}${type.name}.${name}() is applicable ` +
    `for argument types: (${argumentTypes.join(', ')}) values: [${abridge(values)}]` +
    similarMethods(runtime, type, name, args);
  const thrown = runtime.error(types.MissingMethodException, message);
  thrown.throwable.setField('method', name);
  thrown.throwable.setField('type', type);
  throw thrown;
}

export function missingProperty(runtime: Runtime, receiver: Value, name: string): never {
  for (const prefix of ['get', 'is'])
    refuseIfReal(runtime, receiver, prefix + capitalize(name), [], `the property \`${name}\``);
  refuseIfReal(runtime, receiver, `.${name}`, [], `the field \`${name}\``);
  const type = typeOf(receiver);
  const message = `No such property: ${name} for class: ${type.name}${similarProperties(runtime, type, name)}`;
  const thrown = runtime.error(types.MissingPropertyException, message);
  thrown.throwable.setField('property', name);
  thrown.throwable.setField('type', type);
  throw thrown;
}

export function readOnlyProperty(runtime: Runtime, receiver: Value, name: string): never {
  refuseIfReal(runtime, receiver, `set${capitalize(name)}`, [null], `setting the property \`${name}\``);
  const message = `Cannot set readonly property: ${name} for class: ${typeOf(receiver).name}`;
  throw runtime.error(types.ReadOnlyPropertyException, message);
}

export function missingConstructor(runtime: Runtime, type: GroovyClass, args: Value[]): never {
  const names = args
    .map((argument) => (argument === null ? 'null' : shortName(classOf(argument))))
    .join(', ');
  if (type.origin !== 'source') refuseIfReal(runtime, type, 'new', args, `the constructor \`(${names})\``);
  if (type.origin === 'source' && args.length === 1 && args[0] instanceof GroovyMap) {
    const message = `Could not find named-arg compatible constructor. Expecting one of:\n${type.name}(Map)\n${type.name}()`;
    throw runtime.error(types.GroovyRuntimeException, message);
  }
  throw runtime.error(
    types.GroovyRuntimeException,
    `Could not find matching constructor for: ${type.name}(${names})`,
  );
}

function shortName(type: GroovyClass): string {
  return [
    'java.lang',
    'java.util',
    'java.math',
    'java.io',
    'java.net',
    'groovy.lang',
    'groovy.util',
  ].includes(type.packageName)
    ? type.name.slice(type.packageName.length + 1)
    : type.name;
}

function abridge(values: readonly string[]): string {
  let text = '';
  for (const [index, value] of values.entries()) {
    if (index > 0) text += ', ';
    if (text.length > LONGEST_VALUES) return `${text}...`;
    text += value;
  }
  return text;
}
