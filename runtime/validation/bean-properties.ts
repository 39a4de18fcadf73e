import {
  capitalize,
  decapitalize,
  types,
  type DeclaredMethod,
  type Field,
  type GroovyClass,
} from '../groovy/index.ts';
import type { SourcePosition } from '../trace/position.ts';

/** A property as Groovy sees it: a field, a getter, a setter, or several of them. */
export interface BeanProperty {
  readonly name: string;
  readonly type: GroovyClass;
  readonly field: Field | undefined;
  readonly getter: DeclaredMethod | undefined;
  readonly isReadable: boolean;
  readonly at: SourcePosition | null;
}

/** The property that a method such as `getTitle()` or `setTitle(title)` stands for. */
export function accessedProperty({
  name,
  parameters,
  returnType,
  isStatic,
}: DeclaredMethod): string | undefined {
  const [, verb, rest] = /^(get|is|set)([^a-z].*)$/.exec(name) ?? [];
  if (rest === undefined || isStatic || parameters.length !== (verb === 'set' ? 1 : 0)) return undefined;
  if (verb === 'is' ? returnType !== types.boolean : verb === 'get' && returnType === types.void)
    return undefined;
  return decapitalize(rest);
}

export function findProperty(type: GroovyClass, name: string): BeanProperty | undefined {
  const found = type.findField(name);
  const field = found?.isStatic ? undefined : found;
  const suffix = capitalize(name);
  const accessors = type
    .allMethods()
    .filter((method) => method.name.endsWith(suffix) && accessedProperty(method) === name);
  const getter = accessors.find((method) => method.parameters.length === 0);
  const setter = accessors.find((method) => method.parameters.length === 1);
  const propertyType = getter?.returnType ?? field?.type ?? setter?.parameters[0]?.type;
  if (!propertyType) return undefined;
  const isReadable = Boolean(field?.isProperty || field?.modifiers.has('public') || getter);
  return {
    name,
    type: propertyType,
    field,
    getter,
    isReadable,
    at: field?.at ?? (getter ?? setter)?.at ?? null,
  };
}

/** The public properties that can be read: a superclass's first, and fields before getters. */
export function readableProperties(type: GroovyClass): BeanProperty[] {
  const owners = type.ancestry.filter((owner) => owner.origin === 'source').reverse();
  const fields = owners.flatMap((owner) => owner.fields.map((field) => field.name));
  const getters = owners
    .flatMap((owner) => owner.methods)
    .filter(({ modifiers }) => !modifiers.has('private') && !modifiers.has('protected'))
    .flatMap((method) => accessedProperty(method) ?? []);
  return [...new Set([...fields, ...getters.sort()])]
    .flatMap((name) => findProperty(type, name) ?? [])
    .filter((property) => property.isReadable);
}
