import { GroovyList, GroovySet, listOf } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Instance } from '../../model/instance.ts';
import { GroovyMap, mapOf } from '../../model/map.ts';
import type { Field, Method } from '../../model/members.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { ClassBuilder } from '../classes/class-builder.ts';
import { startObject } from '../classes/constructors.ts';
import { missingProperty } from '../dispatch/missing.ts';
import { generate, type Options } from './options.ts';

function addConstructor(type: GroovyClass, parameterTypes: GroovyClass[], run: Method['run']): void {
  const isSame = (other: Method): boolean =>
    other.parameterTypes?.length === parameterTypes.length &&
    other.parameterTypes.every((parameter, index) => parameter === parameterTypes[index]);
  if (!type.constructors.some(isSame))
    type.constructors.push({ name: 'new', parameterTypes, isVariadic: false, run });
}

function* initialize(
  { type, context: { runtime } }: ClassBuilder,
  self: Value,
  values: [Field, Value][],
  isImmutable: boolean,
): Task<null> {
  yield* startObject(runtime, type, self, []);
  for (const [field, value] of values) {
    const isContainer =
      value instanceof GroovyList || value instanceof GroovySet || value instanceof GroovyMap;
    yield* settle(
      runtime.fields.write(
        self,
        field,
        isImmutable && isContainer ? yield* runtime.invoke(value, 'asImmutable') : value,
      ),
    );
  }
  return null;
}

export function addTupleConstructor(builder: ClassBuilder, options: Options, isImmutable = false): void {
  const { type } = builder;
  if (builder.members('constructor').length > 0 && !options.flag('force') && builder.node.form !== 'record')
    return;
  const fields = options
    .fieldsOf(type)
    .sort((left, right) => left.owner.ancestry.length - right.owner.ancestry.length);
  const hasDefaults = options.flag('defaults', !isImmutable);
  if (builder.members('constructor').length === 0) type.constructors.length = 0;
  for (let count = hasDefaults ? 0 : fields.length; count <= fields.length; count++) {
    const taken = fields.slice(0, count);
    addConstructor(
      type,
      taken.map((field) => field.type),
      (self, args) =>
        initialize(
          builder,
          self,
          taken.map((field, index) => [field, args[index] ?? null]),
          isImmutable,
        ),
    );
  }
  // Otherwise a first property of type Object would swallow the named arguments.
  if (hasDefaults && fields[0]?.type === types.Object) addMapConstructor(builder, options);
}

export function addMapConstructor(builder: ClassBuilder, _: Options, isImmutable = false): void {
  const { type, context } = builder;
  addConstructor(type, [types.Map], (self, [map]) => {
    const values = (map instanceof GroovyMap ? map.entries() : []).map(({ key, value }): [Field, Value] => [
      type.findField(String(key)) ?? missingProperty(context.runtime, self, String(key)),
      value,
    ]);
    return initialize(builder, self, values, isImmutable);
  });
}

export function addImmutability(builder: ClassBuilder, options: Options): void {
  const { type, context, node } = builder;
  const isRecord = node.form === 'record';
  addTupleConstructor(builder, options, !isRecord);
  addMapConstructor(builder, options, !isRecord);
  if (!isRecord) addConstructor(type, [], (self) => initialize(builder, self, [], true));
  const fields = options.fieldsOf(type);
  for (const field of isRecord ? fields : [])
    generate(type, { [`${field.name}()`]: (self) => context.runtime.fields.read(self, field) });
  const toMap = (self: Instance): GroovyMap =>
    mapOf(fields.map(({ name, key }) => [name, self.getField(key)]));
  if (isRecord)
    generate(type, {
      'toMap()': toMap,
      'toList()': (self) => listOf(fields.map(({ key }) => self.getField(key))),
      'size()': () => fields.length,
      'getAt(int)': (self, [index]) => self.getField(fields[Number(index)]?.key ?? ''),
    });
  if (!options.flag('copyWith')) return;
  generate(type, {
    'copyWith(Map)': (self, changes, groovy) =>
      andThen(groovy.invoke(toMap(self), 'plus', changes), (values) => groovy.construct(type, [values])),
  });
}

export function inheritConstructors({ type, context: { runtime } }: ClassBuilder): void {
  const run: Method['run'] = (self, args) => startObject(runtime, type, self, args);
  type.constructors.push({ name: 'new', parameterTypes: null, isVariadic: false, run });
}

export function addSingleton({ type, context: { runtime } }: ClassBuilder, options: Options): void {
  const constructors = type.constructors.splice(0);
  let instance: Value = null;
  let isCreating = false;
  for (const constructor of constructors) {
    const run: Method['run'] = (self, args, groovy) => {
      if (isCreating) return constructor.run(self, args, groovy);
      throw groovy.error(
        types.RuntimeException,
        `Can't instantiate singleton ${type.name}. Use ${type.name}.instance`,
      );
    };
    type.constructors.push({ ...constructor, run });
  }
  function* getInstance(): Task<Value> {
    isCreating = true;
    instance ??= yield* runtime.construct(type);
    isCreating = false;
    return instance;
  }
  generate(
    type,
    { [`get${capitalize(options.text('property') ?? 'instance')}()`]: getInstance },
    type.behaviour.statics,
  );
}
