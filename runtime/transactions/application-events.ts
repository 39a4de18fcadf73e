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
  signatureOf,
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
    const { beans } = this.orm;
    for (const method of classes.flatMap((type) => type.methods)) {
      const annotation = listenerAnnotationOn(method);
      if (!annotation) continue;
      for (const bean of beans.namesOfType(method.owner)) {
        const overrides = overridesOf(method, beans.typeOf(bean));
        // An override inherits the annotation, unless it has one of its own.
        if (overrides.some(listenerAnnotationOn)) continue;
        const listener = yield* this.listenerOf(bean, overrides[0] ?? method, annotation);
        if (listener) this.listeners.push(listener);
      }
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

  private *listenerOf(bean: string, method: DeclaredMethod, annotation: Annotation): Task<Listener | null> {
    const { groovy, beans, recorder } = this.orm;
    const unknown = [...annotation.members.keys()].find(
      (member) => member !== 'phase' && member !== 'fallbackExecution',
    );
    if (unknown) throw Halt.unsupported(`the listener attribute \`${unknown}\``, annotation.at);
    if (method.parameters[0]?.type.origin === 'host')
      throw Halt.unsupported("listening to the framework's own events", annotation.at);
    const ordering = annotationOn(method, ORDER);
    const phase = yield* groovy.annotationValue(annotation, 'phase');
    const runsWithoutTransaction = (yield* groovy.annotationValue(annotation, 'fallbackExecution')) === true;
    const isTransactional = annotation.type === TRANSACTIONAL_LISTENER;
    const waits = isTransactional && beans.namesOfType(LISTENER_FACTORY).length > 0;
    if (isTransactional && !waits) {
      const effect = runsWithoutTransaction ? 'does not wait for the transaction' : 'never runs';
      const text = `@TransactionalEventListener on ${method.owner.simpleName}.${method.name} ${effect}, because resources.groovy has no TransactionalEventListenerFactory.`;
      recorder.record('log', { level: 'warn', text }, { at: annotation.at });
      if (!runsWithoutTransaction) return null;
    }
    return {
      bean,
      method,
      order: Number((ordering && (yield* groovy.annotationValue(ordering, 'value'))) ?? LOWEST_PRECEDENCE),
      phase: waits ? (phase instanceof EnumConstant ? phase.name : 'AFTER_COMMIT') : null,
      runsWithoutTransaction,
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

function listenerAnnotationOn(method: DeclaredMethod): Annotation | undefined {
  return annotationOn(method, EVENT_LISTENER, TRANSACTIONAL_LISTENER);
}

/** What a subclass declares in place of a method, the nearest to that subclass first. */
function overridesOf(method: DeclaredMethod, subclass: GroovyClass | undefined): DeclaredMethod[] {
  const methods = subclass?.allMethods() ?? [];
  const signature = signatureOf(method);
  return methods.slice(0, methods.indexOf(method)).filter((each) => signatureOf(each) === signature);
}

const PUBLISHER_IMPLEMENTATION: GroovyClass = defineClass<ApplicationEvents>({
  name: `${CONTEXT}.event.SimpleApplicationEventMulticaster`,
  implements: [PUBLISHER],
  methods: typed<ApplicationEvents>()({ 'publishEvent(Object)': (events, [event]) => events.publish(event) }),
});
