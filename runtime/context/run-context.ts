import type { Groovy } from '../groovy/index.ts';
import type { Threads } from '../threads/index.ts';
import type { Scheduler } from '../threads/scheduler.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Beans } from './beans.ts';
import type { ExceptionTracer } from './exception-tracer.ts';
import type { Settings } from './settings.ts';
import type { ValueImages } from './value-images.ts';

/** What every part of Grails shares during one run. */
export interface RunContext {
  readonly groovy: Groovy;
  readonly recorder: Recorder;
  readonly scheduler: Scheduler;
  readonly threads: Threads;
  readonly images: ValueImages;
  readonly exceptions: ExceptionTracer;
  readonly settings: Settings;
  readonly beans: Beans;
}
