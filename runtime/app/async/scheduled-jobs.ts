import { Cron } from 'croner';
import type { RunContext } from '../../context/run-context.ts';
import {
  classOf,
  defineAnnotation,
  EnumConstant,
  Thrown,
  type Annotation,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { millisecondsOf } from '../../threads/library/arguments.ts';
import { newPool } from '../../threads/library/executors.ts';
import { periodically, repeat, type Timetable } from '../../threads/library/repeating.ts';
import { Halt } from '../../trace/fault.ts';

const SCHEDULING = 'org.springframework.scheduling.annotation';
const SCHEDULED = defineAnnotation(`${SCHEDULING}.Scheduled`);
const ENABLE_SCHEDULING = defineAnnotation(`${SCHEDULING}.EnableScheduling`);
const ASYNC = defineAnnotation(`${SCHEDULING}.Async`);
const CONFIGURATION = defineAnnotation('org.springframework.context.annotation.Configuration');

export const schedulingClasses: readonly GroovyClass[] = [SCHEDULED, ENABLE_SCHEDULING, ASYNC, CONFIGURATION];

export interface SchedulingProfile {
  /** Whether the jobs of a bean also run if it is made after the start, as a lazy service is. */
  readonly schedulesLateBeans: boolean;
}

/**
 * Starts the `@Scheduled` methods of each bean when that bean is made. To be called once the beans are defined.
 * Grails does not switch scheduling on: the `Application` class or a bean has to.
 * It gives a function to call when the application has started, before `BootStrap`.
 */
export function startScheduling(
  context: RunContext,
  classes: readonly GroovyClass[],
  isEnabledByMainClass: boolean,
  { schedulesLateBeans }: SchedulingProfile,
): () => void {
  const { beans, recorder } = context;
  const enablers = classes.filter(({ annotations }) =>
    annotations.some(({ type }) => type === ENABLE_SCHEDULING),
  );
  const isEnabled = isEnabledByMainClass || enablers.some((type) => beans.namesOfType(type).length > 0);

  for (const { annotations, name, owner } of classes.flatMap((type) => type.methods)) {
    for (const { type, at } of annotations) {
      const lack =
        type === ASYNC ? 'EnableAsync' : type === SCHEDULED && !isEnabled ? 'EnableScheduling' : null;
      const text = `@${type.simpleName} on ${owner.simpleName}.${name} does nothing, because nothing has @${lack}.`;
      if (lack) recorder.record('log', { level: 'warn', text }, { at });
    }
  }
  if (!isEnabled) return () => {};

  let isOpen = true;
  beans.onCreate((_, bean) => scheduleJobsOf(bean, isOpen, context));
  return () => {
    isOpen = schedulesLateBeans;
  };
}

function* scheduleJobsOf(bean: Value, isInTime: boolean, context: RunContext): Task<Value> {
  for (const method of classOf(bean).allMethods()) {
    for (const annotation of method.annotations.filter(({ type }) => type === SCHEDULED)) {
      const text = `@Scheduled on ${method.owner.simpleName}.${method.name} does nothing, because this Grails schedules only beans that are made at the start. A service needs \`static lazyInit = false\`.`;
      if (isInTime) yield* schedule(bean, method, annotation, context);
      else context.recorder.record('log', { level: 'warn', text }, { at: annotation.at });
    }
  }
  return bean;
}

function* schedule(
  bean: Value,
  method: DeclaredMethod,
  annotation: Annotation,
  context: RunContext,
): Task<void> {
  const { groovy, threads } = context;
  if (method.parameters.length > 0)
    throw invalid(annotation, 'Only no-arg methods may be annotated with @Scheduled');
  const timetable = yield* timetableOf(annotation, context);
  // All jobs share one thread, so a slow one holds up the others.
  const pool = threads.once('scheduled jobs', () => newPool(1, groovy));
  repeat(pool, timetable, groovy, {
    shares: null,
    at: annotation.at,
    isWanted: () => true,
    *run(): Task<void> {
      try {
        yield* groovy.invokeMethod(bean, method, []);
      } catch (error) {
        if (!(error instanceof Thrown)) throw error;
        threads.logUncaught(error.throwable, 'Unexpected error occurred in scheduled task:');
      }
    },
  });
}

function* timetableOf(annotation: Annotation, { groovy, settings }: RunContext): Task<Timetable> {
  const members = new Map<string, string>();
  let unit: Value = null;
  for (const name of annotation.members.keys()) {
    const value = (yield* groovy.annotationValue(annotation, name)) ?? null;
    if (value instanceof EnumConstant) unit = value;
    else members.set(name.replace(/String$/, ''), settings.expand(yield* groovy.text(value)));
  }
  const duration = (name: string): number | undefined => {
    const text = members.get(name);
    if (text !== undefined && !/^\d+$/.test(text))
      throw Halt.unsupported(`the duration \`${text}\``, annotation.at);
    return text === undefined ? undefined : millisecondsOf(Number(text), unit);
  };
  const unknown = [...members.keys()].find(
    (name) => !/^(cron|fixedDelay|fixedRate|initialDelay)$/.test(name),
  );
  if (unknown) throw Halt.unsupported(`the attribute \`${unknown}\` of \`@Scheduled\``, annotation.at);

  const [cron, rate, delay] = [members.get('cron'), duration('fixedRate'), duration('fixedDelay')];
  if ([cron, rate, delay].filter((given) => given !== undefined).length !== 1)
    throw invalid(
      annotation,
      "Exactly one of the 'cron', 'fixedDelay' or 'fixedRate' attributes is required",
    );
  if (cron !== undefined) return byCron(cron, annotation);
  return periodically(duration('initialDelay') ?? 0, rate ?? delay ?? 0, rate !== undefined);
}

function byCron(expression: string, annotation: Annotation): Timetable {
  if (expression === '-') return () => null;
  if (!/^(@\w+|\S+(\s+\S+){5})$/.test(expression.trim()))
    throw invalid(annotation, 'Cron expression must consist of 6 fields');
  try {
    const cron = new Cron(expression.replaceAll('?', '*'), {
      utcOffset: 0,
      domAndDow: true,
      sloppyRanges: true,
    });
    return (now) => cron.nextRun(new Date(now))?.getTime() ?? null;
  } catch {
    throw Halt.unsupported(`the cron expression \`${expression}\``, annotation.at);
  }
}

function invalid({ at }: Annotation, reason: string): Halt {
  return Halt.startup(`Encountered invalid @Scheduled method: ${reason}`, at);
}
