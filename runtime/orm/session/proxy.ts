import {
  defineClass,
  defineInterface,
  Facade,
  typed,
  type GroovyClass,
  type Instance,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { LazyInitializationException } from '../exceptions/classes.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { printId, type Id } from './identifiers.ts';
import type { Session } from './session.ts';

export const HibernateProxy: GroovyClass = defineInterface('org.hibernate.proxy.HibernateProxy');

const proxyClasses: WeakMap<Entity, GroovyClass> = new WeakMap();

/** Unless the class defines equality itself, a proxy equals only itself, and says so without loading. */
const IDENTITY = typed<EntityProxy>()({
  'equals(Object | null)': (self, [other]) => self === other,
  'hashCode()': (self) => self.orm.tracer.refOf(self),
});

/** Groovy asks the proxy's metaclass for `asBoolean`, so even `if (book.author)` may load the row. */
const TRUTH = typed<EntityProxy>()({
  *'asBoolean()'(self): Task<Value> {
    return !self.orm.profile.touchesProxies || (yield* self.orm.groovy.truth(yield* self.target()));
  },
});

function proxyClassOf(entity: Entity): GroovyClass {
  const definesEquality = entity.type.ancestry.some(
    (type) =>
      type.origin === 'source' &&
      (type.methods.some(({ name }) => name === 'equals') ||
        type.annotations.some((annotation) => /\.(EqualsAndHashCode|Canonical)$/.test(annotation.type.name))),
  );
  const type =
    proxyClasses.get(entity) ??
    defineClass<EntityProxy>({
      name: `${entity.name}$HibernateProxy$Fl5hP01t`,
      extends: entity.type,
      implements: [HibernateProxy],
      methods: { ...TRUTH, ...(!definesEquality && IDENTITY) },
    });
  proxyClasses.set(entity, type);
  return type;
}

/** Stands for a row until somebody uses it. It is a subclass of the declared class, whatever the row's is. */
export class EntityProxy extends Facade {
  readonly type: GroovyClass;
  readonly orm: Orm;
  implementation: Instance | null = null;

  constructor(
    readonly entity: Entity,
    readonly id: Id,
    public session: Session | null,
    orm: Orm,
  ) {
    super();
    this.orm = orm;
    this.type = proxyClassOf(entity);
  }

  *target(): Task<Instance> {
    if (this.implementation) return this.implementation;
    const { session, orm } = this;
    if (!session) {
      const message = `could not initialize proxy [${this.entity.name}#${printId(this.id, orm.groovy)}] - no Session`;
      throw orm.exceptions.causedBy([orm.tracer.detachmentOf(this)], () =>
        orm.groovy.error(LazyInitializationException, message),
      );
    }
    this.implementation = yield* session.loader.initializeProxy(this);
    return this.implementation;
  }

  override *forward(call: (target: Value) => Task<Value>): Task<Value> {
    const target = yield* this.target();
    const result = yield* call(target);
    return result === target ? this : result;
  }
}

export function* unwrapProxy(value: Value): Task<Value> {
  return value instanceof EntityProxy ? yield* value.target() : value;
}

/** The object behind a proxy that is loaded; anything else as it is. */
export function implementationOf(value: Value): Value {
  return value instanceof EntityProxy ? (value.implementation ?? value) : value;
}
