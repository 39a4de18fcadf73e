import {
  Closure,
  GroovyMap,
  type Groovy,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Entity } from '../orm/index.ts';
import type { PropagationName } from '../trace/events.ts';
import type { Attributes } from './annotations.ts';
import { isUnchecked, PROPAGATIONS, type Definition } from './definition.ts';
import type { Transactions } from './transactions.ts';

/** Gives a domain class `withTransaction` and `withNewTransaction`. */
export function addTransactionBlocks({ type, dataSource }: Entity, transactions: Transactions): void {
  const run = (name: string, block: Closure, options: GroovyMap = new GroovyMap()): Task<Value> =>
    runBlock({ name, block, options }, dataSource, transactions);

  const statics = typed<GroovyClass>()({
    'withTransaction(Closure)': (_, [block]) => run('withTransaction', block),
    'withTransaction(Map, Closure)': (_, [options, block]) => run('withTransaction', block, options),
    'withNewTransaction(Closure)': (_, [block]) => run('withNewTransaction', block),
    'withNewTransaction(Map, Closure)': (_, [options, block]) => run('withNewTransaction', block, options),
  });
  transactions.orm.groovy.extend(type, { statics });
}

interface BlockCall {
  readonly name: string;
  readonly block: Closure;
  readonly options: GroovyMap;
}

function* runBlock(
  { name, block, options }: BlockCall,
  dataSource: string,
  transactions: Transactions,
): Task<Value> {
  const { groovy } = transactions.orm;
  const asked = attributesIn(options, groovy);
  const definition: Definition = {
    name,
    propagation: name === 'withNewTransaction' ? 'REQUIRES_NEW' : asked.propagation,
    readOnly: asked.readOnly,
    rules: [],
    rollsBackOn: (throwable) => isUnchecked(throwable) || transactions.profile.checkedExceptionsRollBack,
    inheritsRollbackOnly: true,
    at: groovy.position,
    endAt: block.endAt ?? groovy.position,
  };
  return yield* transactions.run(dataSource, definition, (status) => groovy.call(block, [status]));
}

function attributesIn(options: GroovyMap, groovy: Groovy): Pick<Attributes, 'propagation' | 'readOnly'> {
  let propagation: PropagationName | undefined = 'REQUIRED';
  for (const { key, value } of options.entries()) {
    if (key === 'propagationBehavior') propagation = PROPAGATIONS[Number(value)];
    else if (key === 'propagationBehaviorName')
      propagation = PROPAGATIONS.find((known) => `PROPAGATION_${known}` === value);
    else if (key === 'isolationLevel' && value !== -1 && value !== 2)
      throw groovy.unsupported('an isolation level other than READ COMMITTED');
    else if (key === 'timeout' || key === 'isolationLevelName')
      throw groovy.unsupported(`the transaction attribute \`${key}\``);
    else if (key !== 'readOnly' && key !== 'name' && key !== 'isolationLevel') {
      throw groovy.error(
        types.IllegalArgumentException,
        `[${String(key)}] is not a valid transaction property.`,
      );
    }
  }
  if (!propagation)
    throw groovy.error(types.IllegalArgumentException, 'Only values of propagation constants allowed');
  return { propagation, readOnly: options.getText('readOnly') === true };
}
