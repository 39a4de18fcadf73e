import { classOf } from '../model/class-of.ts';
import { GroovyClass } from '../model/groovy-class.ts';
import type { Method } from '../model/members.ts';
import { signatureType } from '../model/registry.ts';
import type { Value } from '../model/value.ts';
import table from './real-members.json' with { type: 'json' };

// The table lists what real Groovy has and this library lacks; e2e/groovy/list-members.ts writes it.
// A static member starts with `+`, a field with `.`, and a constructor is `+new`.

const MEMBERS = new Map<string, string>(Object.entries(table.members));
const CLASSES = new Set(table.classes.split(' '));

/** The signatures under which real Groovy has a member of this name, beyond those that run here. */
export function realGroovyHas(
  receiver: Value,
  name: string,
): Pick<Method, 'parameterTypes' | 'isVariadic'>[] {
  const type = classOf(receiver);
  const statics = receiver instanceof GroovyClass ? receiver : type;
  const written = [
    ...listed(type.ancestry, name),
    ...listed(name === 'new' ? [statics] : statics.ancestry, `+${name}`),
  ];
  return written.map((list) => {
    const parameterTypes = list === '' ? [] : list.split(',').map(signatureType);
    return { parameterTypes, isVariadic: list.endsWith('[]') };
  });
}

function listed(owners: readonly GroovyClass[], name: string): string[] {
  return owners
    .flatMap((owner) => MEMBERS.get(owner.name)?.split(' ') ?? [])
    .filter((signature) => signature.startsWith(`${name}(`))
    .map((signature) => signature.slice(name.length + 1, -1));
}

/** Whether real Groovy knows this class without an import, and this library lacks it. */
export function isRealDefaultClass(name: string): boolean {
  return CLASSES.has(name);
}
