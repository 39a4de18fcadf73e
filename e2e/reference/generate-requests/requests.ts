import type { Dice } from './dice.ts';
import { INTEGER, TEXT, type Scalar } from './scalars.ts';
import type { Holding, Shape } from './shapes.ts';
import { WAYS } from './sources.ts';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Field = readonly [name: string, value: string];

const BLANKS = ['', '', ' ', '\t '];
const TAG_IDS = ['1', '2', '3', '1', '2', '999', 'null', '', 'x'];
const SURPLUS: readonly Field[] = [
  ['unknown', 'x'],
  ['version', '5'],
  ['constructor', 'x'],
  ['__proto__.polluted', 'x'],
  ['class.name', 'x'],
  ['unknown[0]', 'x'],
  ['_unknown', ''],
];

/** Makes requests whose values are sound, blank, odd, repeated, missing or surplus. */
export class RequestMaker {
  constructor(private readonly dice: Dice) {}

  /** One request, in the format of `requests.http`. */
  request(shape: Shape, number: number): string {
    const { dice } = this;
    const way = dice.pick(WAYS[shape.isDomain ? 'domain' : 'command']);
    const sent = shape.properties.filter(() => dice.chance(0.85));
    const isJson = way !== 'constructed' && dice.chance(0.35);
    const head = [`### ${number}: ${shape.name}, ${way}`, `POST /${shape.name.toLowerCase()}/${way}`];
    if (dice.chance(0.1)) head.push(`Accept-Language: ${dice.pick(['de', 'es', 'en-GB'])}`);
    const surplus = dice.chance(0.3) ? dice.some(SURPLUS, 1, 2) : [];
    if (isJson) {
      const entries = [...sent.map(({ name, holding }) => [name, this.json(holding)] as const), ...surplus];
      return [
        ...head,
        'Content-Type: application/json',
        '',
        JSON.stringify(Object.fromEntries(dice.shuffle(entries))),
      ].join('\n');
    }
    const fields = dice
      .shuffle([...sent.map(({ name, holding }) => this.fields(name, holding)), surplus])
      .flat();
    const body = fields.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
    return [...head, 'Content-Type: application/x-www-form-urlencoded', '', body].join('\n');
  }

  private text({ sound, odd }: Scalar): string {
    const { dice } = this;
    if (dice.chance(0.12)) return dice.pick(BLANKS);
    const text = dice.pick(dice.chance(0.3) ? odd : sound);
    return dice.chance(0.08) ? ` ${text} ` : text;
  }

  private several<T>(make: (index: number) => T): T[] {
    return Array.from({ length: this.dice.between(1, 3) }, (_, index) => make(index));
  }

  private index(position: number): string {
    return this.dice.chance(0.85) ? `${position}` : this.dice.pick([`${position + 2}`, '300', 'x']);
  }

  private fields(name: string, holding: Holding): Field[] {
    const { dice } = this;
    const part = (prefix: string): Field[] =>
      dice.some<Field>(
        [
          [`${prefix}.word`, this.text(TEXT)],
          [`${prefix}.count`, this.text(INTEGER)],
        ],
        1,
        2,
      );
    switch (holding.kind) {
      case 'scalar':
        return this.scalarFields(name, holding.scalar);
      case 'map':
        return this.several((index) => [
          `${name}[${dice.pick(['a', "'b'", `${index}`])}]`,
          this.text(holding.scalar),
        ]);
      case 'part':
        return dice.chance(0.1) ? [[name, this.text(TEXT)]] : part(name);
      case 'parts':
        return this.several((index) => part(`${name}[${this.index(index)}]`)).flat();
      case 'tag':
        return [[dice.chance(0.7) ? `${name}.id` : name, dice.pick(TAG_IDS)]];
      case 'tags':
        return dice.chance(0.5)
          ? this.several(() => [name, dice.pick(TAG_IDS)])
          : this.several((index) => [`${name}[${index}].id`, dice.pick(TAG_IDS)]);
      default: {
        const isIndexed = dice.chance(0.5);
        return this.several((index) => [
          isIndexed ? `${name}[${this.index(index)}]` : name,
          this.text(holding.scalar),
        ]);
      }
    }
  }

  private scalarFields(name: string, scalar: Scalar): Field[] {
    const { dice } = this;
    if (/^boolean$/i.test(scalar.type) && dice.chance(0.4)) {
      return dice.chance(0.5)
        ? [[`_${name}`, '']]
        : [
            [`_${name}`, ''],
            [name, 'on'],
          ];
    }
    if (scalar.type.includes('Date') && dice.chance(0.2)) {
      const parts = {
        year: ['2031', '1999'],
        month: ['2', '12', '13', 'x'],
        day: ['1', '31', ''],
        hour: ['06'],
      };
      return [
        [name, 'date.struct'],
        ...Object.entries(parts).map(([part, values]): Field => [`${name}_${part}`, dice.pick(values)]),
      ];
    }
    return Array.from({ length: dice.chance(0.07) ? 2 : 1 }, () => [name, this.text(scalar)]);
  }

  private json(holding: Holding): Json {
    const { dice } = this;
    if (dice.chance(0.07)) return null;
    const part = (): Json => ({ word: this.scalarJson(TEXT), count: this.scalarJson(INTEGER) });
    const tag = (): Json => dice.pick<Json>([1, '2', { id: 3 }, { id: '1' }, { id: 999 }, { id: null }]);
    switch (holding.kind) {
      case 'scalar':
        return dice.chance(0.05) ? [this.scalarJson(holding.scalar)] : this.scalarJson(holding.scalar);
      case 'map':
        return Object.fromEntries(this.several((index) => [`k${index}`, this.scalarJson(holding.scalar)]));
      case 'part':
        return part();
      case 'parts':
        return this.several(part);
      case 'tag':
        return tag();
      case 'tags':
        return this.several(tag);
      default:
        return dice.chance(0.15)
          ? this.scalarJson(holding.scalar)
          : this.several(() => this.scalarJson(holding.scalar));
    }
  }

  /** JSON can also hold a number or a boolean, of the right type or of a wrong one. */
  private scalarJson(scalar: Scalar): Json {
    const text = this.text(scalar);
    if (this.dice.chance(0.1)) return this.dice.pick([true, false, 1, 2.5, 3_000_000_000]);
    const isLiteral = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/.test(text) && scalar !== TEXT;
    return isLiteral && this.dice.chance(0.7) ? (JSON.parse(text) as Json) : text;
  }
}
