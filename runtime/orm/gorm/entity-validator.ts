import { GroovyMap, Instance, listOf, type Task, type Value } from '../../groovy/index.ts';
import type { ConstrainedProperty, Errors } from '../../validation/index.ts';
import type { Association, Entity, Property } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { isContent, membersOf } from '../session/collections/members.ts';
import { PersistentCollection } from '../session/collections/persistent-collection.ts';
import { implementationOf, unwrapProxy } from '../session/proxy.ts';

/** Calls `beforeValidate`, in whichever of its two forms the class has. */
export function* beforeValidate({ groovy }: Orm, object: Value, names: readonly string[] | null): Task<void> {
  const forms = groovy
    .classOf(object)
    .allMethods()
    .filter(({ name }) => name === 'beforeValidate');
  const method = forms.find(({ parameters }) => parameters.length === (names ? 1 : 0)) ?? forms[0];
  if (method)
    yield* groovy.invokeMethod(object, method, method.parameters.length > 0 ? [names && listOf(names)] : []);
}

/** One validation of a domain object, and of the loaded objects that it would cascade a save to. */
export class EntityValidator {
  private readonly visited: Set<Value> = new Set();

  constructor(
    private readonly orm: Orm,
    private readonly errors: Errors,
    private readonly isDeep: boolean,
  ) {}

  *validate(object: Instance, entity: Entity): Task<void> {
    const properties = inGormOrder(entity);
    this.visited.add(object);
    const isInBlockOrder = this.orm.profile.validatesInConstraintOrder;
    if (!isInBlockOrder) yield* this.validateProperties(object, properties, entity.constraints, undefined);
    for (const [name, constraints] of entity.constraints) {
      const isPersistent = properties.some((property) => property.name === name);
      if ((isPersistent && !isInBlockOrder) || this.errors.hasFieldErrors(name)) continue;
      const value = isPersistent ? object.getField(name) : yield* this.orm.groovy.getProperty(object, name);
      yield* constraints.validate(object, value, this.errors);
    }
    if (isInBlockOrder) yield* this.validateProperties(object, properties, new Map(), undefined);
  }

  private *validateProperties(
    object: Instance,
    properties: readonly Property[],
    constraints: ReadonlyMap<string, ConstrainedProperty>,
    cameBy: Association | undefined,
  ): Task<void> {
    const { errors } = this;
    for (const property of properties) {
      const { name } = property;
      if (property === cameBy && this.orm.profile.validatesInConstraintOrder) continue;
      if (!errors.hasFieldErrors(name))
        yield* constraints.get(name)?.validate(object, object.getField(name), errors) ?? [];
      if (!this.isDeep || property === cameBy || errors.hasFieldErrors(name)) continue;
      const value = implementationOf(object.getField(name));
      if (property.kind === 'embedded' && value instanceof Instance) {
        yield* this.nested(
          name,
          this.validateProperties(value, property.parts, property.constraints, undefined),
        );
      } else if (property.kind === 'to-one' && value instanceof Instance) {
        if (this.cascades(property, value)) yield* this.follow(property, name, value);
        else if (this.orm.profile.validatesWhatItSaves) yield* this.copyErrors(name, value);
      } else if (property.kind === 'collection') {
        yield* this.followAll(property, value instanceof PersistentCollection ? value.content : value);
      }
    }
  }

  private *followAll(association: Association, content: Value): Task<void> {
    for (const [position, { index, element }] of (isContent(content) ? membersOf(content) : []).entries()) {
      const subscript = content instanceof GroovyMap ? `'${String(index)}'` : position;
      // A member that is only a proxy so far is loaded for this.
      const member = this.cascades(association, null) ? yield* unwrapProxy(element) : null;
      if (member instanceof Instance && this.cascades(association, member)) {
        yield* this.follow(association, `${association.name}[${subscript}]`, member);
      }
    }
  }

  private *follow({ target, inverse }: Association, path: string, object: Instance): Task<void> {
    if (!target || this.visited.has(object)) return;
    this.visited.add(object);
    yield* beforeValidate(this.orm, object, [...target.constraints.keys()]);
    yield* this.nested(
      path,
      this.validateProperties(object, inGormOrder(target), target.constraints, inverse),
    );
  }

  /** An object that is not validated along still passes on the errors that it has. */
  private *copyErrors(path: string, object: Instance): Task<void> {
    for (const { field, code } of this.orm.validation.errorsOf(object).images()) {
      if (field !== null) yield* this.errors.rejectValue(`${path}.${field}`, code);
    }
  }

  private cascades({ config, owning, relation, cascade }: Association, object: Instance | null): boolean {
    if (config.cascadeValidate === 'none') return false;
    if (config.cascadeValidate === 'owned') return owning;
    if (config.cascadeValidate === 'dirty' && object && !this.orm.tracking.hasChanged(object)) return false;
    if (owning || !this.orm.profile.validatesWhatItSaves) return owning;
    return config.cascade === undefined
      ? relation !== 'many-to-one'
      : cascade.actions.has('save') || cascade.actions.has('merge');
  }

  private *nested(path: string, work: Task<void>): Task<void> {
    const outer = this.errors.nestedPath;
    this.errors.nestedPath = `${outer}${path}.`;
    try {
      yield* work;
    } finally {
      this.errors.nestedPath = outer;
    }
  }
}

/** GORM lists a class's own properties before those that it inherits. */
function inGormOrder(entity: Entity): Property[] {
  const properties = [...(entity.isComposite ? entity.identity : []), ...entity.properties];
  if (!entity.parent) return properties;
  return entity.lineage.toReversed().flatMap((member) => properties.filter(({ owner }) => owner === member));
}
