import {
  capitalize,
  classOf,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../../../groovy/index.ts';
import type { Property } from '../../../../orm/index.ts';
import {
  decapitalize,
  findProperty,
  VALIDATEABLE,
  type ConstrainedProperty,
} from '../../../../validation/index.ts';
import type { TagCall } from '../../tag-call.ts';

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

/** The attribute is an object, or the name of a variable that holds one. */
export function beanOf(call: TagCall, attribute: string): Value {
  const given = call.attrs.take(attribute);
  return typeof given === 'string' ? (call.exchange.output.scope?.get(given) ?? null) : given;
}

export function classOfBean(bean: Value, { web }: TagCall): GroovyClass {
  return web.domain.entityOf(classOf(bean))?.type ?? classOf(bean);
}

/** Only a plain use is built: no templates of the application's own, and no body. */
export function refuseOtherAttributes(call: TagCall, ...known: string[]): void {
  const other = call.attrs.map.entries().find(({ key }) => !known.includes(String(key)));
  if (other) throw call.groovy.unsupported(`\`${String(other.key)}\` in \`f:${call.name}\``);
  if (call.hasBody) throw call.groovy.unsupported(`a body in \`f:${call.name}\``);
}

/** Those named by `order` or `properties`, or else a domain class's own, in the order of its constraints. */
export function* propertyNames(bean: Value, call: TagCall): Task<string[]> {
  const { attrs, groovy, web } = call;
  function* listed(value: Value): Task<string[]> {
    return typeof value === 'string'
      ? value.split(',').map((name) => name.trim())
      : (yield* groovy.elementsOf(value)).map(String);
  }
  const entity = web.domain.entityOf(classOf(bean));
  if (!entity) throw call.error(`Tag [${call.name}] currently only supports domain types`);
  const shown = [...entity.constraints.values()]
    .filter((property) => !SET_BY_GORM.includes(property.name) && property.parameter('display') !== false)
    .map(({ name }) => name);
  const chosen = yield* listed(attrs.get('order') ?? attrs.get('properties'));
  const excluded = yield* listed(attrs.get('except'));
  return (chosen.length > 0 ? chosen : shown).filter((name) => !excluded.includes(name));
}

export function* fieldOf(bean: Value, name: string, call: TagCall): Task<BeanField> {
  const { groovy, web } = call;
  const owner = classOfBean(bean, call);
  const entity = web.domain.entityOf(owner);
  const persistent = entity?.properties.find((property) => property.name === name);
  if (name.includes('.') || persistent?.kind === 'embedded')
    throw groovy.unsupported(`a nested property in \`f:${call.name}\``);
  const isConstrained = entity !== undefined || owner.isSubclassOf(VALIDATEABLE);
  const constraints = isConstrained ? (yield* web.validation.constraintsOf(owner)).get(name) : undefined;
  const value = yield* groovy.getProperty(bean, name);
  const type = findProperty(owner, name)?.type ?? types.Object;
  return {
    ...{ bean, name, type, value, constraints, persistent },
    label:
      web.messages.pattern(`${decapitalize(owner.simpleName)}.${name}.label`) ??
      capitalize(name.replace(/([a-z\d])([A-Z])/g, '$1 $2')),
    isRequired:
      type.boxed !== types.Boolean && !constraints?.nullable && constraints?.parameter('blank') !== true,
    isInvalid: web.validation.errorsOf(bean).hasFieldErrors(name),
  };
}
