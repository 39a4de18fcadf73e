import { bindingClasses } from '../binding/index.ts';
import { beanClasses } from '../context/beans-annotations.ts';
import { adviceClasses } from '../context/method-advice.ts';
import { Beans } from '../context/beans.ts';
import { ExceptionTracer } from '../context/exception-tracer.ts';
import type { RunContext } from '../context/run-context.ts';
import { Settings } from '../context/settings.ts';
import { ValueImages } from '../context/value-images.ts';
import type { Postgres } from '../database/postgres.ts';
import { createGroovy, type GroovyClass, type GroovyHost, type Task } from '../groovy/index.ts';
import { startThreads, threadClasses } from '../threads/index.ts';
import { runSpecifications, testingClasses } from '../testing/specifications.ts';
import { Scheduler } from '../threads/scheduler.ts';
import { Halt, type Fault } from '../trace/fault.ts';

import { Recorder } from '../trace/recorder.ts';
import { readOrder } from '../trace/threads/order-text.ts';
import type { Order } from '../trace/threads/turns.ts';
import { TRACE_VERSION, type Trace } from '../trace/trace.ts';
import { MessageSource, Validation, validationClasses } from '../validation/index.ts';
import { webClasses } from '../web/index.ts';
import { asyncClasses } from './async/index.ts';
import { faultsOf } from './faults.ts';
import { applicationClasses } from './grails-application.ts';
import { installationClasses } from './installation.ts';
import type { Omissions } from './partial/omissions.ts';
import { persistenceClasses, startPersistence, type Persistence } from './persistence.ts';
import { groupRequests, playRequests } from './play-requests.ts';
import { whyAbsent } from './profiles/absent-features.ts';
import { PERSISTENCE_25, PERSISTENCE_7 } from './profiles/persistence.ts';
import { REQUEST_PROFILES } from './profiles/web.ts';
import { ProjectLayout } from './project-layout.ts';
import type { GrailsVersion, Project } from './project.ts';
import { readRequests, REQUESTS_FILE } from './requests-file.ts';
import { withScaffolding } from './scaffolding/scaffolding.ts';
import { addLoggers, readSettings, startApplication } from './start-application.ts';
import type { VariableWatch } from './variable-watch.ts';

const HOST_CLASSES: readonly GroovyClass[] = [
  ...threadClasses,
  ...beanClasses,
  ...adviceClasses,
  ...validationClasses,
  ...persistenceClasses,
  ...bindingClasses,
  ...webClasses,
  ...asyncClasses,
  ...testingClasses,
  ...applicationClasses,
  ...installationClasses,
];

const PERSISTENCE_PROFILES = { '7': PERSISTENCE_7, '2.5': PERSISTENCE_25 } as const;
/** Grails 2 has testing support of its own, which is not built. */
const RUNS_TESTS = { '7': true, '2.5': false } as const;

export interface TurnOptions {
  /** Takes the place of the `# @order` in `requests.http`. */
  readonly order?: Order;
  /** The run is one of a search. */
  readonly isSearching?: boolean;
}

/** One run of a project: it starts the application on an empty database, and plays every request. */
export class Run {
  private readonly context: RunContext;
  private readonly project: Project;
  private persistence: Persistence | null = null;

  constructor(
    private readonly omissions: Omissions,
    private readonly version: GrailsVersion,
    private readonly postgres: Postgres,
    private readonly turns: TurnOptions = {},
    private readonly watch?: VariableWatch,
  ) {
    const { project, classes } = omissions.remainder();
    this.project = project;
    const recorder = new Recorder(() => this.context.groovy.position);
    const scheduler = new Scheduler(recorder, turns.isSearching);
    const exceptions = new ExceptionTracer(recorder);
    const groovy = createGroovy({
      classes: classes.length > 0 ? [...classes, ...HOST_CLASSES] : HOST_CLASSES,
      ...this.host(scheduler, recorder, exceptions),
    });
    const settings = new Settings();
    const beans = new Beans(groovy, settings, scheduler);
    const images = new ValueImages(groovy);
    const threads = startThreads(scheduler, groovy, {
      isSingleton: (value) => beans.isSingleton(value),
      imageOf: (value) => images.of(value),
    });
    this.context = { groovy, recorder, scheduler, threads, exceptions, settings, beans, images };
    if (watch) recorder.listener = (event) => watch.see(event, images);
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
      ...(scheduler.log.turns.length > 0 && { turns: scheduler.log.turns }),
      faults,
    };
  }

  private *startAndServe(): Task<void> {
    const { context, project, postgres, version, omissions } = this;
    const profile = REQUEST_PROFILES[version];
    const layout = new ProjectLayout(withScaffolding(project, profile.scaffolds));
    layout.refuseUnbuilt();
    const classes = context.groovy.compile(layout.sources);
    const requests = groupRequests(readRequests(project));
    context.scheduler.follow(
      this.turns.order ?? readOrder(REQUESTS_FILE, project.files[REQUESTS_FILE] ?? ''),
    );
    if (omissions.warning) context.recorder.record('log', { level: 'warn', text: omissions.warning });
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
    const site = yield* startApplication({ context, layout, classes, validation, persistence, profile });
    yield* playRequests(requests, site, context, omissions.requests);
    const [test] = layout.tests;
    if (test && !RUNS_TESTS[version])
      throw Halt.unsupported('running tests on this version of Grails', {
        file: test.path,
        line: 1,
        column: 1,
      });
    yield* runSpecifications(layout.tests, context, {
      transactions: persistence.transactions,
      withSession: (work) => persistence.inRequest(() => work),
    });
  }

  private host(
    scheduler: Scheduler,
    recorder: Recorder,
    exceptions: ExceptionTracer,
  ): Omit<GroovyHost, 'classes'> {
    return {
      hasOldSyntax: REQUEST_PROFILES[this.version].hasOldGroovySyntax,
      whyAbsent: (className) => whyAbsent(this.version, className),
      print: (text) => recorder.record('log', { level: 'print', text: text.replace(/\n$/, '') }),
      log: (level, _, text) => recorder.record('log', { level, text }),
      now: () => scheduler.now(),
      sleep: (milliseconds) => scheduler.sleep(milliseconds),
      random: () => scheduler.current.random(),
      synchronize: (monitor, body) => this.context.threads.synchronize(monitor, body),
      onThrow: (throwable, at) => exceptions.onThrow(throwable, at),
      onCatch: (throwable, at) => exceptions.onCatch(throwable, at),
      onVariable:
        this.watch && ((variable, value) => this.watch?.assign(recorder.lane.thread, variable, value)),
      onFieldWrite: (instance, name, old) => this.persistence?.onFieldWrite(instance, name, old),
    };
  }
}
