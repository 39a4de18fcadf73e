// Writes the table by which a run tells "Flushpoint lacks this" from "Groovy lacks it too".
import { writeFileSync } from 'node:fs';
import '../../runtime/groovy/index.ts';
import { anyArray, type GroovyClass } from '../../runtime/groovy/model/groovy-class.ts';
import { findLibraryClass, libraryClasses } from '../../runtime/groovy/model/registry.ts';
import { types } from '../../runtime/groovy/model/types.ts';
import { askRealGroovy } from './real-groovy.ts';

interface RealMember {
  readonly name: string;
  readonly isStatic: boolean;
  readonly parameters: readonly { readonly name: string; readonly takesClosure: boolean }[];
}

function parameterType({ name, takesClosure }: RealMember['parameters'][number]): GroovyClass | undefined {
  if (name.endsWith('[]')) return parameterType({ name: name.slice(0, -2), takesClosure })?.arrayType();
  return findLibraryClass(name) ?? (takesClosure ? types.Closure : undefined);
}

function isImplemented(
  type: GroovyClass,
  { name, isStatic }: RealMember,
  parameters: GroovyClass[],
): boolean {
  if (name.startsWith('.')) return type.ancestry.some(({ constants }) => constants.has(name.slice(1)));
  const methods =
    name === 'new'
      ? type.constructors
      : type.ancestry.flatMap(({ behaviour }) =>
          (isStatic ? behaviour.statics : behaviour.methods).named(name),
        );
  return methods.some(
    ({ parameterTypes }) =>
      !parameterTypes ||
      (parameterTypes.length === parameters.length &&
        parameterTypes.every((ours, index) => parameters[index]?.boxed.isSubclassOf(ours.boxed))),
  );
}

function spelling(type: GroovyClass): string {
  return type.componentType
    ? `${spelling(type.componentType)}[]`
    : type.name.replace(/^(java\.(lang|util)|groovy\.lang)\.(?=[A-Z]\w+$)/, '');
}

/** No value here can have a type that we lack, so a member that needs one could never be meant. */
function lackingOf(type: GroovyClass, members: readonly RealMember[]): string[] {
  return members.flatMap((member) => {
    const parameters = member.parameters.flatMap((parameter) => parameterType(parameter) ?? []);
    if (parameters.length < member.parameters.length || isImplemented(type, member, parameters)) return [];
    return `${member.isStatic ? '+' : ''}${member.name}(${parameters.map(spelling).join(',')})`;
  });
}

const classes = [
  anyArray,
  types.byte.arrayType(),
  ...libraryClasses().filter((type) => type.kind !== 'annotation'),
];
const answer = askRealGroovy<{ members: Record<string, RealMember[]>; defaults: string[] }>(
  'members',
  classes.map(({ name }) => name),
);
const lacking = new Map(
  classes.map((type) => [type, new Set(lackingOf(type, answer.members[type.name] ?? []))]),
);
const members = [...lacking].flatMap(([type, signatures]) => {
  const isInherited = (signature: string): boolean =>
    !signature.startsWith('+new(') &&
    type.ancestry.slice(1).some((ancestor) => lacking.get(ancestor)?.has(signature));
  const own = [...signatures].filter((signature) => !isInherited(signature)).sort();
  return own.length > 0 ? [[type.name, own.join(' ')]] : [];
});
const table = {
  classes: answer.defaults.filter((name) => !findLibraryClass(name)).join(' '),
  members: Object.fromEntries(members.sort()),
};
writeFileSync(
  new URL('../../runtime/groovy/library/real-members.json', import.meta.url),
  `${JSON.stringify(table, null, 2)}\n`,
);
