import { addBindingApi, DataBinder } from '../binding/index.ts';
import { AutoProxies } from '../context/auto-proxies.ts';
import type { RunContext } from '../context/run-context.ts';
import { readGroovySettings } from '../context/settings-groovy.ts';
import { readYamlSettings } from '../context/settings-yaml.ts';
import { decapitalize, type Groovy, type GroovyClass, type Task, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import { TextFormats, type Validation } from '../validation/index.ts';
import { Server, Web } from '../web/index.ts';
import { configurePromises } from './async/promises.ts';
import { startScheduling } from './async/scheduled-jobs.ts';
import { runInEnvironment } from './environment.ts';
import { registerApplicationBeans } from './grails-application.ts';
import { describeInstallation } from './installation.ts';
import type { Persistence } from './persistence.ts';
import type { RequestProfile } from './profiles/web.ts';
import {
  findArtefacts,
  GROOVY_SETTINGS,
  isUnderGrailsApp,
  SPRING_RESOURCES,
  YAML_SETTINGS,
  type ProjectLayout,
} from './project-layout.ts';
import { defineResourceBeans } from './spring-resources.ts';

/** What is there once the classes are compiled and the domain is mapped. */
export interface Foundation {
  readonly context: RunContext;
  readonly layout: ProjectLayout;
  readonly classes: readonly GroovyClass[];
  readonly validation: Validation;
  readonly persistence: Persistence;
  readonly profile: RequestProfile;
}

export function* readSettings({ settings, groovy }: RunContext, layout: ProjectLayout): Task<void> {
  const [yaml, script] = [layout.file(YAML_SETTINGS), layout.file(GROOVY_SETTINGS)];
  if (yaml) settings.addAll(readYamlSettings(yaml));
  if (script) settings.addAll(yield* readGroovySettings(script, groovy));
}

/** Grails gives every class under `grails-app` a `log`. */
export function addLoggers(classes: readonly GroovyClass[], groovy: Groovy): void {
  const logger = (type: GroovyClass): Task<Value> =>
    groovy.invoke(new TextFormats(groovy).javaClass('org.slf4j.LoggerFactory'), 'getLogger', [type]);
  for (const type of classes.filter((each) => isUnderGrailsApp(each) && !each.findField('log'))) {
    groovy.extend(type, {
      methods: { 'getLog()': () => logger(type) },
      statics: { 'getLog()': () => logger(type) },
    });
  }
}

/** An application that is ready for requests. */
export interface Site {
  readonly web: Web;
  readonly server: Server;
}

/** Wires binding, the web and the beans, and runs `BootStrap`. */
export function* startApplication(foundation: Foundation): Task<Site> {
  const { context, layout, classes, validation, persistence, profile } = foundation;
  const artefacts = findArtefacts(classes);
  const proxies = new AutoProxies(context, persistence.profile, persistence.serviceProxies);
  const binder = new DataBinder(context, validation, persistence.domain, profile.binding);
  addBindingApi(binder, persistence.domain.entities);
  persistence.onSave(() => binder.runDeferredLinks());
  const web = new Web(binder, persistence.domain, profile.web, layout.files, (work) =>
    persistence.inRequest(work),
  );
  const server = new Server(web);
  registerApplicationBeans(web, artefacts, profile.hasTypedConfig);
  describeInstallation(context, profile.groovyRelease);

  const eager = yield* defineServices(artefacts.services, context);
  yield* server.deploy(artefacts);
  const resources = layout.file(SPRING_RESOURCES);
  if (resources) eager.push(...(yield* blaming(SPRING_RESOURCES, defineResourceBeans(resources, context))));
  const endOfStart = startScheduling(context, classes, layout.enablesScheduling, persistence.profile);
  configurePromises(web, persistence.profile);
  yield* persistence.start();
  yield* proxies.start(classes, artefacts.controllers);
  yield* binder.start();
  for (const name of eager) yield* blaming(resources?.path, context.beans.get(name));
  yield* server.startInterceptors(artefacts);
  context.settings.refuseUnread();
  endOfStart();
  for (const type of artefacts.bootStraps) yield* bootStrap(type, web, persistence);
  return { web, server };
}

/** A bean of a library has no line of its own, so a halt in it is placed in the file that asked for it. */
function* blaming<T>(file: string | undefined, work: Task<T>): Task<T> {
  try {
    return yield* work;
  } catch (error) {
    if (!(error instanceof Halt) || file === undefined) throw error;
    throw new Halt(error.faults.map((fault) => ({ ...fault, at: fault.at ?? { file, line: 1, column: 1 } })));
  }
}

/** Gives the names of those that do not wait until they are asked for. */
function* defineServices(
  services: readonly GroovyClass[],
  { beans, groovy, settings }: RunContext,
): Task<string[]> {
  settings.allowOnly('grails.spring.transactionManagement.proxies', 'false');
  const eager: string[] = [];
  for (const type of services) {
    const name = decapitalize(type.simpleName);
    const scope = (yield* groovy.staticValue(type, 'scope')) ?? 'singleton';
    if (scope !== 'singleton' && scope !== 'prototype') {
      throw Halt.unsupported(
        `the service scope \`${yield* groovy.text(scope)}\``,
        type.findField('scope')?.at ?? type.at,
      );
    }
    if (!beans.has(name)) beans.define(name, type, { scope });
    if ((yield* groovy.staticValue(type, 'lazyInit')) === false) eager.push(name);
  }
  return eager;
}

function* bootStrap(type: GroovyClass, web: Web, persistence: Persistence): Task<void> {
  const { groovy, beans, recorder } = web.context;
  const at = type.findField('init')?.at;
  if (!at) return;
  const instance = yield* groovy.construct(type);
  yield* beans.autowire(instance);
  const init = yield* groovy.getProperty(instance, 'init');
  const span = recorder.record('startup', { name: `${type.simpleName}.init` }, { at });
  yield* recorder.within(
    span,
    recorder.at(at, persistence.inStartup(runInEnvironment(init, [web.servletContext], groovy))),
  );
}
