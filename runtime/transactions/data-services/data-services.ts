import {
  annotationOn,
  decapitalize,
  defineAnnotation,
  defineClass,
  GroovyClass,
  types,
  type DeclaredMethod,
  type NativeFunction,
  type Task,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import { GORM_ANNOTATIONS, type Transactions } from '../transactions.ts';
import { implementationOf, QUERY, WHERE } from './implementers.ts';

const SERVICE: GroovyClass = defineAnnotation('grails.gorm.services.Service');

export const dataServiceClasses: readonly GroovyClass[] = [SERVICE, QUERY, WHERE];

/** Writes the abstract methods of each class under `@Service`, and makes a bean of it. */
export function* defineDataServices(transactions: Transactions, classes: readonly GroovyClass[]): Task<void> {
  const { orm } = transactions;
  for (const type of classes) {
    const annotation = annotationOn(type, SERVICE);
    if (!annotation) continue;
    const domainClass = yield* orm.groovy.annotationValue(annotation, 'value');
    const entity = domainClass instanceof GroovyClass ? orm.domain.entityOf(domainClass) : undefined;
    if (!entity) throw Halt.unsupported('a data service that names no domain class', annotation.at);

    const methods = abstractMethodsOf(type).map((method): [string, NativeFunction] => {
      const { readOnly, run } = implementationOf(orm, entity, method);
      const own =
        annotationOn(method, ...GORM_ANNOTATIONS) ?? annotationOn(type, ...GORM_ANNOTATIONS) ?? null;
      const defaults = { readOnly, dataSource: entity.dataSource };
      return [
        signatureOf(method),
        (self, args) => transactions.runMethod({ self, method, annotation: own, defaults }, () => run(args)),
      ];
    });
    const implementation = defineClass({
      name: `${type.packageName}.$${type.simpleName}Implementation`,
      ...(type.isInterface ? { implements: [type] } : { extends: type }),
      methods: Object.fromEntries(methods),
    });
    const name = yield* orm.groovy.annotationValue(annotation, 'name');
    orm.beans.define(typeof name === 'string' ? name : decapitalize(type.simpleName), implementation);
  }
}

function abstractMethodsOf(type: GroovyClass): DeclaredMethod[] {
  const methods = type.allMethods();
  const isWritten = ({ name, parameters }: DeclaredMethod): boolean =>
    methods.some(
      (other) => !other.isAbstract && other.name === name && other.parameters.length === parameters.length,
    );
  return methods.filter((method) => method.isAbstract && !isWritten(method));
}

function signatureOf({ name, parameters }: DeclaredMethod): string {
  const kinds = parameters.map(({ type }) => (type === types.Map ? 'Map | null' : 'Object | null'));
  return `${name}(${kinds.join(', ')})`;
}
