import {
  defineClass,
  Instance,
  isText,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Threads, type StartedThread, type StartOptions } from '../threads.ts';
import { asVoid, perform } from './arguments.ts';
import { threadExceptions } from './exceptions.ts';

/** A `Thread` as Groovy code holds it. The worker of a pool is one too, however many tasks it runs. */
export class JavaThread extends Instance {
  name: string = '';
  target: Value = null;
  isDaemon: boolean = false;
  started: StartedThread | null = null;
  readonly locals: Map<Value, Value> = new Map();

  static named(name: string): JavaThread {
    return Object.assign(new JavaThread(THREAD), { name });
  }

  static current(groovy: Groovy): JavaThread {
    const { current } = Threads.of(groovy).scheduler;
    if (!(current.object instanceof JavaThread)) current.object = JavaThread.named(current.name);
    return current.object as JavaThread;
  }

  start(work: Task<unknown>, options: Omit<StartOptions, 'name'>, groovy: Groovy): void {
    this.started = Threads.of(groovy).start(work, { isDaemon: this.isDaemon, ...options, name: this.name });
    this.started.thread.object = this;
  }
}

function* initialize(self: JavaThread, args: Value[], groovy: Groovy): Task<Value> {
  const name = args.find(isText);
  self.name =
    name === undefined ? `Thread-${Threads.of(groovy).count('Thread') - 1}` : yield* groovy.text(name);
  self.target = args.find((argument) => !isText(argument)) ?? null;
  return null;
}

function start(self: JavaThread, groovy: Groovy): Value {
  if (self.started) throw groovy.error(threadExceptions.IllegalThreadState, null);
  self.start(groovy.invoke(self, 'run'), { shares: self }, groovy);
  return self;
}

function* startClosure(args: Value[], isDaemon: boolean, groovy: Groovy): Task<Value> {
  const thread = Object.assign(new JavaThread(THREAD), { isDaemon });
  yield* initialize(thread, args, groovy);
  return start(thread, groovy);
}

function* join({ started }: JavaThread, milliseconds: bigint | undefined): Task<Value> {
  if (started)
    yield* started.ended.until(() => started.hasEnded, { timeoutMs: Number(milliseconds) || null });
  return null;
}

function* isAlive({ started }: JavaThread, groovy: Groovy): Task<Value> {
  yield* Threads.of(groovy).scheduler.turn('look at a thread');
  started?.ended.look();
  return started !== null && !started.hasEnded;
}

export const THREAD: GroovyClass = defineClass<JavaThread>({
  name: 'java.lang.Thread',
  implements: [types.Runnable],
  allocate: (type) => new JavaThread(type),
  initialize,
  methods: typed<JavaThread>()({
    'start()': (self, _, groovy) => start(self, groovy) && null,
    'run()': ({ target }, _, groovy) => (target === null ? null : asVoid(perform(target, groovy))),
    'join(long?)': (self, [milliseconds]) => join(self, milliseconds),
    'isAlive()': (self, _, groovy) => isAlive(self, groovy),
    'getName()': ({ name }) => name,
    'setName(String)': (self, [name]) => Object.assign(self, { name }) && null,
    'isDaemon()': ({ isDaemon }) => isDaemon,
    'setDaemon(boolean)': (self, [isDaemon]) => Object.assign(self, { isDaemon }) && null,
    'isInterrupted()': () => false,
    'toString()': ({ name }) => `Thread[${name},5,main]`,
  }),
  statics: typed<GroovyClass>()({
    'start(Closure)': (_, args, groovy) => startClosure(args, false, groovy),
    'start(String, Closure)': (_, args, groovy) => startClosure(args, false, groovy),
    'startDaemon(Closure)': (_, args, groovy) => startClosure(args, true, groovy),
    'startDaemon(String, Closure)': (_, args, groovy) => startClosure(args, true, groovy),
    'currentThread()': (_, __, groovy) => JavaThread.current(groovy),
    'sleep(long)': (_, args, groovy) => groovy.dispatch(null, 'sleep', args),
    'yield|onSpinWait()': (_, __, groovy) => asVoid(Threads.of(groovy).scheduler.turn('go on')),
    'interrupted()': () => false,
  }),
  unsupported: [
    ...['interrupt', 'stop', 'getId', 'getState', 'getStackTrace', 'getThreadGroup'],
    ...[
      'priority',
      'setPriority',
      'uncaughtExceptionHandler',
      'setUncaughtExceptionHandler',
      'getContextClassLoader',
    ],
  ],
  unsupportedStatics: ['activeCount', 'holdsLock', 'dumpStack', 'setDefaultUncaughtExceptionHandler'],
});

export const THREAD_LOCAL: GroovyClass = defineClass<Instance>({
  name: 'java.lang.ThreadLocal',
  allocate: (type) => new Instance(type),
  initialize: () => null,
  methods: typed<Instance>()({
    *'get()'(self, _, groovy): Task<Value> {
      const { locals } = JavaThread.current(groovy);
      if (!locals.has(self)) locals.set(self, yield* groovy.invoke(self, 'initialValue'));
      return locals.get(self) ?? null;
    },
    'set(Object)': (self, [value], groovy) => JavaThread.current(groovy).locals.set(self, value) && null,
    'remove()'(self, _, groovy) {
      JavaThread.current(groovy).locals.delete(self);
      return null;
    },
    'initialValue()': (self, _, groovy) =>
      self.fields.has('supplier') ? groovy.call(self.getField('supplier')) : null,
  }),
  statics: {
    'withInitial(Object)'(type, [supplier = null]) {
      const local = new Instance(type);
      local.setField('supplier', supplier);
      return local;
    },
  },
});
