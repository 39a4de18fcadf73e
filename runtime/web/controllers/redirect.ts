import { classOf, GroovyMap, listOf, mapOf, types, type Task, type Value } from '../../groovy/index.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { ANY_METHOD } from '../urls/url-mapping.ts';

export const CHAIN_MODEL = 'chainModel';

/** It sets the status and the location and returns, so the action goes on and can still write. */
export function* redirect(exchange: Exchange, destination: Value): Task<Value> {
  const { response, web } = exchange;
  const args =
    destination instanceof GroovyMap ? copyOf(destination, exchange) : yield* toObject(destination, exchange);
  if (args.map.size === 0)
    throw web.groovy.error(types.IllegalArgumentException, "Invalid arguments to method 'redirect': [:]");
  if (exchange.hasRedirected || response.committed) {
    const reason = exchange.hasRedirected
      ? 'A previous call to redirect(..) has already redirected the response.'
      : 'The response has already been committed either by another redirect or by directly writing to the response.';
    throw web.groovy.error(
      web.profile.exceptions.CannotRedirect,
      `Cannot issue a redirect(..) here. ${reason}`,
    );
  }
  args.refuse('redirect', 'keepParamsWhenRedirect', 'errors');
  if (!args.has('namespace')) args.set('namespace', exchange.handling.controllerClass?.namespace ?? null);

  const link = yield* web.links.link(args);
  const needsHost = (yield* args.flag('absolute', true)) && !link.includes('://');
  const [isPermanent, hasMoved] = [yield* args.flag('permanent'), yield* args.flag('moved', true)];
  response.setStatus(isPermanent ? (hasMoved ? 301 : 308) : hasMoved ? 302 : 307);
  response.setHeader('Location', needsHost ? web.links.serverUrl + link : link);
  exchange.hasRedirected = true;
  return null;
}

/** A redirect that keeps a model in the flash scope, adding to that of the chain so far. */
export function* chain(exchange: Exchange, named: GroovyMap): Task<Value> {
  const { flash, web } = exchange;
  const args = copyOf(named, exchange);
  const earlier = yield* new NamedArguments(flash, web.groovy).entriesOf(CHAIN_MODEL);
  flash.putText(CHAIN_MODEL, mapOf([...earlier, ...(yield* args.entriesOf('model'))]));
  const parameters = [...(yield* args.entriesOf('params'))].filter(([name]) => !name.startsWith('_action_'));
  args.set('params', mapOf(parameters));
  args.set('method', ANY_METHOD);
  exchange.responseObject.sendRedirect(yield* web.links.link(args));
  return null;
}

function copyOf(map: GroovyMap, { web }: Exchange): NamedArguments {
  return new NamedArguments(mapOf(map.entries().map(({ key, value }) => [String(key), value])), web.groovy);
}

function* toObject(object: Value, { web }: Exchange): Task<NamedArguments> {
  const { groovy, domain } = web;
  if (domain.entityOf(classOf(object)) && (yield* groovy.getProperty(object, 'id')) !== null) {
    return NamedArguments.of({ resource: object, method: 'GET' }, groovy);
  }
  const reason = 'it is not a domain or has no identifier. Use an explicit redirect instead ';
  throw groovy.error(
    web.profile.exceptions.CannotRedirect,
    `Cannot redirect for object [${yield* groovy.text(object)}] ${reason}`,
  );
}

/** The arguments of `redirect` for a URL mapping that redirects: to a path, or to a map of names. */
export function destinationOf(mapped: Value, { web, parameters }: Exchange): GroovyMap {
  const destination = new GroovyMap();
  if (!(mapped instanceof GroovyMap)) destination.putText('uri', mapped);
  else for (const { key, value } of mapped.entries()) destination.putText(String(key), value);
  if (web.profile.redirectMappingKeepsParams) return destination;
  destination.removeText('params');
  if (parameters.size > 0)
    destination.putText('params', mapOf([...parameters].map(([name, values]) => [name, listOf(values)])));
  return destination;
}
