import { Instance, runToEnd, type Groovy, type Value } from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import { EntityProxy } from './proxy.ts';

/** The value of each column of an id. */
export type Id = readonly Value[];

/** An object of a domain class, or a proxy for one. */
export type DomainObject = Instance | EntityProxy;

/** Reads the id without loading a proxy. Null while any part of it is missing. */
export function idOf(object: Value, entity: Entity): Id | null {
  if (object instanceof EntityProxy) return object.id;
  if (!(object instanceof Instance)) return null;
  const id: Value[] = [];
  for (const part of entity.identity) {
    const value = object.getField(part.name);
    if (part.kind === 'to-one') id.push(...(idOf(value, part.target) ?? [null]));
    else id.push(value);
  }
  return id.includes(null) ? null : id;
}

export function printValue(value: Value, groovy: Groovy): string {
  return value !== null && typeof value === 'object' ? runToEnd(groovy.text(value)) : String(value);
}

export function printId(id: Id, groovy: Groovy): string {
  return id.map((part) => printValue(part, groovy)).join(', ');
}

/** Names a row in the identity map. */
export function entityKey(entity: Entity, id: Id, groovy: Groovy): string {
  return `${entity.root.name}#${id.map((part) => printValue(part, groovy)).join('\0')}`;
}

/** As Hibernate's messages name a row. */
export function describeRow(entity: Entity, id: Id | null, groovy: Groovy): string {
  return `[${entity.name}#${id ? printId(id, groovy) : '<null>'}]`;
}
