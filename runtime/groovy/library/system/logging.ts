import { addBehaviour } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass, libraryInterface } from '../../model/registry.ts';
import { andThen, type Task } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { Throwable } from '../../model/throwable.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { javaText } from '../objects/text.ts';

const loggerClass = libraryInterface('org.slf4j.Logger');

export class Logger extends GroovyObject {
  readonly type = loggerClass;

  constructor(readonly name: string) {
    super();
  }
}

/** Fills each `{}` with an argument. An exception that is left over goes on the next line. */
function* logMessage([template = null, ...args]: Value[], groovy: Groovy): Task<string> {
  const last = args.at(-1);
  const values = last instanceof Throwable ? args.slice(0, -1) : args;
  const [start = '', ...parts] = (yield* groovy.text(template)).split('{}');
  let message = start;
  for (const [index, part] of parts.entries()) {
    const value = values[index];
    message += (value === undefined ? '{}' : yield* javaText(value, groovy)) + part;
  }
  groovy.spend(50 + message.length);
  return last instanceof Throwable ? `${message}\n${yield* groovy.text(last)}` : message;
}

for (const level of ['trace', 'debug', 'info', 'warn', 'error'] as const) {
  addBehaviour<Logger>(loggerClass.behaviour, {
    methods: {
      [level]: (self, args, groovy) =>
        andThen(logMessage(args, groovy), (message) => nothing(groovy.host.log(level, self.name, message))),
      [`is${capitalize(level)}Enabled()`]: () => true,
    },
  });
}

implement<Logger>(loggerClass)({ 'getName()': (self) => self.name });
implementStatics(libraryClass('org.slf4j.LoggerFactory'))({
  'getLogger(String)': (_, [name]) => new Logger(name),
  'getLogger(Class)': (_, [type]) => new Logger(type.name),
});
