import {
  Closure,
  defineClass,
  GroovyCollection,
  GroovyObject,
  isInstance,
  OWNER_FIRST,
  types,
  type GroovyClass,
} from '../../groovy/index.ts';
import type { ConstraintDefinition } from './constraint.ts';

/** Lets a validator that several properties share ask for `propertyName`. */
class ValidatorDelegate extends GroovyObject {
  readonly type: GroovyClass = VALIDATOR_DELEGATE;

  constructor(readonly propertyName: string) {
    super();
  }
}

const VALIDATOR_DELEGATE: GroovyClass = defineClass<ValidatorDelegate>({
  name: 'org.grails.datastore.gorm.validation.constraints.ValidatorDelegate',
  methods: { 'getPropertyName()': (delegate) => delegate.propertyName },
});

export const validator: ConstraintDefinition = {
  message: {
    code: 'default.invalid.validator.message',
    text: 'Property [{0}] of class [{1}] with value [{2}] does not pass custom validation',
  },
  alsoChecks: [null, ''],

  demands(parameter) {
    if (!(parameter instanceof Closure)) return 'be a Closure';
    const { parameterCount } = parameter;
    return parameterCount < 1 || parameterCount > 3 ? 'be a Closure taking 1 to 3 parameters' : undefined;
  },

  *check({ target, value, property, parameter, errors, groovy, reject }) {
    if (!(parameter instanceof Closure)) return;
    const args = [value, target, errors].slice(0, parameter.parameterCount);
    const result = yield* groovy.callWithDelegate(
      parameter,
      new ValidatorDelegate(property.name),
      args,
      OWNER_FIRST,
    );
    // A validator that is handed the errors adds its own, and its result means nothing.
    if (args.length === 3 || result === null || result === true) return;
    if (result === false) return yield* reject('validator.invalid');
    if (isInstance(result, types.CharSequence)) return yield* reject(yield* groovy.text(result));
    const [code, ...more] = result instanceof GroovyCollection ? result.items : [];
    if (typeof code === 'string') return yield* reject(code, ...more);
    const closure = `validation closure [validator] of property [${property.name}] of class [class ${property.owner.name}]`;
    const problem =
      result instanceof GroovyCollection
        ? 'is returning a list but the first element must be a string containing the error message code'
        : 'must be a boolean, a string, an array or a collection';
    throw groovy.error(types.IllegalArgumentException, `Return value from ${closure} ${problem}`);
  },
};
