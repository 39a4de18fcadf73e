/** Each room may import those before it, and none after it. */
const ROOMS = [
  'trace',
  'groovy',
  'threads',
  'context',
  'database',
  'validation',
  'orm',
  'transactions',
  'binding',
  'web',
  'testing',
  'app',
];
const TESTS = '\\.(test|spec)\\.ts$';

const roomOrder = ROOMS.slice(0, -1).map((room, index) => ({
  name: `${room}-knows-no-later-room`,
  severity: 'error',
  from: { path: `^runtime/${room}/`, pathNot: TESTS },
  to: { path: `^runtime/(${ROOMS.slice(index + 1).join('|')})/` },
}));

export default {
  forbidden: [
    ...roomOrder,
    {
      name: 'runtime-knows-no-interface-or-lesson',
      severity: 'error',
      from: { path: '^runtime/', pathNot: TESTS },
      to: { path: '^(src|lessons|e2e|scripts)/' },
    },
    {
      name: 'runtime-runs-in-a-browser',
      severity: 'error',
      from: { path: '^runtime/', pathNot: TESTS },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'interface-sees-only-app-and-trace',
      severity: 'error',
      from: { path: '^src/' },
      to: { path: '^runtime/', pathNot: '^runtime/(app|trace)/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
