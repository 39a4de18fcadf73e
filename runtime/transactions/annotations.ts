import {
  defineAnnotation,
  defineEnum,
  EnumConstant,
  GroovyClass,
  GroovyCollection,
  type Annotation,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { DEFAULT_DATA_SOURCE } from '../orm/index.ts';
import type { PropagationName } from '../trace/events.ts';
import { Halt } from '../trace/fault.ts';
import { PROPAGATIONS, type Definition, type RollbackRule } from './definition.ts';

const PACKAGES = ['grails.gorm.transactions', 'grails.transaction'];

export const TRANSACTIONAL = PACKAGES.map((name) => defineAnnotation(`${name}.Transactional`));
export const NOT_TRANSACTIONAL = PACKAGES.map((name) => defineAnnotation(`${name}.NotTransactional`));
export const READ_ONLY = defineAnnotation('grails.gorm.transactions.ReadOnly');
export const SPRING_TRANSACTIONAL = defineAnnotation(
  'org.springframework.transaction.annotation.Transactional',
);

export const annotationClasses: readonly GroovyClass[] = [
  ...TRANSACTIONAL,
  ...NOT_TRANSACTIONAL,
  READ_ONLY,
  SPRING_TRANSACTIONAL,
  defineEnum('org.springframework.transaction.annotation.Propagation', PROPAGATIONS),
  defineEnum('org.springframework.transaction.annotation.Isolation', [
    'DEFAULT',
    'READ_UNCOMMITTED',
    'READ_COMMITTED',
    'REPEATABLE_READ',
    'SERIALIZABLE',
  ]),
];

/** Spring's annotation names a manager's bean, where GORM's names the data source. */
const MANAGER_BEAN = /^transactionManager(_|$)/;

const RULES = new Map([
  ['rollbackFor', true],
  ['rollbackForClassName', true],
  ['noRollbackFor', false],
  ['noRollbackForClassName', false],
]);

export interface Attributes extends Pick<Definition, 'propagation' | 'readOnly' | 'inheritsRollbackOnly'> {
  readonly rules: RollbackRule[];
  readonly dataSource: string;
}

/** With no annotation, the attributes are the defaults. */
export function* attributesOf(annotation: Annotation | null, groovy: Groovy): Task<Attributes> {
  const attributes = {
    propagation: 'REQUIRED' as PropagationName,
    readOnly: annotation?.type === READ_ONLY,
    inheritsRollbackOnly: true,
    rules: [] as RollbackRule[],
    dataSource: DEFAULT_DATA_SOURCE,
  };
  if (!annotation) return attributes;
  for (const member of annotation.members.keys()) {
    const value = (yield* groovy.annotationValue(annotation, member)) ?? null;
    const word = value instanceof EnumConstant ? value.name : typeof value === 'string' ? value : '';
    const rollsBack = RULES.get(member);
    if (rollsBack !== undefined) attributes.rules.push(...rulesOf(value, rollsBack));
    else if (member === 'propagation') attributes.propagation = word as PropagationName;
    else if (member === 'readOnly') attributes.readOnly = value === true;
    else if (member === 'inheritRollbackOnly') attributes.inheritsRollbackOnly = value === true;
    else if (member === 'value' && annotation.type === SPRING_TRANSACTIONAL)
      attributes.dataSource = word.replace(MANAGER_BEAN, '') || DEFAULT_DATA_SOURCE;
    else if (member === 'value' || member === 'connection')
      attributes.dataSource = word || DEFAULT_DATA_SOURCE;
    else if (member !== 'isolation')
      throw Halt.unsupported(`the transaction attribute \`${member}\``, annotation.at);
    else if (word !== 'DEFAULT' && word !== 'READ_COMMITTED')
      throw Halt.unsupported(`the isolation level ${word}`, annotation.at);
  }
  return attributes;
}

function rulesOf(value: Value, rollsBack: boolean): RollbackRule[] {
  const items = value instanceof GroovyCollection ? value.items : [value];
  return items.map((item) => ({ matches: item instanceof GroovyClass ? item : String(item), rollsBack }));
}
