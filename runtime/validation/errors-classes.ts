import { defineClass, defineInterface, listOf, typed, types, type GroovyClass } from '../groovy/index.ts';
import { Errors } from './errors.ts';
import { itemsOf, ObjectError, optionalText } from './object-error.ts';

export const ERRORS = defineInterface('org.springframework.validation.Errors');
export const BINDING_RESULT = defineInterface('org.springframework.validation.BindingResult', {
  extends: [ERRORS],
});

export const BEAN_BINDING_RESULT: GroovyClass = defineClass<Errors>({
  name: 'org.springframework.validation.BeanPropertyBindingResult',
  implements: [BINDING_RESULT],
  methods: typed<Errors>()({
    'hasErrors()': (errors) => errors.hasErrors(),
    'getErrorCount()': (errors) => errors.errorCount,
    'getAllErrors()': (errors) => listOf(errors.all),
    'hasGlobalErrors()': (errors) => errors.globalErrors.length > 0,
    'getGlobalErrorCount()': (errors) => errors.globalErrors.length,
    'getGlobalErrors()': (errors) => listOf(errors.globalErrors),
    'getGlobalError()': (errors) => errors.globalErrors[0] ?? null,
    'hasFieldErrors(String?)': (errors, [field]) => errors.hasFieldErrors(field),
    'getFieldErrorCount(String?)': (errors, [field]) => errors.errorsOn(field).length,
    'getFieldErrors(String?)': (errors, [field]) => listOf(errors.errorsOn(field)),
    'getFieldError(String?)': (errors, [field]) => errors.errorsOn(field)[0] ?? null,
    'getAt(String)': (errors, [field]) => errors.errorsOn(field)[0] ?? null,
    'getFieldValue(String)': (errors, [field]) => errors.fieldValue(field),
    'getObjectName()': (errors) => errors.objectName,
    'getTarget()': (errors) => errors.target,
    'getNestedPath()': (errors) => errors.nestedPath,
    'setNestedPath(String | null)'(errors, [path]) {
      errors.nestedPath = path ? path.replace(/\.?$/, '.') : '';
      return null;
    },
    'pushNestedPath(String)'(errors, [path]) {
      errors.nestedPath += path.replace(/\.?$/, '.');
      return null;
    },
    'popNestedPath()'(errors) {
      errors.nestedPath = errors.nestedPath.replace(/[^.]*\.$/, '');
      return null;
    },
    'addError(Object)'(errors, [error]) {
      if (error instanceof ObjectError) errors.add(error);
      return null;
    },
    'addAllErrors(Object)'(errors, [other], groovy) {
      if (other instanceof Errors && other.objectName === errors.objectName) errors.add(...other.all);
      else throw groovy.error(types.IllegalArgumentException, 'Errors object needs to have same object name');
      return null;
    },
    *'reject(String, Object?, Object?)'(errors, [code, ...rest], groovy) {
      errors.reject(code, itemsOf(rest[0]), yield* optionalText(rest.at(-1), groovy));
      errors.traceRejection();
      return null;
    },
    *'rejectValue|putAt(String | null, String, Object?, Object?)'(errors, [field, code, ...rest], groovy) {
      yield* errors.rejectValue(field, code, itemsOf(rest[0]), yield* optionalText(rest.at(-1), groovy));
      errors.traceRejection();
      return null;
    },
    *'toString()'(errors) {
      return [`${errors.type.name}: ${errors.errorCount} errors`, ...(yield* errors.lines())].join('\n');
    },
  }),
  unsupported: [
    'model',
    'getModel',
    'getFieldType',
    'getRawFieldValue',
    'suppressedFields',
    'resolveMessageCodes',
    'failOnError',
  ],
});

export const VALIDATION_ERRORS: GroovyClass = defineClass({
  name: 'grails.validation.ValidationErrors',
  extends: BEAN_BINDING_RESULT,
});

/** GORM has a class of the same name, which it gives to domain objects. */
export const GORM_VALIDATION_ERRORS: GroovyClass = defineClass({
  name: 'org.grails.datastore.mapping.validation.ValidationErrors',
  extends: BEAN_BINDING_RESULT,
});
