import type { Value } from '../../groovy/index.ts';
import { itemsOf } from '../../validation/index.ts';
import { OPTIONAL_EXTENSION as FORMAT } from './url-pattern.ts';

export interface ResourceRoute {
  readonly action: string;
  readonly method: string;
  readonly hasId: boolean;
  readonly ending: string;
}

const ROUTES: readonly ResourceRoute[] = [
  { action: 'index', method: 'GET', hasId: false, ending: FORMAT },
  { action: 'create', method: 'GET', hasId: false, ending: '/create' },
  { action: 'save', method: 'POST', hasId: false, ending: FORMAT },
  { action: 'show', method: 'GET', hasId: true, ending: FORMAT },
  { action: 'edit', method: 'GET', hasId: true, ending: '/edit' },
  { action: 'update', method: 'PUT', hasId: true, ending: FORMAT },
  { action: 'patch', method: 'PATCH', hasId: true, ending: FORMAT },
  { action: 'delete', method: 'DELETE', hasId: true, ending: FORMAT },
];

/** The routes of `resources`. A `single` resource has the same ones without an id, and no index. */
export function resourceRoutes(isSingle: boolean, settings: ReadonlyMap<string, Value>): ResourceRoute[] {
  const listed = (name: string): Value[] | null =>
    settings.has(name) ? (itemsOf(settings.get(name)) ?? [settings.get(name) ?? null]) : null;
  const wanted = ROUTES.filter(
    ({ action }) => listed('includes')?.includes(action) ?? !listed('excludes')?.includes(action),
  );
  if (!isSingle) return wanted;
  return wanted.filter(({ action }) => action !== 'index').map((route) => ({ ...route, hasId: false }));
}
