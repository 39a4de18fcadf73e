export type * from './ast/declarations.ts';
export type * from './ast/expressions.ts';
export type * from './ast/statements.ts';
