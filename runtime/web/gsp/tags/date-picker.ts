import { capitalize, GroovyDate, GroovyRange, type Task, type Value } from '../../../groovy/index.ts';
import { itemsOf, TextFormats } from '../../../validation/index.ts';
import { markup, type TagCall } from '../tag-call.ts';
import { NEWLINE } from '../writer.ts';
import { normalizeFlags } from './attributes.ts';
import { asDate } from './formats.ts';
import { noSelectionOption } from './select.ts';

/** From coarse to fine. The page shows the day first. */
const PRECISIONS = ['year', 'month', 'day', 'hour', 'minute'];
const SHOWN = ['day', 'month', 'year', 'hour', 'minute'] as const;

interface Choice {
  readonly value: string;
  readonly label: string;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => from + index * Math.sign(to - from));
}

function numbered(numbers: readonly number[], digits: number = 1): Choice[] {
  return numbers
    .map((number) => String(number).padStart(digits, '0'))
    .map((value) => ({ value, label: value }));
}

/** A hidden `name=date.struct` and a select for each part, which the binder puts together again. */
export function* datePicker(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  const [name, precision] = [yield* attrs.text('name'), (yield* attrs.text('precision')) ?? 'minute'];
  const id = (yield* attrs.text('id')) ?? name;
  const date = yield* chosenDate(call);
  yield* normalizeFlags(call, 'disabled', 'readonly');
  const parts = {
    day: { choices: numbered(range(1, 31)), chosen: date?.getUTCDate() },
    month: { choices: yield* months(call), chosen: date ? date.getUTCMonth() + 1 : undefined },
    year: {
      choices: numbered(yield* years(call, date ?? new Date(groovy.host.now()))),
      chosen: date?.getUTCFullYear(),
    },
    hour: { choices: numbered(range(0, 23), 2), chosen: date?.getUTCHours() },
    minute: { choices: numbered(range(0, 59), 2), chosen: date?.getUTCMinutes() },
  };

  const { labelsDatePicker } = call.web.profile;
  for (const part of labelsDatePicker ? SHOWN : []) {
    const title = capitalize(part);
    yield* call.out(
      `<label style="display:none;" for="${name}_${part}" id="label_${name}_${part}">${title}</label>${NEWLINE}`,
    );
  }
  yield* call.out(`<input type="hidden" name="${name}" value="date.struct" />${NEWLINE}`);
  for (const part of SHOWN.filter((each) => PRECISIONS.indexOf(each) <= PRECISIONS.indexOf(precision))) {
    const flags = ['disabled', 'readonly']
      .filter((flag) => attrs.get(flag))
      .map((flag) => `${part === 'minute' ? '' : ' '}${flag}="${flag}"`);
    const style = attrs.get('selectDateClass') && markup` class="${attrs.get('selectDateClass')}"`;
    const labelling = labelsDatePicker ? ` aria-labelledby="${name} ${name}_${part}"` : '';
    yield* call.out(
      `<select name="${name}_${part}" id="${id}_${part}"${labelling}${NEWLINE}`,
      ...flags,
      style,
      '>',
    );
    yield* call.out(yield* noSelectionOption(call, attrs.get('noSelection'), ''));
    for (const { value, label } of parts[part].choices) {
      yield* call.out(
        `<option value="${value}"${Number(value) === parts[part].chosen ? ' selected="selected"' : ''}>${label}</option>${NEWLINE}`,
      );
    }
    yield* call.out(part === 'hour' ? '</select> :' : '</select>', NEWLINE);
  }
  if (precision === 'hour') yield* call.out('00', NEWLINE);
}

function* chosenDate({ attrs, groovy }: TagCall): Task<Date | null> {
  const value =
    ((yield* attrs.isTrue('value')) ? attrs.get('value') : attrs.get('default')) ??
    new GroovyDate(groovy.host.now());
  return (yield* groovy.text(value)) === 'none' ? null : new Date((yield* asDate(value, groovy)).time);
}

function* months({ attrs, groovy, web }: TagCall): Task<Choice[]> {
  const formats = new TextFormats(groovy);
  const format = yield* formats.dateFormat('MMMM', yield* web.messages.localeOf(attrs.get('locale')));
  const choices: Choice[] = [];
  for (const month of range(1, 12)) {
    choices.push({
      value: `${month}`,
      label: yield* formats.format(format, new GroovyDate(Date.UTC(2000, month - 1))),
    });
  }
  return choices;
}

function* years({ attrs, groovy }: TagCall, around: Date): Task<number[]> {
  if (attrs.get('years') !== null) return (yield* groovy.elementsOf(attrs.get('years'))).map(Number);
  const year = around.getUTCFullYear();
  const given = attrs.get('relativeYears');
  const relative: Value | undefined = given instanceof GroovyRange ? given : itemsOf(given)?.[0];
  return itemsOf(relative)?.map((offset) => year + Number(offset)) ?? range(year + 100, year - 100);
}
