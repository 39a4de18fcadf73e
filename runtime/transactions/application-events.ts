import {
  annotationOn,
  defineAnnotation,
  defineClass,
  defineEnum,
  defineInterface,
  EnumConstant,
  GroovyObject,
  Instance,
  isInstance,
  typed,
  type Annotation,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Orm } from '../orm/orm.ts';
import type { Synchronization } from '../orm/session/resources.ts';
import { Halt } from '../trace/fault.ts';

const CONTEXT = 'org.springframework.context';
const EVENTS = 'org.springframework.transaction.event';
const LOWEST_PRECEDENCE = 2 ** 31 - 1;

const PUBLISHER = defineInterface(`${CONTEXT}.ApplicationEventPublisher`);
const PUBLISHER_AWARE = defineInterface(`${CONTEXT}.ApplicationEventPublisherAware`);
const EVENT_LISTENER = defineAnnotation(`${CONTEXT}.event.EventListener`);
export const ORDER = defineAnnotation('org.springframework.core.annotation.Order');
const TRANSACTIONAL_LISTENER = defineAnnotation(`${EVENTS}.TransactionalEventListener`);
const LISTENER_FACTORY = defineClass({ name: `${EVENTS}.TransactionalEventListenerFactory` });

const APPLICATION_EVENT = defineClass<Instance>({
  name: `${CONTEXT}.ApplicationEvent`,
  allocate: (type) => new Instance(type),
  initialize(self, [source = null]) {
    self.setField('source', source);
    return null;
  },
  methods: { 'getSource()': (self) => self.getField('source') },
});

export const eventClasses: readonly GroovyClass[] = [
  ...[
    PUBLISHER,
    PUBLISHER_AWARE,
    EVENT_LISTENER,
    ORDER,
    TRANSACTIONAL_LISTENER,
    LISTENER_FACTORY,
    APPLICATION_EVENT,
  ],
  defineEnum(`${EVENTS}.TransactionPhase`, [
    'BEFORE_COMMIT',
    'AFTER_COMMIT',
    'AFTER_ROLLBACK',
    'AFTER_COMPLETION',
  ]),
];

interface Listener {
  readonly bean: string;
  readonly method: DeclaredMethod;
  readonly order: number;
  /** Null for a listener that hears of an event at once. */
  readonly phase: string | null;
  readonly runsWithoutTransaction: boolean;
}

/** Spring's application events, whose listeners may wait for the end of the publisher's transaction. */
export class ApplicationEvents extends GroovyObject {
  readonly type: GroovyClass = PUBLISHER_IMPLEMENTATION;
  private readonly listeners: Listener[] = [];

  constructor(private readonly orm: Orm) {
    super();
    orm.beans.register('applicationEventPublisher', this);
  }

  /** To be called once the beans are defined. */
  *findListeners(classes: readonly GroovyClass[]): Task<void> {
    for (const method of classes.flatMap((type) => type.methods)) {
      const annotation = annotationOn(method, EVENT_LISTENER, TRANSACTIONAL_LISTENER);
      if (!annotation) continue;
      for (const bean of this.orm.beans.namesOfType(method.owner))
        this.listeners.push(yield* this.listenerOf(bean, method, annotation));
    }
    this.listeners.sort((a, b) => a.order - b.order);
  }

  *publish(event: Value): Task<Value> {
    const { scope } = this.orm.resources();
    for (const listener of this.listeners) {
      const [parameter] = listener.method.parameters;
      if (!parameter || !isInstance(event, parameter.type)) continue;
      if (listener.phase !== null && scope?.hasTransaction)
        scope.synchronizations.push(this.deferred(listener, event));
      else if (listener.phase === null || listener.runsWithoutTransaction)
        yield* this.deliver(listener, event);
    }
    return null;
  }

  private *listenerOf(bean: string, method: DeclaredMethod, annotation: Annotation): Task<Listener> {
    const { groovy, beans } = this.orm;
    const unknown = [...annotation.members.keys()].find(
      (member) => member !== 'phase' && member !== 'fallbackExecution',
    );
    if (unknown) throw Halt.unsupported(`the listener attribute \`${unknown}\``, annotation.at);
    if (method.parameters[0]?.type.origin === 'host')
      throw Halt.unsupported("listening to the framework's own events", annotation.at);
    const ordering = annotationOn(method, ORDER);
    const phase = yield* groovy.annotationValue(annotation, 'phase');
    // Without its factory, a transactional listener is only a listener.
    const waits =
      annotation.type === TRANSACTIONAL_LISTENER && beans.namesOfType(LISTENER_FACTORY).length > 0;
    return {
      bean,
      method,
      order: Number((ordering && (yield* groovy.annotationValue(ordering, 'value'))) ?? LOWEST_PRECEDENCE),
      phase: waits ? (phase instanceof EnumConstant ? phase.name : 'AFTER_COMMIT') : null,
      runsWithoutTransaction: (yield* groovy.annotationValue(annotation, 'fallbackExecution')) === true,
    };
  }

  private deferred(listener: Listener, event: Value): Synchronization {
    const { order, phase } = listener;
    const deliver = (): Task<void> => this.deliver(listener, event);
    if (phase === 'BEFORE_COMMIT') return { order, beforeCommit: deliver };
    return {
      order,
      *afterCompletion(completion): Task<void> {
        if (phase === 'AFTER_COMPLETION' || (phase === 'AFTER_COMMIT') === (completion === 'committed'))
          yield* deliver();
      },
    };
  }

  /** What a listener returns is published in its turn. */
  private *deliver({ bean, method }: Listener, event: Value): Task<void> {
    const { groovy, beans } = this.orm;
    const result = yield* groovy.invokeMethod((yield* beans.get(bean)) ?? null, method, [event]);
    if (result !== null) yield* this.publish(result);
  }
}

const PUBLISHER_IMPLEMENTATION: GroovyClass = defineClass<ApplicationEvents>({
  name: `${CONTEXT}.event.SimpleApplicationEventMulticaster`,
  implements: [PUBLISHER],
  methods: typed<ApplicationEvents>()({ 'publishEvent(Object)': (events, [event]) => events.publish(event) }),
});
