import { shapesOf } from '../../library/objects/adapters.ts';
import { Logger } from '../../library/system/logging.ts';
import { listOf } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { canInherit } from '../../model/inheritance.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import type { DeclaredMethod, Field, Method } from '../../model/members.ts';
import { nativeMethods } from '../../model/native-method.ts';
import type { NativeFunction } from '../../model/signature.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { ClassBuilder } from '../classes/class-builder.ts';
import { syntheticField } from '../classes/properties.ts';
import { compileExpression } from '../code/expressions.ts';
import type { Executor } from '../code/frame.ts';
import { Routine } from '../code/routine.ts';
import { Scope } from '../code/scope.ts';
import type { Options } from './options.ts';

export function addLogger({ type, context: { runtime } }: ClassBuilder, options: Options): void {
  const name = options.text('value') ?? 'log';
  syntheticField(type, name, types.Object, {
    isStatic: true,
    modifiers: new Set(['private', 'static', 'final']),
  });
  runtime.classState(type).staticFields.set(name, new Logger(options.text('category') ?? type.name));
}

export function makeLazy({ type, context }: ClassBuilder, field: Field): void {
  const { runtime } = context;
  const { initializer, isStatic } = field;
  const scope = new Scope(context, 'method', `get${capitalize(field.name)}`, isStatic);
  const body = (): Executor =>
    initializer ? compileExpression(initializer, scope) : () => runtime.construct(field.type);
  const compute = new Routine(scope, [], body, field.at ?? { file: '', line: 1, column: 1 });
  const get: NativeFunction = (self) =>
    andThen(
      runtime.fields.read(self, field),
      (known) => known ?? andThen(compute.run(self, []), (value) => runtime.fields.write(self, field, value)),
    );
  for (const method of nativeMethods({ [`${scope.name}()`]: get }))
    (isStatic ? type.behaviour.statics : type.behaviour.methods).override(method);
}

/** The class answers with the field's object for whatever it does not declare itself. */
export function delegateTo(
  { type, context: { runtime } }: ClassBuilder,
  field: Field,
  options: Options,
): void {
  const [includes, excludes] = [options.names('includes'), options.names('excludes')];
  const owners = field.type.ancestry.filter((ancestor) => ancestor !== types.Object);
  const names = new Set(
    owners.flatMap((owner) => [
      ...owner.abstractMethodNames,
      ...owner.behaviour.methods.all().map((method) => method.name),
    ]),
  );
  for (const name of names) {
    if (
      (includes && !includes.includes(name)) ||
      excludes?.includes(name) ||
      ['toString', 'equals', 'hashCode'].includes(name)
    )
      continue;
    const run: Method['run'] = (self, args) =>
      andThen(runtime.fields.read(self, field), (target) => runtime.dispatch(target, name, args));
    for (const { parameterTypes, isVariadic } of shapesOf(field.type, name)) {
      type.behaviour.methods.add({ name, parameterTypes, isVariadic, run });
    }
  }
  if (!options.flag('interfaces', true)) return;
  for (const owner of owners)
    if (owner.kind === 'interface' && canInherit(owner)) runtime.addInterface(type, owner);
}

export function memoizeMethod({ context: { runtime } }: ClassBuilder, method: DeclaredMethod): void {
  const caches = new Map<Value, GroovyMap>();
  runtime.around(method, function* (self, args, proceed) {
    const cache = caches.get(self) ?? new GroovyMap();
    caches.set(self, cache);
    const known = yield* settle(cache.get(listOf(args), runtime));
    if (known !== undefined) return known;
    const result = yield* proceed();
    yield* settle(cache.put(listOf(args), result, runtime));
    return result;
  });
}

/** `@Synchronized` locks the field that it names, or else a private lock of the class's own. */
export function synchronizeMethod({ context: { runtime } }: ClassBuilder, method: DeclaredMethod): void {
  const annotation = method.annotations.find(({ type }) => type.simpleName === 'Synchronized');
  runtime.around(method, function* (self, _, proceed): Task<Value> {
    const name = annotation && (yield* runtime.annotationValue(annotation, 'value'));
    const field = name ? runtime.fields.require(self, yield* runtime.text(name)) : undefined;
    const monitor = field
      ? yield* settle(runtime.fields.read(self, field))
      : privateLockOf(self, method.owner);
    return yield* runtime.host.synchronize?.(monitor, proceed) ?? proceed();
  });
}

const privateLocks = new WeakMap<object, Map<GroovyClass, Instance>>();

function privateLockOf(self: Value, owner: GroovyClass): Instance {
  const holder = self instanceof Instance ? self : owner;
  const locks = privateLocks.get(holder) ?? new Map<GroovyClass, Instance>();
  const lock = locks.get(owner) ?? new Instance(owner);
  privateLocks.set(holder, locks.set(owner, lock));
  return lock;
}
