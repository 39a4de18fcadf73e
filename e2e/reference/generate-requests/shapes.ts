import type { Dice } from './dice.ts';
import { INTEGER, SIZE, TEXT, type Scalar } from './scalars.ts';

/** What a property holds. `Part` is a small command object, and `Tag` a domain class with three rows. */
export type Holding =
  | { readonly kind: 'scalar' | 'list' | 'set' | 'array' | 'map'; readonly scalar: Scalar }
  | { readonly kind: 'part' | 'parts' | 'tag' | 'tags' };

export interface Property {
  readonly name: string;
  readonly holding: Holding;
  readonly constraints: readonly string[];
}

/** A generated command class or domain class. */
export interface Shape {
  readonly name: string;
  readonly isDomain: boolean;
  readonly properties: readonly Property[];
}

const NAMES = [
  'title',
  'amount',
  'code',
  'due',
  'level',
  'note',
  'owner',
  'rank',
  'state',
  'extra',
  'kind',
  'label',
];

function randomHolding(dice: Dice, isDomain: boolean, scalars: readonly Scalar[]): Holding {
  if (dice.chance(0.68)) return { kind: 'scalar', scalar: dice.pick(scalars) };
  if (isDomain || dice.chance(0.15)) return { kind: dice.pick(['tag', 'tags'] as const) };
  if (dice.chance(0.35)) return { kind: dice.pick(['part', 'parts'] as const) };
  return {
    kind: dice.pick(['list', 'list', 'set', 'array', 'map'] as const),
    scalar: dice.pick([TEXT, INTEGER, SIZE]),
  };
}

function randomConstraints(dice: Dice, holding: Holding): string[] {
  const own =
    holding.kind === 'scalar'
      ? holding.scalar.constraints
      : holding.kind === 'list'
        ? ['minSize: 1', 'maxSize: 2']
        : [];
  // A class cannot name one constraint twice.
  const chosen = new Map(
    dice.some(own, 0, 2).map((constraint) => [constraint.replace(/:.*/s, ''), constraint]),
  );
  return [
    ...chosen.values(),
    ...(dice.chance(0.4) ? ['nullable: true'] : []),
    ...(dice.chance(0.06) ? ['bindable: false'] : []),
  ];
}

export function randomShape(dice: Dice, number: number, scalars: readonly Scalar[]): Shape {
  const isDomain = dice.chance(0.4);
  const properties: Property[] = [];
  for (const name of dice.some(NAMES, 2, 7)) {
    const holding = randomHolding(dice, isDomain, scalars);
    // Two collections of one class would share a join table.
    if (holding.kind === 'tags' && properties.some((other) => other.holding.kind === 'tags')) continue;
    properties.push({ name, holding, constraints: randomConstraints(dice, holding) });
  }
  return { name: `${isDomain ? 'Record' : 'Form'}${number}`, isDomain, properties };
}
