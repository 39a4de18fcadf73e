import type { Project } from '../../runtime/app/index.ts';
import {
  outlineOf,
  type ClassOutline,
  type MethodOutline,
  type TypedName,
} from '../../runtime/app/outline.ts';
import { ownPath } from '../../runtime/app/partial/left-out.ts';

export interface OfferedRequest {
  /** Such as "BookController.save". */
  readonly name: string;
  readonly method: string;
  readonly url: string;
  readonly body: string;
}

/** Rows are made before they are read, and deleted last. */
const METHODS = ['POST', 'GET', 'PUT', 'PATCH', 'DELETE'];
const USUAL_METHODS = new Map([
  ['save', 'POST'],
  ['update', 'PUT'],
  ['delete', 'DELETE'],
]);
const RESOURCE_ACTIONS = ['index', 'create', 'save', 'show', 'edit', 'update', 'delete'];
const TAKES_ID = /^(show|edit|update|delete)$/;
const SAMPLES: readonly (readonly [RegExp, string])[] = [
  [/^(int|Integer|long|Long|short|Short)$/, '1'],
  [/^(BigDecimal|double|Double|float|Float)$/, '1.5'],
  [/^[bB]oolean$/, 'true'],
];

/** A request for each action, by the usual `/controller/action/id`, with sample values for what it takes. */
export function offerRequests({ files }: Project): OfferedRequest[] {
  const classes = Object.entries(files)
    .filter(([path]) =>
      /^(grails-app\/(controllers|domain)|src\/main\/groovy)\/.*\.groovy$/.test(ownPath(path)),
    )
    .flatMap(([path, text]) => outlineOf({ path, text }).classes);
  const offers = classes
    .filter(
      ({ name, isAbstract, annotations }) =>
        !isAbstract && (/.Controller$/.test(name) || annotations.includes('Resource')),
    )
    .flatMap((controller) => actionsOf(controller).map((action) => offerFor(controller, action, classes)));
  return offers.sort((a, b) => METHODS.indexOf(a.method) - METHODS.indexOf(b.method));
}

export function requestsText(offers: readonly OfferedRequest[]): string {
  const form = (body: string): string =>
    body && `Content-Type: application/x-www-form-urlencoded\n\n${body}\n`;
  return offers
    .map(({ name, method, url, body }) => `### ${name}\n${method} ${url}\n${form(body)}`)
    .join('\n');
}

function actionsOf({ name, actions, statics, supertypes }: ClassOutline): MethodOutline[] {
  const isResource = !name.endsWith('Controller');
  const own = isResource ? [] : actions;
  const inherits = isResource || statics.has('scaffold') || supertypes.includes('RestfulController');
  const inherited = RESOURCE_ACTIONS.filter(
    (action) => inherits && !own.some((each) => each.name === action),
  );
  return [...own, ...inherited.map((action) => ({ name: action, parameters: [] }))];
}

function offerFor(
  controller: ClassOutline,
  action: MethodOutline,
  classes: readonly ClassOutline[],
): OfferedRequest {
  const subject = controller.name.replace(/Controller$/, '');
  const allowed = new RegExp(`\\b${action.name.replace(/\W/g, '.')}['"]?\\s*:\\s*\\[?\\s*['"](\\w+)`);
  const stated = allowed.exec(controller.statics.get('allowedMethods') ?? '')?.[1]?.toUpperCase();
  const method = stated ?? USUAL_METHODS.get(action.name) ?? 'GET';
  const hasId = TAKES_ID.test(action.name) || action.parameters.some(({ name }) => name === 'id');

  const isWrite = method !== 'GET' && method !== 'DELETE';
  const parameters =
    action.parameters.length === 0 && isWrite ? [{ name: '', type: subject }] : action.parameters;
  const fields = parameters.flatMap((parameter) => {
    const object = classes.find(({ name }) => name === parameter.type);
    return object ? (isWrite || !hasId ? object.properties : []) : [parameter];
  });
  const values = fields.flatMap(sampleOf).join('&');
  const path = `/${subject.replace(/^.(?![A-Z])/, (first) => first.toLowerCase())}/${action.name}${hasId ? '/1' : ''}`;
  const name = `${controller.name}.${action.name}`;
  return {
    name,
    method,
    url: encodeURI(path) + (values && !isWrite ? `?${values}` : ''),
    body: isWrite ? values : '',
  };
}

function sampleOf({ name, type }: TypedName): string[] {
  if (name === 'id' || name === 'version') return [];
  const text = /e?mail/i.test(name) ? 'sample%40example.com' : 'sample';
  const value = type === 'String' ? text : SAMPLES.find(([pattern]) => pattern.test(type ?? ''))?.[1];
  return value === undefined ? [] : [`${encodeURIComponent(name)}=${value}`];
}
