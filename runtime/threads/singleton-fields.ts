import {
  Closure,
  EnumConstant,
  GroovyClass,
  GroovyObject,
  GString,
  isNumber,
  isThreadSafe,
  settle,
  type Eventually,
  type FieldAccess,
  type SharingWatcher,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { RunThread } from './run-thread.ts';
import type { Threads } from './threads.ts';

/** Unlike the other methods of a concurrent collection, these are not one step. */
const LOOPS = /^(each|forEach|collect|find|inject)/;
/** Objects that are only ever used to wait, to start threads or to log. */
const TOOLS = /^(java\.lang\.(Object|ThreadLocal)$|java\.util\.concurrent\.|org\.slf4j\.)/;

/** Makes each use of a singleton's field, of a static field and of an atomic a place where threads switch. */
export class SingletonFields implements SharingWatcher {
  private readonly writes: Map<string, EventId> = new Map();
  /** What a thread has just taken from a field. A call on it needs no turn of its own. */
  private readonly justRead: Map<RunThread, Value> = new Map();

  constructor(private readonly threads: Threads) {}

  onField(access: FieldAccess): Eventually<Value> {
    const { holder, field, isWrite, value } = access;
    const { groovy, scheduler, world } = this.threads;
    const isShared = holder instanceof GroovyClass || world.isSingleton(holder);
    const { calls } = groovy.callStack;
    // The framework's own reads are no steps, and the JVM keeps others out of a class that it is initialising.
    if (!isShared || calls.length === 0 || calls.some(({ methodName }) => methodName === '<clinit>'))
      return access.perform();

    const label = `${(holder instanceof GroovyClass ? holder : holder.type).simpleName}.${field.name}`;
    const isFixed = field.modifiers.has('final') && !isMutable(value);
    if (isWrite || !(isFixed || this.isWiring(value))) return this.inTurn(access, label);
    scheduler.log.read(label);
    return access.perform();
  }

  *onThreadSafeCall(receiver: Value, name: string, perform: () => Eventually<Value>): Task<Value> {
    const { scheduler, groovy } = this.threads;
    const isFresh = this.justRead.get(scheduler.current) === receiver;
    this.justRead.delete(scheduler.current);
    if (!isFresh) yield* scheduler.turn(`${groovy.classOf(receiver).simpleName}.${name}`);
    const work = (function* (): Task<Value> {
      return yield* settle(perform());
    })();
    return yield* LOOPS.test(name) ? work : scheduler.atomically(work);
  }

  beforeTurn(thread: RunThread): void {
    this.justRead.delete(thread);
  }

  private *inTurn({ isWrite, perform }: FieldAccess, label: string): Task<Value> {
    const { scheduler, memory, world } = this.threads;
    yield* scheduler.turn(`${isWrite ? 'write' : 'read'} ${label}`);
    const value = perform();
    if (isWrite) {
      scheduler.log.write(label);
      this.writes.set(label, scheduler.record({ is: 'write', label, value: world.imageOf(value) }));
    } else {
      scheduler.log.read(label);
      scheduler.record({ is: 'read', label, value: world.imageOf(value) }, [this.writes.get(label)]);
      this.justRead.set(scheduler.current, value);
    }
    if (isMutable(value)) memory.share(`what ${label} holds`, value, scheduler.current);
    return value;
  }

  /** Reading an injected service, a lock or an executor shows nothing of a race. */
  private isWiring(value: Value): boolean {
    if (!(value instanceof GroovyObject)) return false;
    if (value instanceof Closure || value instanceof GroovyClass) return true;
    return (
      this.threads.world.isSingleton(value) || (TOOLS.test(value.type.name) && !isThreadSafe(value.type))
    );
  }
}

function isMutable(value: Value): boolean {
  if (!(value instanceof GroovyObject) || isNumber(value)) return false;
  const isValue = value instanceof GString || value instanceof EnumConstant;
  return !isValue && !value.type.name.startsWith('java.time.');
}
