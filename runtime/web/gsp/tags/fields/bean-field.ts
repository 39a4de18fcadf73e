import {
  capitalize,
  classOf,
  decapitalize,
  isNumber,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../../../groovy/index.ts';
import type { Property } from '../../../../orm/index.ts';
import {
  findProperty,
  notReadable,
  optionalText,
  VALIDATEABLE,
  type ConstrainedProperty,
} from '../../../../validation/index.ts';
import type { TagCall } from '../../tag-call.ts';
import type { Attributes } from './inherited-attributes.ts';

/** What the tags of the fields plugin know of one property of one object. */
export interface BeanField {
  readonly bean: Value;
  readonly name: string;
  readonly type: GroovyClass;
  readonly value: Value;
  readonly label: string;
  readonly constraints: ConstrainedProperty | undefined;
  readonly persistent: Property | undefined;
  readonly isRequired: boolean;
  readonly isInvalid: boolean;
}

const SET_BY_GORM = ['version', 'dateCreated', 'lastUpdated'];

/** The attribute is an object, or the name of a variable that holds one. A name of nothing is taken for the object. */
export function beanOf(given: Value, call: TagCall): Value {
  return typeof given === 'string' ? (call.exchange.output.scope?.get(given) ?? given) : given;
}

export function classOfBean(bean: Value, { web }: TagCall): GroovyClass {
  return web.domain.entityOf(classOf(bean))?.type ?? classOf(bean);
}

/** Those named by `order` or `properties`, or else a domain class's own, in the order of its constraints. */
export function* propertyNames(bean: Value, attrs: Attributes, call: TagCall): Task<string[]> {
  const { groovy, web } = call;
  function* listed(value: Value): Task<string[]> {
    return typeof value === 'string'
      ? value.split(',').map((name) => name.trim())
      : (yield* groovy.elementsOf(value)).map(String);
  }
  const entity = web.domain.entityOf(classOf(bean));
  if (!entity) throw call.error(`Tag [${call.name}] currently only supports domain types`);
  // A table with an `except` of its own shows the id and the timestamps too.
  const showsAll = call.name === 'table' && attrs.has('except');
  const hidden = showsAll ? ['version'] : SET_BY_GORM;
  const own = [...entity.constraints.values()]
    .filter((property) => !hidden.includes(property.name) && property.parameter('display') !== false)
    .map(({ name }) => name);
  const shown = showsAll ? ['id', ...own] : own;
  const chosen = yield* listed(attrs.get('order') ?? attrs.get('properties') ?? null);
  const excluded = yield* listed(attrs.get('except') ?? null);
  return (chosen.length > 0 ? chosen : shown).filter((name) => !excluded.includes(name));
}

/** The tag's attributes may overrule the value, the label and whether it is required. */
export function* fieldOf(
  bean: Value,
  name: string,
  call: TagCall,
  attrs: Attributes = new Map(),
): Task<BeanField> {
  const { groovy, web } = call;
  const owner = classOfBean(bean, call);
  const entity = web.domain.entityOf(owner);
  const persistent = entity?.properties.find((property) => property.name === name);
  if (name.includes('.') || persistent?.kind === 'embedded')
    throw groovy.unsupported(`a nested property in \`f:${call.name}\``);
  if (!groovy.hasProperty(bean, name)) throw notReadable(bean, name, groovy);
  const isConstrained = entity !== undefined || owner.isSubclassOf(VALIDATEABLE);
  const constraints = isConstrained ? (yield* web.validation.constraintsOf(owner)).get(name) : undefined;
  const held = attrs.has('value') ? attrs.get('value') : yield* groovy.getProperty(bean, name);
  // Asking for its truth is what loads a lazy association.
  const isSet = isNumber(held) || typeof held === 'boolean' || (yield* groovy.truth(held ?? null));
  const value = (isSet ? held : attrs.get('default')) ?? null;
  const label = yield* optionalText(attrs.get('label'), groovy);
  const required = yield* optionalText(attrs.get('required'), groovy);
  const type = findProperty(owner, name)?.type ?? types.Object;
  return {
    ...{ bean, name, type, value, constraints, persistent },
    label:
      web.messages.pattern(label ?? `${decapitalize(owner.simpleName)}.${name}.label`) ??
      label ??
      capitalize(name.replace(/([a-z\d])([A-Z])/g, '$1 $2')),
    isRequired:
      required !== null
        ? required === 'true'
        : type.boxed !== types.Boolean && !constraints?.nullable && constraints?.parameter('blank') !== true,
    isInvalid: web.validation.errorsOf(bean).traceRead().hasFieldErrors(name),
  };
}
