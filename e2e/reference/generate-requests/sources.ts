import type { Holding, Property, Shape } from './shapes.ts';

const IMPORTS = `package demo

import grails.databinding.BindingFormat
import grails.validation.Validateable
import java.time.LocalDate
import java.time.LocalDateTime
`;

const REPORT = `package demo

class Report {
    static String of(bean, List<String> names) {
        if (bean == null) return 'nothing'
        List lines = names.collect { "$it = \${show(bean[it])}" }
        lines += bean.errors.allErrors.collect { error ->
            String place = error.hasProperty('field') ? "$error.field [\${show(error.rejectedValue)}]" : 'whole'
            "! $place $error.code"
        }
        lines.join('\\n')
    }

    static String show(value) {
        if (value == null) return 'null'
        if (value instanceof String) return "'$value'"
        if (value instanceof Date) return value.format('yyyy-MM-dd HH:mm:ss.SSS')
        if (value instanceof Tag) return "Tag(\${value.id}, \${show(value.word)})"
        if (value instanceof Part) return "Part(\${show(value.word)}, \${value.count}, \${value.errors.allErrors*.code})"
        if (value instanceof Map) return value.collect { key, item -> "$key: \${show(item)}" }.toString()
        if (value instanceof Set) return value.collect { show(it) }.sort().toString()
        if (value instanceof Collection || value.getClass().array) return value.collect { show(it) }.toString()
        "$value \${value.getClass().simpleName}"
    }
}
`;

const FIXED_FILES: Readonly<Record<string, string>> = {
  'src/main/groovy/demo/Size.groovy': 'package demo\n\nenum Size { SMALL, LARGE }\n',
  'src/main/groovy/demo/Part.groovy': `${IMPORTS}\nclass Part implements Validateable {\n    String word\n    Integer count\n}\n`,
  'grails-app/domain/demo/Tag.groovy': 'package demo\n\nclass Tag {\n    String word\n}\n',
  'grails-app/init/demo/BootStrap.groovy': `package demo

class BootStrap {
    def init = {
        Tag.withTransaction { ['red', 'green', 'blue'].each { new Tag(word: it).save(failOnError: true) } }
    }
}
`,
};

/** The ways in which a generated controller binds a request. Each is an action. */
export const WAYS = {
  command: ['argument', 'bound', 'included', 'excluded'],
  domain: ['argument', 'bound', 'included', 'excluded', 'constructed', 'assigned', 'saved'],
} as const;

function typeOf(holding: Holding): string {
  if (!('scalar' in holding))
    return { part: 'Part', parts: 'List<Part>', tag: 'Tag', tags: 'Set<Tag>' }[holding.kind];
  const { type } = holding.scalar;
  return {
    scalar: type,
    list: `List<${type}>`,
    set: `Set<${type}>`,
    array: `${type}[]`,
    map: `Map<String, ${type}>`,
  }[holding.kind];
}

function declaration({ name, holding }: Property, isDomain: boolean): string {
  if (isDomain && holding.kind === 'tags') return `static hasMany = [${name}: Tag]`;
  const annotation = holding.kind === 'scalar' ? holding.scalar.annotation : undefined;
  return [annotation, typeOf(holding), name].filter(Boolean).join(' ');
}

function classSource({ name, isDomain, properties }: Shape): string {
  const constrained = properties.filter(({ constraints }) => constraints.length > 0);
  return [
    IMPORTS,
    `class ${name}${isDomain ? '' : ' implements Validateable'} {`,
    ...properties.map((property) => `    ${declaration(property, isDomain)}`),
    '',
    '    static constraints = {',
    ...constrained.map((property) => `        ${property.name} ${property.constraints.join(', ')}`),
    '    }',
    '}\n',
  ].join('\n');
}

function controllerSource({ name, isDomain, properties }: Shape): string {
  const names = properties.map((property) => `'${property.name}'`);
  const half = `[${names.filter((_, index) => index % 2 === 0).join(', ')}]`;
  const checked = (statements: string): string => `${statements}; bean.validate(); answer bean`;
  const bodies = {
    argument: 'answer bean',
    bound: checked(`def bean = new ${name}(); bindData(bean, request)`),
    included: checked(`def bean = new ${name}(); bindData(bean, request, [include: ${half}])`),
    excluded: checked(`def bean = new ${name}(); bindData(bean, request, [exclude: ${half}])`),
    constructed: checked(`def bean = new ${name}(params)`),
    assigned: checked(`def bean = new ${name}(); bean.properties = request`),
    saved: `def bean = new ${name}(); ${name}.withTransaction { bindData(bean, request); bean.save() }; answer bean`,
  };
  return [
    'package demo\n',
    `class ${name}Controller {`,
    ...WAYS[isDomain ? 'domain' : 'command'].map(
      (way) => `    def ${way}(${way === 'argument' ? `${name} bean` : ''}) { ${bodies[way]} }`,
    ),
    `    private void answer(bean) { render text: Report.of(bean, [${names.join(', ')}]), contentType: 'text/plain' }`,
    '}\n',
  ].join('\n');
}

/** An application with a class and a controller for each shape. */
export function sourcesOf(shapes: readonly Shape[], namesNumberClasses: boolean): Record<string, string> {
  const report = namesNumberClasses
    ? REPORT
    : REPORT.replace(
        /^ +if \(value instanceof Date/m,
        `        if (value instanceof Number) return "$value"\n$&`,
      );
  const files: Record<string, string> = { ...FIXED_FILES, 'src/main/groovy/demo/Report.groovy': report };
  for (const shape of shapes) {
    files[`${shape.isDomain ? 'grails-app/domain' : 'src/main/groovy'}/demo/${shape.name}.groovy`] =
      classSource(shape);
    files[`grails-app/controllers/demo/${shape.name}Controller.groovy`] = controllerSource(shape);
  }
  return files;
}
