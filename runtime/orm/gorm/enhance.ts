import {
  capitalize,
  defineInterface,
  type GroovyClass,
  type Instance,
  type Task,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { hqlMethods } from '../query/hql/hql-api.ts';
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
  if (orm.profile.gettersUnwrapProxies) unwrapInGetters(entity);
  for (const methods of [instanceMethods(orm, entity, writes), associationMethods(orm, entity)])
    groovy.extend(type, { methods });
  for (const statics of [new StaticApi(orm, entity).methods(), hqlMethods(orm, entity), queries.methods()])
    groovy.extend(type, { statics });
  groovy.extend<Instance>(type, {
    staticMethodMissing: (called, name, args) =>
      called === type ? queries.methodMissing(name, args) : undefined,
    staticPropertyMissing: (called, name) => (called === type ? queries.propertyMissing(name) : undefined),
    methodMissing: (self, name, args) => (self.type === type ? queries.methodMissing(name, args) : undefined),
    unsupported: UNSUPPORTED,
    unsupportedStatics: UNSUPPORTED_STATICS,
  });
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

/** Replaces the generated getters of to-one associations. A getter that the class declares stays. */
function unwrapInGetters(entity: Entity): void {
  const { methods } = entity.type.behaviour;
  for (const { kind, name } of entity.properties) {
    const generated = methods.named(`get${capitalize(name)}`).find(({ declaration }) => !declaration);
    if (kind !== 'to-one' || !generated) continue;
    methods.override({ ...generated, run: (self) => unwrapProxy((self as Instance).getField(name)) });
  }
}
