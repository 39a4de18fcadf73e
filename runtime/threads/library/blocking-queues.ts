import {
  defineClass,
  defineInterface,
  listOf,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Threads } from '../threads.ts';
import { asVoid, timeoutOf } from './arguments.ts';
import { Synchronizer } from './synchronizer.ts';

class BlockingQueue extends Synchronizer {
  readonly items: Value[] = [];
  capacity: number = 2 ** 31 - 1;

  *offer(item: Value, timeoutMs: number | null): Task<boolean> {
    if (item === null) throw this.groovy.error(types.NullPointerException, null);
    if (!(yield* this.awaitUntil(() => this.items.length < this.capacity, timeoutMs))) return false;
    this.items.push(this.shared(item));
    this.announce();
    return true;
  }

  *poll(timeoutMs: number | null): Task<Value> {
    if (!(yield* this.awaitUntil(() => this.items.length > 0, timeoutMs))) return null;
    const item = this.shared(this.items.shift() ?? null);
    this.gate.changed();
    return item;
  }

  *add(item: Value): Task<boolean> {
    if (yield* this.offer(item, 0)) return true;
    throw this.groovy.error(types.IllegalStateException, 'Queue full');
  }

  private shared(item: Value): Value {
    Threads.of(this.groovy).memory.share(`what ${this.label} holds`, item, this.scheduler.current);
    return item;
  }
}

const BLOCKING_QUEUE = defineInterface('java.util.concurrent.BlockingQueue');

function defineQueue(name: string): GroovyClass {
  const type: GroovyClass = defineClass<BlockingQueue>({
    name: `java.util.concurrent.${name}`,
    implements: [BLOCKING_QUEUE],
    construct([capacity], groovy) {
      const queue = new BlockingQueue(type, 'queue', groovy);
      if (typeof capacity === 'number') queue.capacity = capacity;
      else if (capacity !== undefined) throw groovy.unsupported(`this constructor of ${name}`);
      return queue;
    },
    methods: typed<BlockingQueue>()({
      'put(Object)': (queue, [item]) => asVoid(queue.offer(item, null)),
      'add(Object)': (queue, [item]) => queue.add(item),
      *'leftShift(Object)'(queue, [item]): Task<Value> {
        yield* queue.offer(item, null);
        return queue;
      },
      'offer(Object)': (queue, [item]) => queue.offer(item, 0),
      'offer(Object, long, TimeUnit)': (queue, [item, ...timeout]) => queue.offer(item, timeoutOf(timeout)),
      'take()': (queue) => queue.poll(null),
      'poll()': (queue) => queue.poll(0),
      'poll(long, TimeUnit)': (queue, args) => queue.poll(timeoutOf(args)),
      'peek()': (queue) => queue.look(() => queue.items[0] ?? null),
      'size()': (queue) => queue.look(() => queue.items.length),
      'isEmpty()': (queue) => queue.look(() => queue.items.length === 0),
      'asBoolean()': (queue) => queue.look(() => queue.items.length > 0),
      'remainingCapacity()': (queue) => queue.look(() => queue.capacity - queue.items.length),
      'clear()': (queue) => queue.change(() => queue.items.splice(0)),
      'toList()': (queue) => queue.look(() => listOf(queue.items)),
      'iterator()': (queue, _, groovy) => groovy.dispatch(listOf(queue.items), 'iterator'),
      'toString()': (queue, _, groovy) => groovy.text(listOf(queue.items)),
    }),
    methodMissing(_, method, __, groovy) {
      throw groovy.unsupported(`the method \`${method}\` of a blocking queue`);
    },
  });
  return type;
}

export const queueClasses: readonly GroovyClass[] = [
  BLOCKING_QUEUE,
  ...['LinkedBlockingQueue', 'ArrayBlockingQueue'].map(defineQueue),
];
