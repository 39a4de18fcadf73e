import { defineAnnotation, defineInterface, type GroovyClass } from '../groovy/index.ts';

export const AUTOWIRED = defineAnnotation('org.springframework.beans.factory.annotation.Autowired');
export const QUALIFIER = defineAnnotation('org.springframework.beans.factory.annotation.Qualifier');
export const VALUE = defineAnnotation('org.springframework.beans.factory.annotation.Value');

export const POST_CONSTRUCT: readonly GroovyClass[] = ['jakarta', 'javax'].map((root) =>
  defineAnnotation(`${root}.annotation.PostConstruct`),
);

export const INITIALIZING_BEAN = defineInterface('org.springframework.beans.factory.InitializingBean', {
  abstractMethods: ['afterPropertiesSet'],
});

export const beanClasses: readonly GroovyClass[] = [
  AUTOWIRED,
  QUALIFIER,
  VALUE,
  ...POST_CONSTRUCT,
  INITIALIZING_BEAN,
  // A run ends without shutting the application down, so such a method is never due.
  ...['jakarta', 'javax'].map((root) => defineAnnotation(`${root}.annotation.PreDestroy`)),
];
