import { classOf, isInstance } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyCollection, listOf } from '../../model/collections.ts';
import { GroovyDate } from '../../model/date.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { EnumConstant } from '../../model/instance.ts';
import { checkStringLength } from '../../model/limits.ts';
import { GroovyMap, mapOf } from '../../model/map.ts';
import { GroovyDouble, isNumber } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import { GroovyCharacter } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { counted, implement, implementStatics } from '../implement.ts';
import { iterate, unveiled } from '../objects/iteration.ts';
import { Uuid } from '../system/random.ts';
import { DateFormat } from '../time/date-format.ts';
import { parseJson } from './slurper.ts';

const INDENT = '    ';

function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function* toJson(source: Value, groovy: Groovy): Task<string> {
  const value = yield* settle(unveiled(source));
  groovy.spend(10);
  if (value instanceof GroovyDouble && !Number.isFinite(value.value)) {
    throw groovy.error(
      types.JsonException,
      `Number ${String(value)} can't be serialized as JSON: ${Number.isNaN(value.value) ? 'NaN is' : 'infinite are'} not allowed in JSON.`,
    );
  }
  if (value === null || typeof value === 'boolean' || isNumber(value)) return String(value);
  if (value instanceof GroovyDate)
    return quote(new DateFormat("yyyy-MM-dd'T'HH:mm:ssZ", groovy).format(value.time));
  if (value instanceof EnumConstant) return quote(value.name);
  if (isInstance(value, types.CharSequence) || value instanceof GroovyCharacter || value instanceof Uuid)
    return quote(yield* groovy.text(value));
  if (value instanceof Closure) return yield* toJson(yield* contentOf(value, groovy), groovy);
  const parts: string[] = [];
  if (
    value instanceof GroovyCollection ||
    isInstance(value, types.Iterable) ||
    isInstance(value, types.Iterator)
  ) {
    for (const item of yield* iterate(value, groovy)) parts.push(yield* toJson(item, groovy));
    return counted(`[${parts.join(',')}]`, groovy);
  }
  const members = value instanceof GroovyMap ? value : yield* groovy.invoke(value, 'getProperties');
  for (const { key, value: member } of members instanceof GroovyMap ? members.entries() : []) {
    if (key === null)
      throw groovy.error(types.IllegalArgumentException, "Maps with null keys can't be converted to JSON");
    const isHidden = key === 'class' || classOf(value).findField(String(key))?.modifiers.has('private');
    if (members === value || !isHidden)
      parts.push(`${quote(yield* groovy.text(key))}:${yield* toJson(member, groovy)}`);
  }
  return counted(`{${parts.join(',')}}`, groovy);
}

function prettyPrint(json: string, groovy: Groovy): string {
  let [depth, result] = [0, ''];
  const newLine = (change: number): string => `\n${INDENT.repeat(Math.max((depth += change), 0))}`;
  for (const [token] of json.matchAll(/"(?:[^"\\]|\\[^])*"|[[\]{}:,]|[^\s[\]{}:,"]+/g)) {
    if (token === '{' || token === '[') result += token + newLine(1);
    else if (token === '}' || token === ']') result += newLine(-1) + token;
    else
      result +=
        token === ','
          ? token + newLine(0)
          : token === ':'
            ? ': '
            : token.startsWith('"')
              ? quote(String(parseJson(token, groovy)))
              : token;
    checkStringLength(result.length);
  }
  return counted(result, groovy);
}

implementStatics(libraryClass('groovy.json.JsonOutput'))({
  'toJson(Object)': (_, [value], groovy) => toJson(value, groovy),
  'prettyPrint(String)': (_, [json], groovy) => prettyPrint(json, groovy),
});

/** A JsonBuilder, or the delegate that gathers the members of one object for it. */
class JsonBuilder extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    public content: Value,
  ) {
    super();
  }
}

const builderClass = libraryClass('groovy.json.JsonBuilder');
const delegateClass = libraryClass('groovy.json.JsonDelegate');

function* contentOf(closure: Closure, groovy: Groovy, args: Value[] = []): Task<Value> {
  const delegate = new JsonBuilder(delegateClass, new GroovyMap());
  yield* groovy.callWithDelegate(closure, delegate, args);
  return delegate.content;
}

function* memberFrom(args: Value[], groovy: Groovy): Task<Value> {
  const [first = null, second] = args;
  if (args.length === 1) return first instanceof Closure ? yield* contentOf(first, groovy) : first;
  if (args.length !== 2 || !(second instanceof Closure)) return listOf(args);
  if (first instanceof GroovyMap)
    return yield* groovy.invoke(first, 'plus', [yield* contentOf(second, groovy)]);
  return listOf(
    yield* settle(mapInOrder(yield* groovy.elementsOf(first), (item) => contentOf(second, groovy, [item]))),
  );
}

implementStatics(builderClass)({
  'new(Object?)': (type, [content = null]) => new JsonBuilder(type, content),
});
implement<JsonBuilder>(builderClass)({
  call: (self, args, groovy) => andThen(memberFrom(args, groovy), (content) => (self.content = content)),
  'getContent()': (self) => self.content,
  'toString()': (self, _, groovy) => toJson(self.content, groovy),
  'toPrettyString()': (self, _, groovy) =>
    andThen(toJson(self.content, groovy), (json) => prettyPrint(json, groovy)),
});
addBehaviour<JsonBuilder>(builderClass.behaviour, {
  methodMissing: (self, name, args, groovy) =>
    andThen(
      args.length === 0 ? new GroovyMap() : memberFrom(args, groovy),
      (member) => (self.content = mapOf([[name, member]])),
    ),
});
addBehaviour<JsonBuilder>(delegateClass.behaviour, {
  methodMissing: (self, name, args, groovy) =>
    andThen(memberFrom(args, groovy), (member) =>
      andThen(groovy.dispatch(self.content, 'put', [name, member]), () => member),
    ),
});
