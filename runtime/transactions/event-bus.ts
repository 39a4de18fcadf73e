import {
  annotationOn,
  failureOf,
  type Closure,
  defineAnnotation,
  defineClass,
  defineInterface,
  EnumConstant,
  GroovyArray,
  GroovyObject,
  isInstance,
  mapOf,
  Thrown,
  typed,
  types,
  type Annotation,
  type DeclaredMethod,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Orm } from '../orm/orm.ts';
import type { Synchronization } from '../orm/session/resources.ts';
import { promisePool } from '../threads/library/executors.ts';
import { resultOf } from '../threads/library/future.ts';
import { Halt } from '../trace/fault.ts';
import { TRANSACTIONAL } from './annotations.ts';

export const PUBLISHER: GroovyClass = defineAnnotation('grails.events.annotation.Publisher');
const SUBSCRIBER = defineAnnotation('grails.events.annotation.Subscriber');
const BUS_AWARE = defineInterface('grails.events.bus.EventBusAware');
const EVENT_PUBLISHER = defineInterface('grails.events.EventPublisher', { extends: [BUS_AWARE] });
const EVENT_BUS = defineInterface('grails.events.bus.EventBus');
const EXECUTOR_BUS = defineClass({
  name: 'org.grails.events.bus.ExecutorEventBus',
  implements: [EVENT_BUS],
  unsupported: ['sendAndReceive', 'unsubscribeAll'],
});

class BusEvent extends GroovyObject {
  readonly type: GroovyClass = EVENT;

  constructor(
    readonly id: string,
    readonly data: Value,
    readonly parameters: Value = mapOf([]),
  ) {
    super();
  }
}

const EVENT: GroovyClass = defineClass<BusEvent>({
  name: 'grails.events.Event',
  construct: ([id, ...rest]) =>
    new BusEvent(String(id), rest.at(-1) ?? null, rest.length > 1 ? rest[0] : undefined),
  methods: {
    'getId|getSource()': ({ id }) => id,
    'getData()': ({ data }) => data,
    'getParameters()': ({ parameters }) => parameters,
  },
});

export const eventBusClasses: readonly GroovyClass[] = [
  PUBLISHER,
  SUBSCRIBER,
  BUS_AWARE,
  EVENT_PUBLISHER,
  EVENT_BUS,
  EVENT,
];

type Subscription = (event: BusEvent) => Task<unknown>;

/** Grails' events bus. Subscribers run on another thread, and inside a transaction only once it has committed. */
export class EventBus extends GroovyObject {
  readonly type: GroovyClass = EXECUTOR_BUS;
  private readonly subscriptions: Map<string, Subscription[]> = new Map();

  constructor(private readonly orm: Orm) {
    super();
    const { groovy, beans } = orm;
    beans.register('grailsEventBus', this);
    const publishing = this.publishingMethods();
    groovy.extend(BUS_AWARE, { methods: { 'getEventBus()': () => this } });
    groovy.extend(EVENT_PUBLISHER, { methods: publishing, unsupported: ['sendAndReceive'] });
    groovy.extend(EXECUTOR_BUS, {
      methods: {
        ...publishing,
        ...typed<Value>()({
          'subscribe|on(CharSequence, Closure)': (_, [id, closure]) =>
            this.subscribe(id, (event) => this.callClosure(closure, event)),
        }),
      },
    });
  }

  /** To be called before the transactional methods are woven: the event is published inside their transaction. */
  weave(type: GroovyClass): void {
    for (const method of type.methods) {
      const annotation = annotationOn(method, PUBLISHER);
      if (annotation)
        this.orm.groovy.around(method, (_, args, proceed) =>
          this.publishResult(method, annotation, args, proceed()),
        );
    }
    if (type.methods.some((method) => annotationOn(method, PUBLISHER)) && !type.isSubclassOf(EVENT_PUBLISHER))
      this.orm.groovy.addInterface(type, EVENT_PUBLISHER);
  }

  /** A bean subscribes when it is made. Grails makes a service that has subscribers at the start. */
  *findSubscribers(classes: readonly GroovyClass[]): Task<void> {
    const { beans } = this.orm;
    for (const method of classes.flatMap((type) => type.methods)) {
      const annotation = annotationOn(method, SUBSCRIBER);
      if (!annotation) continue;
      const unprefixed = method.name.replace(/^on([A-Z])/, (_, initial: string) => initial.toLowerCase());
      const id = (yield* this.member(annotation, 'value')) || unprefixed;
      for (const name of beans.namesOfType(method.owner)) {
        if (method.owner.kind !== 'trait' && beans.typeOf(name) !== method.owner)
          throw inheritedSubscriber(method);
        const bean = (yield* beans.get(name)) ?? null;
        this.subscribe(id, (event) => this.callMethod(bean, method, event));
      }
    }
  }

  private subscribe(id: string, subscription: Subscription): Value {
    this.orm.scheduler.log.write('subscriptions');
    this.subscriptions.set(id, [...(this.subscriptions.get(id) ?? []), subscription]);
    return null;
  }

