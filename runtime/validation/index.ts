import type { GroovyClass } from '../groovy/index.ts';
import { BEAN_BINDING_RESULT, BINDING_RESULT, ERRORS, VALIDATION_ERRORS } from './errors-classes.ts';
import { MESSAGE_SOURCE, NO_SUCH_MESSAGE } from './messages/message-source.ts';
import { FIELD_ERROR, OBJECT_ERROR, RESOLVABLE } from './object-error.ts';
import { NOT_READABLE_PROPERTY } from './property-path.ts';
import { VALIDATEABLE } from './validateable.ts';
import { ValidationException } from './validation-exception.ts';

export { accessedProperty, type BeanProperty, findProperty, readableProperties } from './bean-properties.ts';
export { ConstrainedProperty } from './constrained-property.ts';
export { runConstraintsBlock } from './constraints-builder.ts';
export type { ConstraintDefinition } from './constraints/constraint.ts';
export { Errors } from './errors.ts';
export { MessageSource } from './messages/message-source.ts';
export {
  DEFAULT_LOCALE,
  isNumberStyle,
  type LocaleName,
  parseLocale,
  TextFormats,
} from './messages/text-formats.ts';
export { FieldError, itemsOf, ObjectError, optionalText, RESOLVABLE } from './object-error.ts';
export type { ValidationProfile } from './profile.ts';
export { notReadable } from './property-path.ts';
export { Validation } from './validation.ts';
export { VALIDATEABLE };

/** The classes of this room that an application can import. */
export const validationClasses: readonly GroovyClass[] = [
  BEAN_BINDING_RESULT,
  BINDING_RESULT,
  ERRORS,
  FIELD_ERROR,
  MESSAGE_SOURCE,
  NO_SUCH_MESSAGE,
  NOT_READABLE_PROPERTY,
  OBJECT_ERROR,
  RESOLVABLE,
  VALIDATEABLE,
  VALIDATION_ERRORS,
  ValidationException,
];
