import type { Beans } from '../context/beans.ts';
import {
  decapitalize,
  defineClass,
  defineException,
  defineInterface,
  GroovyArray,
  GroovyClass,
  Instance,
  mapOf,
  typed,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Web } from '../web/index.ts';
import { CONFIG, ConfigObject } from './config-object.ts';
import { ENVIRONMENT_CLASS } from './environment.ts';
import type { Artefacts } from './project-layout.ts';

const GRAILS_APPLICATION = defineClass({
  name: 'grails.core.GrailsApplication',
  unsupported: [
    'getArtefact',
    'getArtefacts',
    'getArtefactByLogicalPropertyName',
    'getDomainClass',
    'isDomainClass',
    'mappingContext',
    'metadata',
    'classLoader',
    'allClasses',
  ],
});
const APPLICATION_CONTEXT = defineClass({
  name: 'org.springframework.context.ApplicationContext',
  unsupported: [
    'autowireCapableBeanFactory',
    'beanDefinitionNames',
    'environment',
    'getResource',
    'getMessage',
  ],
});
const HOLDERS = defineClass({
  name: 'grails.util.Holders',
  unsupportedStatics: ['pluginManager', 'flatConfig'],
});
const NO_SUCH_BEAN = defineException(
  'org.springframework.beans.factory.NoSuchBeanDefinitionException',
  types.RuntimeException,
);
const GRAILS_CLASS = defineInterface('grails.core.GrailsClass');

export const applicationClasses: readonly GroovyClass[] = [
  GRAILS_APPLICATION,
  APPLICATION_CONTEXT,
  HOLDERS,
  NO_SUCH_BEAN,
  GRAILS_CLASS,
  CONFIG,
  ENVIRONMENT_CLASS,
];

const ARTEFACT = defineClass<Instance>({
  name: 'org.grails.core.AbstractGrailsClass',
  implements: [GRAILS_CLASS],
  propertyMissing(artefact, name, groovy) {
    if (!artefact.fields.has(name)) throw groovy.unsupported(`\`${name}\` of a \`GrailsClass\``);
    return artefact.getField(name);
  },
});

function describe(classes: readonly GroovyClass[], ending: string): Value {
  const artefacts = classes.map((type) => {
    const name = type.simpleName.slice(0, type.simpleName.length - ending.length);
    const facts = {
      clazz: type,
      fullName: type.name,
      shortName: type.simpleName,
      packageName: type.packageName,
      name,
    };
    const names = { logicalPropertyName: decapitalize(name), propertyName: decapitalize(type.simpleName) };
    const artefact = new Instance(ARTEFACT);
    for (const [key, value] of Object.entries({ ...facts, ...names })) artefact.setField(key, value);
    return artefact;
  });
  return new GroovyArray(GRAILS_CLASS, artefacts);
}

function* beanBy(key: Value, beans: Beans, groovy: Groovy): Task<Value> {
  const names = key instanceof GroovyClass ? beans.namesOfType(key) : [yield* groovy.text(key)];
  const bean = names.length === 1 ? yield* beans.named(names.join(), groovy.position) : undefined;
  if (bean !== undefined) return bean;
  const wanted =
    key instanceof GroovyClass ? `qualifying bean of type '${key.name}'` : `bean named '${names.join()}'`;
  throw groovy.error(NO_SUCH_BEAN, `No ${wanted} available`);
}

/** Registers the beans through which an application reaches its settings, its classes and its other beans. */
export function registerApplicationBeans(web: Web, artefacts: Artefacts, hasTypedConfig: boolean): void {
  const { groovy, beans, settings } = web.context;
  const application = new Instance(GRAILS_APPLICATION);
  const context = new Instance(APPLICATION_CONTEXT);
  const config = new ConfigObject(settings, hasTypedConfig);
  const registered = {
    grailsApplication: application,
    applicationContext: context,
    messageSource: web.messages,
    grailsLinkGenerator: web.links,
    servletContext: web.servletContext,
  };
  for (const [name, bean] of Object.entries(registered)) beans.register(name, bean);

  groovy.extend(GRAILS_APPLICATION, {
    methods: {
      'getConfig()': () => config,
      'getMainContext|getParentContext()': () => context,
      'getControllerClasses()': () =>
        describe(
          web.controllers.all.map(({ type }) => type),
          'Controller',
        ),
      'getDomainClasses()': () =>
        describe(
          web.domain.entities.map(({ type }) => type),
          '',
        ),
      'getServiceClasses()': () => describe(artefacts.services, 'Service'),
      'getTagLibClasses()': () => describe(web.tags.classes, 'TagLib'),
    },
  });
  groovy.extend(APPLICATION_CONTEXT, {
    methods: typed<Value>()({
      'getBean(Object, Class?)': (_, [key]) => beanBy(key, beans, groovy),
      *'publishEvent(Object)'(_, args) {
        return yield* groovy.invoke(
          (yield* beans.get('applicationEventPublisher')) ?? null,
          'publishEvent',
          args,
        );
      },
      'containsBean(String)': (_, [name]) => beans.has(name),
      *'getBeansOfType(Class)'(_, [type]) {
        const found = yield* beans.all(type);
        return mapOf(beans.namesOfType(type).map((name, index) => [name, found[index] ?? null]));
      },
    }),
    propertyMissing: (_, name) => beans.named(name, groovy.position),
  });
  groovy.extend(HOLDERS, {
    statics: {
      'getGrailsApplication|findApplication()': () => application,
      'getApplicationContext|findApplicationContext()': () => context,
      'getServletContext()': () => web.servletContext,
      'getConfig()': () => config,
    },
  });
}
