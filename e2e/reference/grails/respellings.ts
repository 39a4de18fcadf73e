type Respelling = readonly [RegExp, string | ((...groups: string[]) => string)];

const PATHS: readonly Respelling[] = [
  [/^src\/main\/groovy\//, 'src/groovy/'],
  [/^grails-app\/.*\/(BootStrap|UrlMappings)\.groovy$/, 'grails-app/conf/$1.groovy'],
];

/** All that is changed in the copy of a case: the same thing, as Grails 2.5 spells it. */
const GROOVY: readonly Respelling[] = [
  [/\bgrails\.gorm\.transactions\.ReadOnly\b/g, 'grails.transaction.Transactional'],
  [/@ReadOnly\b/g, '@Transactional(readOnly = true)'],
  [/\bgrails\.gorm\.transactions\./g, 'grails.transaction.'],
  [/\bgrails\.databinding\./g, 'org.grails.databinding.'],
  [/\b(class \w+) implements ((?:grails\.validation\.)?Validateable)\b/g, '@$2 $1'],
  [/\bjakarta\.servlet\./g, 'javax.servlet.'],
  [
    /@Validateable (class (?:(?!^\})[^])*defaultNullable\(\) \{ true \})/gm,
    '@Validateable(nullable = true) $1',
  ],
  [/\bhibernateFlushMode\b/g, 'flushMode'],
  [/\bcreateNativeQuery\b/g, 'createSQLQuery'],
  [
    /\bHibernate\.unproxy\b/g,
    'org.codehaus.groovy.grails.orm.hibernate.cfg.GrailsHibernateUtil.unwrapIfProxy',
  ],
  [/\borg\.grails\.orm\./g, 'org.codehaus.groovy.grails.orm.'],
  [/\bTransactionSynchronization\b/g, 'TransactionSynchronizationAdapter'],
  [/(["']\/\S*["'])\(single:/g, '$1(resource:'],
  [
    /\b(get|post|put|patch|delete) ("\/\S*")\(/g,
    (_, method: string, url: string) => `${url}(method: '${method.toUpperCase()}', `,
  ],
];

/** Most of what 2.5 lacks fails to compile. These would compile, and give a recording that misleads. */
export const LACKING = [/\bclass \w+Interceptor\b/];

export function respellPath(path: string): string {
  return respell(path, PATHS);
}

export function respellGroovy(source: string): string {
  return respell(source, GROOVY);
}

function respell(text: string, respellings: readonly Respelling[]): string {
  return respellings.reduce(
    (result, [from, to]) => (typeof to === 'string' ? result.replace(from, to) : result.replace(from, to)),
    text,
  );
}

/** Nested `key: value` lines of YAML, indented by two, as lines of Config.groovy. */
export function asConfig(yaml: string): string {
  const keys: string[] = [];
  let config = '';
  for (const [, indent = '', key = '', value] of yaml.matchAll(/^( *)([\w.]+): *(.*)$/gm)) {
    keys.splice(indent.length / 2, Infinity, key);
    if (value)
      config += `${keys.join('.')} = ${/^(\d+|true|false|'.*'|\['.*'\])$/.test(value) ? value : `"${value}"`}\n`;
  }
  // The dialect is given for the reason that Config.groovy names.
  const named = new Set(config.match(/(?<=^dataSources\.)\w+/gm));
  for (const name of named) config += `dataSources.${name}.dialect = dataSource.dialect\n`;
  return config.replace(/^dataSources\./gm, 'dataSource_');
}
