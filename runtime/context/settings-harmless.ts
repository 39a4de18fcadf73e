const FRAMEWORK = /^(grails|hibernate|dataSources?|spring|server)\./;

/** Keys, and prefixes of keys, about tooling, tuning and where things live: no request can tell them apart. */
const HARMLESS = [
  'grails.profile',
  'grails.codegen',
  'grails.project.groupId',
  'grails.assets',
  'grails.converters.json.cacheObjectMarshallerSelectionByClass',
  'grails.converters.xml.cacheObjectMarshallerSelectionByClass',
  'grails.gorm.reactor',
  'grails.urlmapping.cache',
  'grails.exceptionresolver',
  'grails.logging',
  'spring.application.name',
  'spring.devtools',
  'spring.groovy.template',
  'spring.jmx',
  'spring.main.banner-mode',
  'spring.main.log-startup-info',
  'spring.output.ansi',
  'server.address',
  'server.port',
  'hibernate.show_sql',
  'hibernate.format_sql',
  'hibernate.use_sql_comments',
  'dataSource.driverClassName',
  'dataSource.formatSql',
  'dataSource.jmxExport',
  'dataSource.logSql',
  'dataSource.password',
  'dataSource.pooled',
  'dataSource.url',
  'dataSource.username',
];

export function isFrameworkSetting(key: string): boolean {
  return FRAMEWORK.test(key);
}

export function isHarmless(key: string): boolean {
  return HARMLESS.some((harmless) => key === harmless || key.startsWith(`${harmless}.`));
}
