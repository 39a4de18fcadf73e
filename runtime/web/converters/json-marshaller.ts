import {
  classOf,
  EnumConstant,
  GroovyClass,
  GroovyDate,
  GroovyMap,
  isInstance,
  isNumber,
  types,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../../orm/index.ts';
import { Errors, FieldError, TextFormats } from '../../validation/index.ts';
import { quote, type JsonNode } from './json-text.ts';
import { Marshaller, type Member } from './marshaller.ts';

export function isTextual(value: Value): boolean {
  const isNamed = /^java\.(util\.(UUID|Locale|Currency)|net\.URL)$/.test(classOf(value).name);
  return isNamed || isInstance(value, types.CharSequence) || isInstance(value, types.Character);
}

export function isSequence(value: Value): boolean {
  return isInstance(value, types.Collection) || classOf(value).componentType !== null;
}

/** The constant of `DateTimeFormatter` that writes each class. */
const TIME_FORMATS: ReadonlyMap<string, string> = new Map([
  ['java.time.LocalDate', 'ISO_LOCAL_DATE'],
  ['java.time.LocalDateTime', 'ISO_LOCAL_DATE_TIME'],
  ['java.time.Instant', 'ISO_INSTANT'],
  ['java.time.OffsetDateTime', 'ISO_OFFSET_DATE_TIME'],
  ['java.time.ZonedDateTime', 'ISO_OFFSET_DATE_TIME'],
]);

export class JsonMarshaller extends Marshaller<JsonNode> {
  protected *convert(value: Value): Task<JsonNode> {
    const { groovy, web } = this;
    if (value === null || typeof value === 'boolean' || isNumber(value)) return yield* groovy.text(value);
    // Grails has no marshaller for these two, and so takes them for beans.
    if (isInstance(value, types.Character)) return new Map();
    if (classOf(value).name === 'java.util.UUID') return yield* this.halves(value);
    if (isTextual(value)) return quote(yield* groovy.text(value));
    if (value instanceof GroovyClass) return quote(value.name);
    if (value instanceof GroovyDate) return quote(yield* this.dateText(value, web.profile.json.dateFormat));
    const timeFormat = web.profile.json.writesJavaTime && TIME_FORMATS.get(classOf(value).name);
    if (timeFormat) return quote(yield* this.timeText(value, timeFormat));
    if (value instanceof EnumConstant)
      return yield* this.object({ enumType: value.type.name, name: value.name });
    if (value instanceof Errors) return new Map([['errors', yield* this.errors(value)]]);
    if (value instanceof GroovyMap) return yield* this.map(value);
    if (isSequence(value)) return yield* this.each(value, (item) => this.node(item));
    const entity = web.domain.entityOf(classOf(value));
    if (!entity) return yield* this.members(new Map(), yield* this.beanMembers(value));
    return yield* this.members(
      yield* this.identity(value, entity, true),
      yield* this.persistentMembers(value, entity),
    );
  }

  protected reference(value: Value, path: string): JsonNode {
    return new Map([
      ['_ref', quote(path)],
      ['class', quote(classOf(value).name)],
    ]);
  }

  private *halves(uuid: Value): Task<JsonNode> {
    const digits = (yield* this.groovy.text(uuid)).replaceAll('-', '');
    const half = (start: number): bigint => BigInt.asIntN(64, BigInt(`0x${digits.slice(start, start + 16)}`));
    return yield* this.object({ leastSignificantBits: half(16), mostSignificantBits: half(0) });
  }

  private *timeText(value: Value, constant: string): Task<string> {
    const { groovy } = this;
    const formatters = new TextFormats(groovy).javaClass('java.time.format.DateTimeFormatter');
    const formatter = yield* groovy.getProperty(formatters, constant);
    return yield* groovy.text(yield* groovy.invoke(formatter, 'format', [value]));
  }

  private *each(collection: Value, convert: (item: Value) => Task<JsonNode>): Task<JsonNode> {
    const nodes: JsonNode[] = [];
    for (const item of yield* this.groovy.elementsOf(collection)) nodes.push(yield* convert(item));
    return nodes;
  }

  private *map(map: GroovyMap): Task<JsonNode> {
    const members: Member[] = [];
    for (const { key, value } of map.entries())
      if (key !== null) members.push({ name: yield* this.groovy.text(key), value });
    return yield* this.members(new Map(), members);
  }

  private object(values: Readonly<Record<string, Value>>): Task<JsonNode> {
    return this.members(
      new Map(),
      Object.entries(values).map(([name, value]) => ({ name, value })),
    );
  }

  private *members(object: Map<string, JsonNode>, members: readonly Member[]): Task<JsonNode> {
    for (const { name, value, shortAs } of members) {
      if (!shortAs || value === null) object.set(name, yield* this.node(value));
      else if (isSequence(value))
        object.set(name, yield* this.each(value, (item) => this.identity(item, shortAs, false)));
      else object.set(name, yield* this.identity(value, shortAs, false));
    }
    return object;
  }

  private *identity(object: Value, entity: Entity, isFiltered: boolean): Task<Map<string, JsonNode>> {
    const keys = new Map<string, JsonNode>();
    const isWanted = (name: string): boolean => !isFiltered || this.includes(name);
    if (this.web.profile.json.includesClass && isWanted('class')) keys.set('class', quote(entity.type.name));
    const id = yield* this.idOf(object);
    if (isWanted('id') && (id !== null || this.web.profile.json.includesClass))
      keys.set('id', yield* this.node(id));
    return keys;
  }

  private *errors(errors: Errors): Task<JsonNode> {
    const nodes: JsonNode[] = [];
    for (const error of errors.all) {
      const place: Record<string, Value> =
        error instanceof FieldError ? { field: error.field, 'rejected-value': error.rejectedValue } : {};
      nodes.push(
        yield* this.object({
          object: error.objectName,
          ...place,
          message: yield* this.web.messages.require(error),
        }),
      );
    }
    return nodes;
  }
}
