import { Beans } from '../../context/beans.ts';
import type { RunContext } from '../../context/run-context.ts';
import {
  classOf,
  Closure,
  defineClass,
  defineInterface,
  Instance,
  typed,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { EventId, TraceEvent } from '../../trace/events.ts';
import { Halt } from '../../trace/fault.ts';
import type { Surroundings } from '../spock/runner.ts';

const GRAILS_UNIT_TEST = defineInterface('org.grails.testing.GrailsUnitTest', {
  unsupported: ['applicationContext', 'messageSource', 'defineBeans'],
});
const DATA_TEST = defineInterface('grails.testing.gorm.DataTest', {
  extends: [GRAILS_UNIT_TEST],
  unsupported: ['datastore', 'currentSession', 'transactionManager', 'mockDataService'],
  methods: typed<Value>()({
    'mockDomains(Class...)': () => null,
    'mockDomain(Class, List?)': (_, [, objects], groovy) => {
      if (objects?.length) throw groovy.unsupported(IN_MEMORY);
      return null;
    },
  }),
});
const DOMAIN_UNIT_TEST = defineInterface('grails.testing.gorm.DomainUnitTest', { extends: [DATA_TEST] });
const SERVICE_UNIT_TEST = defineInterface('grails.testing.services.ServiceUnitTest', {
  extends: [GRAILS_UNIT_TEST],
});
const STATIC_MESSAGE_SOURCE = defineClass({
  name: 'org.springframework.context.support.StaticMessageSource',
  unsupported: ['getMessage', 'addMessage'],
});

export const unitTestClasses: readonly GroovyClass[] = [
  GRAILS_UNIT_TEST,
  DATA_TEST,
  DOMAIN_UNIT_TEST,
  SERVICE_UNIT_TEST,
];

const IN_MEMORY =
  'saving or querying in a unit test, where GORM keeps objects in memory and not in Postgres,';
const UNBUILT_HOOKS = ['doWithSpring', 'getIncludePlugins', 'loadExternalBeans'];

/** A unit test has the application's classes and settings, but neither its beans nor its database. */
export class UnitTests {
  private readonly subjects: WeakMap<Instance, Value> = new WeakMap();

  constructor(
    private readonly context: RunContext,
    private readonly withSession: Surroundings['around'],
  ) {
    const { groovy } = context;
    groovy.extend(GRAILS_UNIT_TEST, {
      methods: { 'getGrailsApplication()': () => this.application(), 'getConfig()': () => this.config() },
    });
    groovy.extend<Instance>(SERVICE_UNIT_TEST, {
      methods: { 'getService()': (test) => this.subject(test, SERVICE_UNIT_TEST) },
    });
    groovy.extend<Instance>(DOMAIN_UNIT_TEST, {
      methods: { 'getDomain()': (test) => this.subject(test, DOMAIN_UNIT_TEST) },
    });
  }

  surroundingsOf(type: GroovyClass): Surroundings {
    const methods = type.isSubclassOf(GRAILS_UNIT_TEST) ? type.allMethods() : [];
    const unbuilt = methods.find(({ name }) => UNBUILT_HOOKS.includes(name));
    if (unbuilt) throw Halt.unsupported(`\`${unbuilt.name}\` in a unit test`, unbuilt.at);
    const hasGorm = type.isSubclassOf(DATA_TEST);
    let needsConfiguring = methods.some(({ name }) => name === 'doWithConfig');
    const configure = (test: Value): Task<void> => this.configure(test);
    return {
      phase: 'unit',
      around: (test) => (hasGorm ? this.withSession(test) : test),
      *prepare(test) {
        if (needsConfiguring) yield* configure(test);
        needsConfiguring = false;
      },
      review: (start) => this.refuseDatabase(start, hasGorm),
    };
  }

  private *application(): Task<Value> {
    return (yield* this.context.beans.get('grailsApplication')) ?? null;
  }

  private *config(): Task<Value> {
    return yield* this.context.groovy.getProperty(yield* this.application(), 'config');
  }

  private *configure(test: Value): Task<void> {
    const { groovy } = this.context;
    const change = yield* groovy.invoke(test, 'doWithConfig');
    if (change instanceof Closure) yield* groovy.call(change, [yield* this.config()]);
  }

  /** The service or domain object under test, made once for each test. */
  private *subject(test: Instance, trait: GroovyClass): Task<Value> {
    const { groovy, settings, scheduler } = this.context;
    const known = this.subjects.get(test);
    if (known) return known;
    const [type] = classOf(test).ancestry.flatMap((owner) => owner.supertypeArguments.get(trait) ?? []);
    if (!type) return null;
    if (type.isAbstract) throw groovy.unsupported(IN_MEMORY);
    const beans = new Beans(groovy, settings, scheduler);
    beans.register('grailsApplication', yield* this.application());
    beans.register('messageSource', new Instance(STATIC_MESSAGE_SOURCE));
    beans.define('subject', type, { byName: trait === SERVICE_UNIT_TEST });
    const subject = (yield* beans.get('subject')) ?? null;
    this.subjects.set(test, subject);
    return subject;
  }

  /** The classes are those of the running application, so a unit test could reach what it has not on real Grails. */
  private refuseDatabase(start: EventId, hasGorm: boolean): void {
    const events = this.context.recorder.events.slice(start);
    const misuse = hasGorm ? undefined : events.find(needsGorm);
    if (misuse) throw Halt.unsupported('GORM in a unit test that does not implement `DataTest`', misuse.at);
    const use = events.find(({ kind }) => kind === 'statement' || kind === 'operation');
    if (use) throw Halt.unsupported(IN_MEMORY, use.at);
  }
}

function needsGorm(event: TraceEvent): boolean {
  if (event.kind === 'throw') return event.exception.message?.includes('current Hibernate Session') ?? false;
  return event.kind === 'session-open' || event.kind === 'operation';
}
