import {
  capitalize,
  defineInterface,
  type GroovyClass,
  type Instance,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { QueryApi } from '../query/query-api.ts';
import { unwrapProxy } from '../session/proxy.ts';
import { associationMethods } from './association-methods.ts';
import { asksForTracking, trackSetters } from './change-tracking.ts';
import { instanceMethods } from './instance-api.ts';
import { StaticApi } from './static-api.ts';
import type { Writes } from './writes.ts';

export const GORM_ENTITY: GroovyClass = defineInterface('org.grails.datastore.gorm.GormEntity');

const UNSUPPORTED = [
  'mutex',
  'addTo',
  'removeFrom',
  'getAssociationId',
  'skipValidation',
  'shouldSkipValidation',
];
const UNSUPPORTED_STATICS = [
  ...[
    'withStatelessSession',
    'withDatastoreSession',
    'withTenant',
    'eachTenant',
    'getAsync',
    'merge',
    'whereLazy',
  ],
  ...['findWithSql', 'findAllWithSql', 'getGormPersistentEntity', 'getGormDynamicFinders'],
];

/** Gives a domain class GORM's methods, and has its objects watched. */
export function enhance(orm: Orm, entity: Entity, writes: Writes): void {
  const { groovy } = orm;
  const { type } = entity;
  const queries = new QueryApi(orm, entity);
  groovy.extend<Instance>(type, {
    methods: { ...instanceMethods(orm, entity, writes), ...associationMethods(orm, entity) },
    statics: { ...new StaticApi(orm, entity).methods(), ...queries.methods() },
    staticMethodMissing: (called, name, args) =>
      called === type ? queries.methodMissing(name, args) : undefined,
    staticPropertyMissing: (called, name) => (called === type ? queries.propertyMissing(name) : undefined),
    methodMissing: (self, name, args) => (self.type === type ? queries.methodMissing(name, args) : undefined),
    unsupported: UNSUPPORTED,
    unsupportedStatics: UNSUPPORTED_STATICS,
  });
  if (orm.profile.gettersUnwrapProxies) unwrapInGetters(orm, entity);
  for (const property of entity.properties) {
    const isTracked =
      property.kind === 'embedded' && (asksForTracking(property.type) || orm.domain.entityOf(property.type));
    if (isTracked && !orm.tracking.trackedValueTypes.has(property.type)) {
      orm.tracking.trackedValueTypes.add(property.type);
      trackSetters(orm, property.type);
    }
  }
  if (entity.parent) return;

  groovy.addInterface(type, GORM_ENTITY);
  orm.validation.addErrorsApi(type);
  trackSetters(orm, type);
  groovy.observe(type);
  groovy.afterConstruct(type, (object) => constructed(orm, entity, object));
}

function* constructed(orm: Orm, entity: Entity, object: Instance): Task<void> {
  if (!orm.tracer.isInstantiating) orm.tracer.created(object);
  if (entity.config.autowire ?? orm.profile.autowires) yield* orm.beans.autowire(object);
}

function unwrapInGetters(orm: Orm, entity: Entity): void {
  for (const { kind, name, owner } of entity.properties) {
    if (kind !== 'to-one' || owner !== entity) continue;
    const getter = (self: Instance): Task<Value> => unwrapProxy(self.getField(name));
    orm.groovy.extend<Instance>(entity.type, { methods: { [`get${capitalize(name)}()`]: getter } });
  }
}
