import {
  type Context,
  checkOptions,
  compilePattern,
  isLeaf,
  type PathKey,
  type PatternCursor,
  type ScopeOptions,
  scopeSchemas,
  Visitor,
} from '@data-visitor/core';
import { isObject, sparingValueObjects } from '@data-visitor/core/internal';
import { isBare, withoutExtras } from './extras';
import type { KeepResult } from './kept';

/** Under `only` or `except`, more stays than the patterns say. */
type Certain<Patterns, Option> = [Option & ('only' | 'except')] extends [never] ? Patterns : string;

/**
 * The visitor that {@link keepPaths} makes.
 *
 * @example
 * new KeepPaths('card.last4').visit({ card: { last4: '4242', pin: 1 } }); // { card: { last4: '4242' } }
 */
export class KeepPaths<
  const Patterns extends string | readonly string[] = string,
  Option extends keyof ScopeOptions = never,
> extends Visitor<undefined, KeepResult<Certain<Patterns, Option>>> {
  constructor(patterns: Patterns, options?: Pick<ScopeOptions, Option>) {
    checkOptions('keepPaths', options, scopeSchemas);
    const scope: ScopeOptions = options ?? {};
    const { only, except = [] } = scope;
    const instances = sparingValueObjects(scope.instances);
    // What is excepted would go with its parent, unless the way to it is kept too.
    const wanted = [patterns as string | readonly string[], except].flat();
    const atRoot = { wanted: compilePattern(wanted), only: compilePattern(only ?? '') };
    // It follows `only` itself, because it has to see every step from the root down.
    super({ name: 'keepPaths', except: scope.except, instances });

    const routes = new WeakMap<Context, Route>();
    const routeOf = (ctx: Context): Route => {
      if (!routes.has(ctx)) routes.set(ctx, new Route(atRoot));
      return routes.get(ctx) as Route;
    };

    const enter = (node: unknown, ctx: Context): void => {
      const route = routeOf(ctx);
      const { role } = route.arrive(ctx);
      if (role === 'outside') ctx.skip();
      else if (role === 'unwanted' || (role === 'match' && route.leadsBack(node, ctx))) ctx.remove();
      else if (role !== 'match' && isObject(node)) route.open(node, ctx);
    };
    // The verdict on a way waits until here, since another visitor may have made a leaf of it.
    const leave = (node: unknown, ctx: Context): unknown => {
      const { role, wanted } = routeOf(ctx).placeAt(ctx.depth);
      if (role !== 'way') return undefined;
      if (isLeaf(node, instances)) return ctx.remove();
      const trimmed = withoutExtras(node as object, (key) => wanted?.next(key)?.matches === true);
      return ctx.depth > 0 && isBare(trimmed) ? ctx.remove() : trimmed;
    };
    const meetAgain = (node: unknown, ctx: Context): void => {
      const route = routeOf(ctx);
      const { role } = route.arrive(ctx);
      if (role === 'outside' || role === 'above') return;
      if (role === 'unwanted' || route.leadsBack(node, ctx)) ctx.remove();
    };
    // By its key alone, so that a getter which throws does not matter.
    const dropUnread = (_: string, ctx: Context): void =>
      routeOf(ctx).arrive(ctx).role === 'unwanted' ? ctx.remove() : undefined;
    this.on('key', dropUnread);
    this.on('node', { enter, leave, drafts: false });
    this.on('seen', { enter: meetAgain, drafts: false });
    // A repeat gets the result of its first visit unless some rule tells the two places apart. This is that rule.
    this.at([wanted, only ?? []].flat().map(andBelow), { enter() {}, drafts: false });
  }
}

const andBelow = (pattern: string): string => (pattern === '' ? '**' : `${pattern}.**`);

/** How far a path has got through the patterns. A cursor that has matched stays as it is from there down. */
interface Cursors {
  wanted: PatternCursor | undefined;
  only: PatternCursor | undefined;
}

interface Place extends Cursors {
  /** `outside` and `above` are with regard to `only`. A `match` may also be below one, and a `way` may lead to one. */
  role: 'outside' | 'above' | 'match' | 'way' | 'unwanted';
  /** The container here, and the input's own if an earlier visitor has put a copy in its place. */
  nodes?: unknown[];
}

/** The places from the root down to where a run is. */
class Route {
  private readonly places: Place[] = [];
  /** The depth at which each container was last opened. */
  private readonly depths = new Map<unknown, number>();

  constructor(private readonly atRoot: Cursors) {}

  arrive({ depth, key }: Context): Place {
    const outer = this.places[depth - 1];
    const place = outer?.role === 'match' ? outer : toPlace(outer ? advance(outer, key as PathKey) : this.atRoot);
    this.places[depth] = place;
    return place;
  }

  placeAt(depth: number): Place {
    return this.places[depth] as Place;
  }

  /** Notes a container that does not stay whole. */
  open(node: object, ctx: Context): void {
    const nodes = [node, inputAt(ctx)].filter((one) => isObject(one) && !this.leadsBack(one, ctx));
    for (const one of nodes) this.depths.set(one, ctx.depth);
    this.placeAt(ctx.depth).nodes = nodes;
  }

  /** Whether a node is an ancestor that does not stay whole. To keep it would bring back what it loses. */
  leadsBack(node: unknown, ctx: Context): boolean {
    const depth = this.depths.get(node);
    return depth !== undefined && depth < ctx.depth && this.placeAt(depth).nodes?.includes(node) === true;
  }
}

function advance({ wanted, only }: Cursors, key: PathKey): Cursors {
  return { wanted: wanted?.matches ? wanted : wanted?.next(key), only: only?.matches ? only : only?.next(key) };
}

function toPlace({ wanted, only }: Cursors): Place {
  if (!only?.matches) return { wanted, only, role: only ? 'above' : 'outside' };
  if (!wanted) return { wanted, only, role: 'unwanted' };
  return { wanted, only, role: wanted.matches ? 'match' : 'way' };
}

function inputAt({ parent, key, root }: Context): unknown {
  if (!parent) return root;
  return parent instanceof Map ? parent.get(key) : Object.getOwnPropertyDescriptor(parent, key as PathKey)?.value;
}

/**
 * An allow-list: each match stays whole, with the containers on the way to it, and all else goes.
 * That includes an instance on the way that is not entered, and a reference back to a container on the way.
 *
 * @example
 * keepPaths('users[*].id').visit({ users: [{ id: 1, pin: 2 }], token: 't' }); // { users: [{ id: 1 }] }
 */
export function keepPaths<const Patterns extends string | readonly string[], Option extends keyof ScopeOptions = never>(
  patterns: Patterns,
  options?: Pick<ScopeOptions, Option>,
): KeepPaths<Patterns, Option> {
  return new KeepPaths(patterns, options);
}
