import { bindingClasses } from '../binding/index.ts';
import { beanClasses } from '../context/beans-annotations.ts';
import { Beans } from '../context/beans.ts';
import { ExceptionTracer } from '../context/exception-tracer.ts';
import type { RunContext } from '../context/run-context.ts';
import { Settings } from '../context/settings.ts';
import { ValueImages } from '../context/value-images.ts';
import type { Postgres } from '../database/postgres.ts';
import { createGroovy, type GroovyClass, type GroovyHost, type Task } from '../groovy/index.ts';
import { Scheduler } from '../threads/scheduler.ts';
import type { Fault } from '../trace/fault.ts';

import { Recorder } from '../trace/recorder.ts';
import { TRACE_VERSION, type Trace } from '../trace/trace.ts';
import { MessageSource, Validation, validationClasses } from '../validation/index.ts';
import { webClasses } from '../web/index.ts';
import { faultsOf } from './faults.ts';
import { applicationClasses } from './grails-application.ts';
import { installationClasses } from './installation.ts';
import { persistenceClasses, startPersistence, type Persistence } from './persistence.ts';
import { PERSISTENCE_25, PERSISTENCE_7 } from './profiles/persistence.ts';
import { REQUEST_PROFILES } from './profiles/web.ts';
import { ProjectLayout } from './project-layout.ts';
import type { GrailsVersion, Project } from './project.ts';
import { readRequests } from './requests-file.ts';
import { seededRandom } from './seeded-random.ts';
import { addLoggers, readSettings, startApplication } from './start-application.ts';

const HOST_CLASSES: readonly GroovyClass[] = [
  ...beanClasses,
  ...validationClasses,
  ...persistenceClasses,
  ...bindingClasses,
  ...webClasses,
  ...applicationClasses,
  ...installationClasses,
];

const PERSISTENCE_PROFILES = { '7': PERSISTENCE_7, '2.5': PERSISTENCE_25 } as const;

/** One run of a project: it starts the application on an empty database, and plays every request. */
export class Run {
  private readonly context: RunContext;
  private persistence: Persistence | null = null;

  constructor(
    private readonly project: Project,
    private readonly version: GrailsVersion,
    private readonly postgres: Postgres,
  ) {
    const scheduler = new Scheduler();
    const recorder = new Recorder(() => this.context.groovy.position);
    const exceptions = new ExceptionTracer(recorder);
    const groovy = createGroovy(this.host(scheduler, recorder, exceptions));
    const settings = new Settings();
    const beans = new Beans(groovy, settings);
    this.context = {
      groovy,
      recorder,
      scheduler,
      exceptions,
      settings,
      beans,
      images: new ValueImages(groovy),
    };
  }

  play(): Trace {
    const { scheduler, recorder } = this.context;
    let faults: readonly Fault[] = [];
    try {
      scheduler.run(this.startAndServe());
    } catch (error) {
      faults = faultsOf(error, recorder.events.findLast(({ at }) => at !== null)?.at ?? null);
    }
    return {
      version: TRACE_VERSION,
      ddl: this.persistence?.ddl ?? [],
      tables: this.persistence?.tables ?? [],
      events: recorder.events,
      faults,
    };
  }

  private *startAndServe(): Task<void> {
    const { context, project, postgres, version } = this;
    const profile = REQUEST_PROFILES[version];
    const layout = new ProjectLayout(project);
    layout.refuseUnbuilt();
    const classes = context.groovy.compile(layout.sources);
    const requests = readRequests(project);
    addLoggers(classes, context.groovy);
    yield* readSettings(context, layout);
    const validation = new Validation(
      context,
      new MessageSource(context, layout.messageBundles),
      profile.validation,
    );
    yield* validation.readSharedConstraints();
    const persistence = yield* startPersistence(context, {
      postgres,
      classes,
      validation,
      profile: PERSISTENCE_PROFILES[version],
    });
    this.persistence = persistence;
    const server = yield* startApplication({ context, layout, classes, validation, persistence, profile });
    for (const request of requests) {
      context.groovy.resetSteps();
      yield* server.serve(request);
    }
  }

  private host(scheduler: Scheduler, recorder: Recorder, exceptions: ExceptionTracer): GroovyHost {
    return {
      classes: HOST_CLASSES,
      print: (text) => recorder.record('log', { level: 'print', text: text.replace(/\n$/, '') }),
      log: (level, _, text) => recorder.record('log', { level, text }),
      now: () => scheduler.clock.now(),
      sleep: (milliseconds) => scheduler.sleep(milliseconds),
      random: seededRandom(),
      onThrow: (throwable, at) => exceptions.onThrow(throwable, at),
      onCatch: (throwable, at) => exceptions.onCatch(throwable, at),
      onFieldWrite: (instance, name, old) => this.persistence?.onFieldWrite(instance, name, old),
    };
  }
}
