import { implement, implementStatics, nothing } from '../../library/implement.ts';
import { javaText } from '../../library/objects/text.ts';
import { Closure, OWNER_FIRST } from '../../model/closure.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import type { Script } from '../script.ts';

/** A script's `binding`, and an Expando, are both a map behind properties. */
class PropertyBag extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    readonly values: GroovyMap,
  ) {
    super();
  }
}

const bindingClass = libraryClass('groovy.lang.Binding');
const expandoClass = libraryClass('groovy.util.Expando');

implement<Script>(types.Script)({ 'getBinding()': (self) => new PropertyBag(bindingClass, self.variables) });
implementStatics(
  bindingClass,
  expandoClass,
)({ 'new(Map?)': (type, [values = new GroovyMap()]) => new PropertyBag(type, values) });
implement<PropertyBag>(bindingClass)({
  'getVariables()': (self) => self.values,
  'hasVariable(String)': (self, [name]) => self.values.getText(name) !== undefined,
  'getVariable(String)': (self, [name], groovy) => groovy.getProperty(self, name),
  'setVariable(String, Object)': (self, [name, value]) => nothing(self.values.putText(name, value)),
});
implement<PropertyBag>(expandoClass)({
  'getProperties()': (self) => self.values,
  'toString()': (self, _, groovy) => {
    const custom = self.values.getText('toString');
    return custom instanceof Closure
      ? groovy.callWithDelegate(custom, self, [], OWNER_FIRST)
      : javaText(self.values, groovy);
  },
});
for (const type of [bindingClass, expandoClass]) {
  addBehaviour<PropertyBag>(type.behaviour, {
    propertyMissing: (self, name) =>
      type === expandoClass ? (self.values.getText(name) ?? null) : self.values.getText(name),
    setPropertyMissing: (self, name, value) => nothing(self.values.putText(name, value)),
    methodMissing: (self, name, args, groovy) => {
      const body = self.values.getText(name);
      return body instanceof Closure ? groovy.callWithDelegate(body, self, args, OWNER_FIRST) : undefined;
    },
  });
}
