import { defineClass, Throwable, types, type GroovyClass } from '../groovy/index.ts';
import { Errors } from './errors.ts';
import { optionalText } from './object-error.ts';

/** `grails.validation.ValidationException`, whose message lists the errors. */
export const ValidationException: GroovyClass = defineClass<Throwable>({
  name: 'grails.validation.ValidationException',
  extends: types.RuntimeException,
  allocate: (type) => new Throwable(type),
  *initialize(self, [message, errors], groovy) {
    if (!(errors instanceof Errors)) {
      throw groovy.error(
        types.GroovyRuntimeException,
        `Could not find matching constructor for: ${self.type.name}`,
      );
    }
    const heading = yield* optionalText(message, groovy);
    const lines = (yield* errors.lines()).map((line) => `- ${line}\n`);
    self.message = (heading ? `${heading}:\n` : '') + lines.join('');
    self.setField('errors', errors);
    return null;
  },
  methods: { 'getErrors()': (self) => self.getField('errors') },
});
