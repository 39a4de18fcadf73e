import type { TraceEvent } from '../../runtime/trace/events.ts';
import { objectName, valueText } from '../../runtime/trace/explain/names.ts';
import type { ObjectImage, ValueImage } from '../../runtime/trace/images.ts';
import type { VariableImage } from '../../runtime/trace/variables.ts';
import type { Moment } from '../views/moment.ts';
import { badgeOf } from '../views/session/object-badge.ts';

/** A variable in a file, and the properties that are read from it, as in `book.author.name`. */
export interface Reference {
  readonly line: number;
  readonly names: readonly string[];
}

/** The reference that a text ends with. What follows a call or an index has no value that is known. */
export function namesAtEnd(text: string): string[] | undefined {
  const chain = /[\w$.?]*$/.exec(text.slice(-200))?.[0].replace(/^\$/, '') ?? '';
  const names = chain.split(/\??\./);
  return names.every((name) => /^[A-Za-z_]\w*$/.test(name)) ? names : undefined;
}

/** What a reference holds at a step, as lines of text. The variables are those of its file. */
export function describeReference(
  { line, names }: Reference,
  variables: readonly VariableImage[],
  moment: Moment,
): string[] | undefined {
  const [name, ...properties] = names;
  const [innermost] = variables
    .filter(
      (each) => each.name === name && each.scope.line <= line && line <= (each.scope.endLine ?? Infinity),
    )
    .sort((a, b) => b.scope.line - a.scope.line);
  const value = properties.reduce<ValueImage | undefined>(
    (owner, property) => propertyOf(objectIn(owner, moment), property),
    innermost?.value,
  );
  if (!value) return undefined;

  const { event, index } = moment;
  const object = objectIn(value, moment);
  if (!object) return [`${names.join('.')} = ${valueText(value, event, index)}`];
  return [
    `${names.join('.')} = ${objectName(object)}, ${badgeOf(object).text}`,
    ...propertyLines(object, event, moment),
  ];
}

function objectIn(value: ValueImage | undefined, { after, index, event }: Moment): ObjectImage | undefined {
  if (value?.kind !== 'object') return undefined;
  return after.memory.objects.get(value.ref) ?? index.objectAt(value.ref, event);
}

function propertyOf(object: ObjectImage | undefined, name: string): ValueImage | undefined {
  if (!object) return undefined;
  if (name === 'id' || name === 'version') {
    const text = name === 'id' ? object.key : object.version;
    if (text !== null) return { kind: 'plain', text };
    return object.status === 'proxy' ? { kind: 'not-loaded' } : { kind: 'null' };
  }
  return object.properties.find((property) => property.name === name)?.value;
}

function propertyLines({ properties }: ObjectImage, event: TraceEvent, { index }: Moment): string[] {
  return properties.map(({ name, value, stored }) => {
    const was = stored ? `  // was ${valueText(stored, event, index)}` : '';
    return `  ${name}: ${valueText(value, event, index)}${was}`;
  });
}
