import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Annotation, DeclaredMethod, Field } from '../../model/members.ts';
import { libraryClass } from '../../model/registry.ts';
import type { ClassBuilder } from '../classes/class-builder.ts';
import {
  addImmutability,
  addMapConstructor,
  addSingleton,
  addTupleConstructor,
  inheritConstructors,
} from './construction.ts';
import { addLogger, delegateTo, makeLazy, memoizeMethod, synchronizeMethod } from './members.ts';
import { Options } from './options.ts';
import { addEqualsAndHashCode, addSortable, addToString } from './value-methods.ts';

// Groovy's AST transforms. Each adds native members to the class, in place of rewriting its tree.

interface Transform {
  /** The members that it understands. Any other is unsupported. */
  readonly options: string;
  /** Runs before any code is compiled, since it adds a field that code may name. */
  readonly early?: (builder: ClassBuilder, options: Options) => void;
  readonly onClass?: readonly ((builder: ClassBuilder, options: Options) => void)[];
  readonly onField?: (builder: ClassBuilder, field: Field, options: Options) => void;
  readonly onMethod?: (builder: ClassBuilder, method: DeclaredMethod) => void;
}

const SELECTION = 'includes excludes includeFields';
const TEXT = `${SELECTION} includeNames includePackage includeSuper includeSuperProperties ignoreNulls allProperties cache`;
const EQUALITY = `${SELECTION} callSuper cache`;
const LOGGING: Transform = { options: 'value category', early: addLogger };

const TRANSFORMS = new Map<GroovyClass, Transform>(
  Object.entries({
    'groovy.transform.ToString': { options: TEXT, onClass: [addToString] },
    'groovy.transform.EqualsAndHashCode': { options: EQUALITY, onClass: [addEqualsAndHashCode] },
    'groovy.transform.TupleConstructor': {
      options: `${SELECTION} includeSuperProperties force defaults`,
      onClass: [addTupleConstructor],
    },
    'groovy.transform.MapConstructor': { options: '', onClass: [addMapConstructor] },
    'groovy.transform.Canonical': {
      options: `${TEXT} ${EQUALITY}`,
      onClass: [addToString, addEqualsAndHashCode, addTupleConstructor],
    },
    'groovy.transform.Immutable': {
      options: `${TEXT} copyWith knownImmutableClasses knownImmutables`,
      onClass: [addToString, addEqualsAndHashCode, addImmutability],
    },
    'groovy.transform.Sortable': { options: 'includes excludes reversed', onClass: [addSortable] },
    'groovy.transform.InheritConstructors': { options: '', onClass: [inheritConstructors] },
    'groovy.lang.Singleton': { options: 'property lazy strict', onClass: [addSingleton] },
    'groovy.util.logging.Slf4j': LOGGING,
    'groovy.util.logging.Log4j': LOGGING,
    'groovy.util.logging.Log4j2': LOGGING,
    'groovy.util.logging.Commons': LOGGING,
    'groovy.lang.Lazy': { options: '', onField: makeLazy },
    'groovy.lang.Delegate': { options: 'includes excludes interfaces', onField: delegateTo },
    'groovy.transform.Memoized': { options: '', onMethod: memoizeMethod },
    'groovy.transform.Synchronized': { options: 'value', onMethod: synchronizeMethod },
  } satisfies Record<string, Transform>).map(([name, transform]) => [
    libraryClass(name, { kind: 'annotation' }),
    transform,
  ]),
);

function transformsIn({ context }: ClassBuilder, annotations: readonly Annotation[]): [Transform, Options][] {
  return annotations.flatMap((annotation): [Transform, Options][] => {
    const transform = TRANSFORMS.get(annotation.type);
    if (!transform) return [];
    const unknown = [...annotation.members.keys()].find(
      (member) => !transform.options.split(' ').includes(member),
    );
    if (unknown)
      context.names.refuse(`the member \`${unknown}\` of @${annotation.type.simpleName}`, annotation.at);
    return [[transform, new Options([annotation])]];
  });
}

export function declareTransformFields(builder: ClassBuilder): void {
  for (const [{ early }, options] of transformsIn(builder, builder.type.annotations))
    early?.(builder, options);
}

export function applyTransforms(builder: ClassBuilder): void {
  const { type, node } = builder;
  // A single transform goes before a bundle such as @Canonical, which then leaves its methods alone.
  const onClass = transformsIn(builder, type.annotations).sort(
    ([left], [right]) => (left.onClass?.length ?? 0) - (right.onClass?.length ?? 0),
  );
  for (const [transform, options] of onClass)
    for (const apply of transform.onClass ?? []) apply(builder, options);
  if (node.form === 'record')
    for (const apply of [addToString, addEqualsAndHashCode, addImmutability]) apply(builder, new Options([]));
  for (const field of type.fields) {
    for (const [{ onField }, options] of transformsIn(builder, field.annotations))
      onField?.(builder, field, options);
  }
  for (const method of type.methods) {
    for (const [{ onMethod }] of transformsIn(builder, method.annotations)) onMethod?.(builder, method);
  }
}
