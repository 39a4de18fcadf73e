import { BigDecimal } from '../../model/big-decimal.ts';
import { GroovyCollection } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyMap } from '../../model/map.ts';
import { doubleValue, isNumber } from '../../model/numbers.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import { isContainerFacade } from './iteration.ts';

export function truthOf(value: Value, groovy: Groovy): Eventually<boolean> {
  if (value === null || typeof value !== 'object') return Boolean(value);
  if (value instanceof GroovyCollection || value instanceof GroovyMap) return value.size > 0;
  if (value instanceof BigDecimal) return value.signum !== 0;
  if (isNumber(value)) return doubleValue(value) !== 0;
  if (isContainerFacade(value))
    return andThen(groovy.dispatch(value, 'isEmpty'), (isEmpty) => isEmpty === false);
  return (
    !groovy.overrides(value, 'asBoolean') ||
    andThen(groovy.dispatch(value, 'asBoolean'), (result) => result === true)
  );
}
