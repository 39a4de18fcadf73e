import {
  failureOf,
  GroovyClass,
  Thrown,
  type Groovy,
  type Task,
  type Throwable,
  type Value,
} from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import { fileTitle } from '../trace/explain/names.ts';
import type { ValueImage } from '../trace/images.ts';
import type { SourcePosition } from '../trace/position.ts';
import { threadTitle } from '../trace/threads/names.ts';
import { Gate } from './gate.ts';
import { Mutex, WaitSet } from './mutex.ts';
import type { RunThread } from './run-thread.ts';
import type { Scheduler, TurnListener } from './scheduler.ts';
import { SharedMemory } from './shared-memory.ts';
import { SingletonFields } from './singleton-fields.ts';

/** What the threads have to know of the application around them. */
export interface World {
  isSingleton(value: Value): boolean;
  imageOf(value: Value): ValueImage;
}

export interface StartOptions {
  readonly name: string;
  /** What the new thread is given, and so shares with its starter. */
  readonly shares: Value;
  readonly isDaemon?: boolean;
  /** The running thread, unless given. */
  readonly parent?: RunThread;
  readonly at?: SourcePosition | null;
}

/** A thread that the program has started. */
export interface StartedThread {
  readonly thread: RunThread;
  readonly ended: Gate;
  hasEnded: boolean;
}

const byRun: WeakMap<Groovy, Threads> = new WeakMap();

/** Joins the scheduler to a run of Groovy: it starts the program's threads, and keeps its monitors. */
export class Threads implements TurnListener {
  readonly memory: SharedMemory;
  private readonly fields: SingletonFields = new SingletonFields(this);
  private readonly monitors: Map<Value, WaitSet> = new Map();
  private readonly counts: Map<string, number> = new Map();
  private readonly onlyOnes: Map<string, unknown> = new Map();

  constructor(
    readonly scheduler: Scheduler,
    readonly groovy: Groovy,
    readonly world: World,
  ) {
    this.memory = new SharedMemory(scheduler.log, (value) => world.isSingleton(value));
    scheduler.listener = this;
    byRun.set(groovy, this);
  }

  static of(groovy: Groovy): Threads {
    const threads = byRun.get(groovy);
    if (!threads) throw groovy.unsupported('a thread in this place');
    return threads;
  }

  /** Counts from 1, for names such as "pool-2". */
  count(what: string): number {
    const count = (this.counts.get(what) ?? 0) + 1;
    this.counts.set(what, count);
    return count;
  }

  /** Something of which a run has one. */
  once<T>(name: string, make: () => T): T {
    if (!this.onlyOnes.has(name)) this.onlyOnes.set(name, make());
    return this.onlyOnes.get(name) as T;
  }

  /** Names a lock or the like by where it is made, which is the same in every order of turns. */
  labelOfNew(noun: string): string {
    const at = this.groovy.position;
    return at ? `the ${noun} of ${fileTitle(at.file)}:${at.line}` : `the ${noun}`;
  }

  start(work: Task<unknown>, options: StartOptions): StartedThread {
    const { scheduler, memory } = this;
    const { name, shares, parent = scheduler.current, at = scheduler.recorder.position } = options;
    const key = parent.nextChildKey();
    const thread = scheduler.spawn(
      key,
      name,
      this.lifeOf(work, () => started, at),
      this.rootSpanOf(parent),
    );
    Object.assign(thread, { at, isDaemon: options.isDaemon ?? false });
    const label = `the end of ${threadTitle(key)}`;
    const ended = new Gate(scheduler, label, () => ({ kind: 'thread', label, holders: [thread.number] }));
    const started: StartedThread = { thread, ended, hasEnded: false };

    memory.share(`what thread ${key} was given`, shares, parent);
    memory.inherit(parent, thread);
    const step = { is: 'start', started: thread.number, key, name } as const;
    scheduler.recorder.record('thread', { step }, { at });
    return started;
  }

  /** The monitor that every Java object has. */
  monitorOf(object: Value): WaitSet {
    const known = this.monitors.get(object);
    if (known) return known;
    const monitor = new WaitSet(
      this.scheduler,
      new Mutex(this.scheduler, 'monitor', this.monitorLabel(object)),
    );
    this.monitors.set(object, monitor);
    return monitor;
  }

  *synchronize<T>(object: Value, body: () => Task<T>): Task<T> {
    const { mutex } = this.monitorOf(object);
    yield* mutex.acquire();
    try {
      const result = yield* body();
      mutex.release();
      return result;
    } catch (error) {
      if (error instanceof Thrown) mutex.release();
      throw error;
    }
  }

  /** What the JVM and the executors do with an exception that nobody is there to catch. */
  logUncaught({ type, message }: Throwable, lead: string): void {
    this.groovy.host.log(
      'error',
      'System.err',
      `${lead} ${type.name}${message === null ? '' : `: ${message}`}`,
    );
  }

  onOverlap(isOverlapping: boolean): void {
    this.groovy.sharing = isOverlapping ? this.fields : null;
  }

  beforeTurn(thread: RunThread): void {
    this.groovy.callStack = thread.callStack;
    this.fields.beforeTurn(thread);
  }

  afterTurn(thread: RunThread): void {
    this.memory.afterTurn(thread);
  }

  private *lifeOf(work: Task<unknown>, self: () => StartedThread, at: SourcePosition | null): Task<void> {
    const { scheduler } = this;
    const started = self();
    const failure = yield* failureOf(scheduler.recorder.at(at, work));
    if (failure) this.logUncaught(failure, `Exception in thread "${started.thread.name}"`);
    started.hasEnded = true;
    started.ended.changed(scheduler.recorder.record('thread', { step: { is: 'end' } }, { at }));
  }

  /** A thread belongs to the request that started it, but to none of that request's transactions. */
  private rootSpanOf({ lane }: RunThread): EventId | null {
    const { events } = this.scheduler.recorder;
    let span = events[lane.span ?? -1];
    while (span && span.span !== null) span = events[span.span];
    return span?.id ?? null;
  }

  private monitorLabel(object: Value): string {
    if (object instanceof GroovyClass) return `the monitor of the class ${object.simpleName}`;
    if (typeof object === 'string') return `the monitor of "${object.slice(0, 40)}"`;
    if (typeof object !== 'object') return `the monitor of ${object}`;
    const { simpleName, origin } = this.groovy.classOf(object);
    const article = /^[AEIOU]/.test(simpleName) ? 'an' : 'a';
    const isOnlyOne = origin === 'source' && this.world.isSingleton(object);
    return `the monitor of ${isOnlyOne ? '' : `${article} `}${simpleName}`;
  }
}
