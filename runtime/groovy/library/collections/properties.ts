import { GroovyDate } from '../../model/date.ts';
import { KeyTable } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { implement, implementStatics } from '../implement.ts';
import { linesOf } from '../text/gdk-strings.ts';
import { MapView } from './map-views.ts';
import { putEntries } from './similar.ts';

const propertiesClass = libraryClass('java.util.Properties', { interfaces: [types.Map] });
const ASSIGNMENT = /^\s*([^#!\s=:][^\s=:]*)\s*[=:]?\s*(.*)$/;

function emptyProperties(): GroovyMap {
  return new GroovyMap(propertiesClass, new KeyTable('hash'));
}

propertiesClass.coerceFrom = (value, groovy) =>
  value instanceof GroovyMap ? putEntries(emptyProperties(), value.entries(), groovy) : undefined;
implementStatics(propertiesClass)({ 'new()': emptyProperties });

implement<GroovyMap>(propertiesClass)({
  'getProperty(String, String | null?)': (self, [key, fallback = null]) => {
    const value = self.getText(key);
    return typeof value === 'string' ? value : fallback;
  },
  'setProperty(String, String)': (self, args, groovy) => groovy.dispatch(self, 'put', args),
  'stringPropertyNames()': (self, _, groovy) => groovy.dispatch(new MapView(self, 'keys'), 'toSet'),
  'store(Closeable, String | null)': function* (self, [target, comment], groovy) {
    const comments = [...(comment?.split('\n') ?? []), yield* groovy.text(new GroovyDate(groovy.host.now()))];
    const lines = comments.map((line) => `#${line}`);
    for (const { key, value } of self.entries()) {
      if (typeof key !== 'string' || typeof value !== 'string' || /[^ -~]/.test(key + value))
        throw groovy.unsupported('storing a property that is not plain ASCII text');
      lines.push(`${key.replace(/[ =:#!\\]/g, '\\$&')}=${value.replace(/^ |[=:#!\\]/g, '\\$&')}`);
    }
    yield* groovy.invoke(target, 'leftShift', [`${lines.join('\n')}\n`]);
    return null;
  },
  'load(Closeable)': function* (self, [source], groovy) {
    const text = yield* groovy.text(yield* groovy.invoke(source, 'getText'));
    if (text.includes('\\')) throw groovy.unsupported('an escape in a properties file');
    for (const line of linesOf(text, groovy)) {
      const [, key, value = ''] = ASSIGNMENT.exec(line) ?? [];
      if (key) self.putText(key, value);
    }
    return null;
  },
});