  private publishingMethods(): MethodDefinitions<Value> {
    const { groovy } = this.orm;
    const publish = function* (this: EventBus, [first = null, ...rest]: Value[]): Task<Value> {
      if (first instanceof BusEvent) {
        yield* this.publish(first, rest[0] instanceof EnumConstant ? rest[0].name : 'AFTER_COMMIT');
      } else {
        const data = rest.length === 1 ? (rest[0] ?? null) : new GroovyArray(types.Object, rest);
        yield* this.publish(new BusEvent(yield* groovy.text(first), data), 'AFTER_COMMIT');
      }
      return this;
    };
    return { 'notify|publish(Object, Object...)': (_, args) => publish.call(this, args) };
  }

  private *publishResult(
    method: DeclaredMethod,
    annotation: Annotation,
    args: Value[],
    call: Task<Value>,
  ): Task<Value> {
    const id = (yield* this.member(annotation, 'value')) || method.name;
    const phase = yield* this.member(annotation, 'phase');
    const parameters = mapOf(method.parameters.map(({ name }, index) => [name, args[index] ?? null]));
    const result = yield* resultOf(call);
    if (!result.failure) {
      yield* this.publish(new BusEvent(id, result.value, parameters), phase || 'AFTER_COMMIT');
      return result.value;
    }
    const errorId = (yield* this.member(annotation, 'error')) || id;
    const usualPhase = annotationOn(method, ...TRANSACTIONAL) ? 'AFTER_ROLLBACK' : 'AFTER_COMMIT';
    yield* this.publish(new BusEvent(errorId, result.failure, parameters), phase || usualPhase);
    throw new Thrown(result.failure);
  }

  private *publish(event: BusEvent, phase: string): Task<void> {
    const { orm } = this;
    orm.scheduler.log.read('subscriptions');
    const subscriptions = this.subscriptions.get(event.id);
    if (!subscriptions) return;
    function* deliver(): Task<void> {
      for (const subscription of subscriptions ?? []) yield* subscription(event);
    }
    const send = (): Task<void> => promisePool(orm.groovy).execute(this.logging(deliver(), event), event);
    const { scope } = orm.resources();
    if (scope) scope.synchronizations.push(inPhase(phase, send));
    else yield* send();
  }

  /** A subscriber that throws keeps the later ones from hearing of the event, and nobody else notices. */
  private *logging(delivery: Task<void>, { id }: BusEvent): Task<void> {
    const failure = yield* failureOf(delivery);
    if (failure)
      this.orm.groovy.host.log('error', 'events', `Error triggering event [${id}]: ${failure.message}`);
  }

  /** An event whose data does not fit the method's parameters is dropped. */
  private *callMethod(bean: Value, method: DeclaredMethod, event: BusEvent): Task<void> {
    const { groovy } = this.orm;
    const wanted = method.parameters.map(({ type }) => type);
    const { data } = event;
    const takesEvent = wanted.length === 1 && EVENT.isSubclassOf(wanted[0] ?? EVENT);
    const spread = data instanceof GroovyArray ? data.items : [];
    const args = wanted.length > 1 ? spread : [takesEvent ? event : data].slice(0, wanted.length);
    if (args.length !== wanted.length) return;
    const misfit = args.find(
      (argument, index) => !isInstance(argument, wanted[index]?.boxed ?? types.Object),
    );
    if (misfit === undefined) yield* groovy.invokeMethod(bean, method, args);
    else if (misfit !== null && !isInstance(misfit, types.Throwable))
      throw Halt.unsupported("converting an event's data to the type of a subscriber's parameter", method.at);
  }

  private callClosure(closure: Closure, event: BusEvent): Task<Value> {
    const { data } = event;
    const isSpread = data instanceof GroovyArray && data.size > 1 && data.size === closure.parameterCount;
    const takesEvent = closure.parameterCount === 1 && closure.parameterTypes[0] === EVENT;
    return this.orm.groovy.call(closure, isSpread ? data.items : [takesEvent ? event : data]);
  }

  private *member(annotation: Annotation, name: string): Task<string> {
    const value = yield* this.orm.groovy.annotationValue(annotation, name);
    return value instanceof EnumConstant ? value.name : yield* this.orm.groovy.text(value ?? '');
  }
}

function inPhase(phase: string, send: () => Task<void>): Synchronization {
  return {
    *beforeCommit(readOnly): Task<void> {
      if (phase === 'BEFORE_COMMIT' && !readOnly) yield* send();
    },
    *afterCommit(): Task<void> {
      if (phase === 'AFTER_COMMIT') yield* send();
    },
    *afterCompletion(completion): Task<void> {
      if (phase === (completion === 'committed' ? 'AFTER_COMPLETION' : 'AFTER_ROLLBACK')) yield* send();
    },
  };
}

function inheritedSubscriber({ owner, name, parameters, returnType, at }: DeclaredMethod): Halt {
  const signature = `${returnType.name} ${owner.name}.${name}(${parameters.map(({ type }) => type.name).join()})`;
  return Halt.startup(
    `The target must be an instance of the declaring class for method public ${signature}`,
    at,
  );
}
