import {
  classOf,
  Closure,
  defineInterface,
  GroovyCollection,
  GroovyMap,
  listOf,
  type Extension,
  type Groovy,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { constraintsMap } from './constrained-view.ts';
import { FieldError, itemsOf } from './object-error.ts';
import type { Validation } from './validation.ts';

export const VALIDATEABLE = defineInterface('grails.validation.Validateable');

/** What the `Validateable` trait gives a command object. */
export function validateableApi(validation: Validation): Extension {
  return {
    methods: { validate: (self, args, groovy) => validate(validation, self, args, groovy) },
    statics: {
      'defaultNullable()': () => false,
      *'getConstraintsMap()'(type) {
        return constraintsMap(yield* validation.constraintsOf(type));
      },
    },
  };
}

/** Its arguments, each optional, are a list of fields, a map of options, and more blocks of constraints. */
function* validate(validation: Validation, target: Value, args: Value[], groovy: Groovy): Task<boolean> {
  const fields = itemsOf(args.find((argument) => argument instanceof GroovyCollection));
  const options = args.find((argument) => argument instanceof GroovyMap);
  const isOff = (option: string): boolean => String(options?.getText(option)) === 'false';
  const blocks = args.filter((argument) => argument instanceof Closure);

  yield* beforeValidate(target, fields, groovy);
  const constraints =
    blocks.length > 0 || isOff('inherit')
      ? yield* validation.adHocConstraints(classOf(target), blocks, !isOff('inherit'))
      : yield* validation.constraintsOf(classOf(target));
  const earlier = validation.errorsOf(target);
  const failedToBind = (field: string): boolean => earlier.errorsOn(field)[0]?.bindingFailure ?? false;
  const errors = validation.newErrors(target);
  if (constraints.size > 0 || validation.profile.keepsErrorsWithoutConstraints) {
    errors.add(...earlier.all.filter((error) => !(error instanceof FieldError) || failedToBind(error.field)));
  }
  for (const property of constraints.values()) {
    if ((fields && !fields.includes(property.name)) || failedToBind(property.name)) continue;
    yield* property.validate(target, yield* groovy.getProperty(target, property.name), errors);
  }
  if (isOff('clearErrors')) earlier.add(...errors.all);
  else validation.setErrors(target, errors);
  validation.recordValidation(target, validation.errorsOf(target));
  return !validation.errorsOf(target).hasErrors();
}

function* beforeValidate(target: Value, fields: Value[] | null, groovy: Groovy): Task<void> {
  const list = fields && listOf(fields);
  const args = (fields ? [[list], []] : [[], [list]]).find((each) =>
    groovy.respondsTo(target, 'beforeValidate', each),
  );
  if (args) yield* groovy.invoke(target, 'beforeValidate', args);
}
