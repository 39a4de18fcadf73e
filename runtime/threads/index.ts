import type { Groovy, GroovyClass } from '../groovy/index.ts';
import { queueClasses } from './library/blocking-queues.ts';
import { COMPLETABLE_FUTURE } from './library/completable-future.ts';
import { counterClasses } from './library/counters.ts';
import { threadExceptions } from './library/exceptions.ts';
import { executorClasses } from './library/executors.ts';
import { FUTURE } from './library/future.ts';
import { THREAD, THREAD_LOCAL } from './library/java-thread.ts';
import { addMonitorMethods, lockClasses } from './library/locks.ts';
import type { Scheduler } from './scheduler.ts';
import { Threads, type World } from './threads.ts';

export type { Threads };

/** The JDK's classes for threads that a program can use. */
export const threadClasses: readonly GroovyClass[] = [
  THREAD,
  THREAD_LOCAL,
  FUTURE,
  COMPLETABLE_FUTURE,
  ...lockClasses,
  ...counterClasses,
  ...queueClasses,
  ...executorClasses,
  ...Object.values(threadExceptions),
];

export function startThreads(scheduler: Scheduler, groovy: Groovy, world: World): Threads {
  const threads = new Threads(scheduler, groovy, world);
  addMonitorMethods(threads);
  return threads;
}
