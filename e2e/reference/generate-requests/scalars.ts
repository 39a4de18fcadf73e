/** A type that one parameter can be bound to. */
export interface Scalar {
  readonly type: string;
  readonly sound: readonly string[];
  /** Text that is wrong for the type, or right in a way that one would not expect. */
  readonly odd: readonly string[];
  readonly constraints: readonly string[];
  readonly annotation?: string;
}

const WHOLE = {
  sound: ['0', '1', '7', '18', '42', '99', '-3', '250'],
  odd: [
    '1.5',
    '1,200',
    '1.200',
    '+5',
    '12abc',
    'ten',
    '1e3',
    '1E3',
    '0x1F',
    '3000000000',
    '-',
    '007',
    '5.',
    '1 000',
    '-0',
    '4,',
    'null',
  ],
};

const DECIMAL = {
  sound: ['0', '1.5', '12.50', '99.999', '-0.25', '1000'],
  odd: ['1,5', '1,234.56', '1.234,56', '.5', '1.2.3', '1E2', '1e2', 'NaN', '$5', '5%', '0.00', 'half'],
};

const FLAG = {
  sound: ['true', 'false', 'on'],
  odd: ['yes', 'no', 'off', '1', '0', 'TRUE', 'maybe', '2', 'null'],
  constraints: [],
};

const DAYS = ['2031-08-19', '2024-02-29', '1999-12-31'];
const ODD_DAYS = [
  '2031-02-30',
  '2031-13-01',
  '19.08.2031',
  '31-08-19',
  '2031-8-9',
  '2031-08-19 trailing',
  'tomorrow',
  '20310819',
];
const MOMENTS = [
  '2031-08-19T06:45:00',
  '2031-08-19T06:45:00Z',
  '2031-08-19 06:45:00.0',
  '2031-08-19T06:45:00.123Z',
];
const ODD_MOMENTS = ['2031-08-19T06:45', '2031-08-19T25:00:00', '06:45:00', '2031-08-19T06:45:00+0200'];

export const TEXT: Scalar = {
  type: 'String',
  sound: [
    'Ann',
    'free',
    'team',
    'AB12',
    'ann@example.com',
    'https://example.org/a?b=1',
    '4111111111111111',
    'a longer piece of text',
  ],
  odd: [
    'null',
    'a,b',
    '<b>&"',
    "it's",
    'Zoë',
    'ann@home',
    'a b@example.com',
    'http://localhost/x',
    'example.com',
    '0',
    'struct',
    '{0}',
  ],
  constraints: [
    ...[
      'blank: false',
      'size: 3..8',
      'minSize: 4',
      'maxSize: 10',
      "inList: ['free', 'team']",
      "notEqual: 'Ann'",
    ],
    ...['email: true', 'url: true', 'creditCard: true', "matches: '[A-Z]{2}[0-9]{2}'"],
    "validator: { it == null || !it.contains(' ') ?: 'spaces' }",
  ],
};

export const INTEGER: Scalar = {
  ...WHOLE,
  type: 'Integer',
  constraints: [
    'min: 1',
    'max: 99',
    'range: 18..65',
    'inList: [1, 7, 42]',
    'notEqual: 0',
    "validator: { it == 7 ? ['unlucky', 7] : true }",
  ],
};

export const SIZE: Scalar = {
  type: 'Size',
  sound: ['SMALL', 'LARGE'],
  odd: ['small', 'HUGE', '0', 'null'],
  constraints: [],
};

export const SCALARS: readonly Scalar[] = [
  TEXT,
  TEXT,
  TEXT,
  INTEGER,
  SIZE,
  { ...WHOLE, type: 'int', constraints: ['min: 1', 'range: 0..9'] },
  { ...WHOLE, type: 'Long', constraints: ['min: 1L', 'max: 100L'] },
  { ...WHOLE, type: 'Short', constraints: [] },
  { ...DECIMAL, type: 'BigDecimal', constraints: ['scale: 1', 'min: 0.0', 'max: 99.9'] },
  { ...DECIMAL, type: 'Double', constraints: ['scale: 1', 'min: 0.5d'] },
  { ...FLAG, type: 'Boolean' },
  { ...FLAG, type: 'boolean' },
  {
    type: 'Date',
    sound: [...DAYS, ...MOMENTS],
    odd: [...ODD_DAYS, ...ODD_MOMENTS],
    constraints: ['min: new Date(1000000000000L)'],
  },
  {
    type: 'Date',
    annotation: "@BindingFormat('dd.MM.yyyy')",
    sound: ['19.08.2031', '1.2.2003'],
    odd: ['31.02.2031', '19.08.31', ...DAYS],
    constraints: [],
  },
  { type: 'LocalDate', sound: DAYS, odd: [...ODD_DAYS, ...MOMENTS], constraints: [] },
  { type: 'LocalDateTime', sound: MOMENTS, odd: [...ODD_MOMENTS, ...DAYS], constraints: [] },
];
