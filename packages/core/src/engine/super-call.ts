import { Draft, draftOf } from '../drafts/draft';
import { settle, snapshot } from '../drafts/settle';
import { isLeaf } from '../node/instances';
import { isObject, isPromise, kindOf } from '../node/kinds';
import type { RunContext } from './context';
import type { Member, Rule } from './plan';

/**
 * What `super.visitHash(node, ctx)` and its kin do. To the run, an override is one callback, and this is a function that
 * it calls: the configured callbacks, each on the result of the one before. The override decides what becomes of that.
 */
export function callInTurn(
  rules: Rule[],
  { instances }: Pick<Member, 'instances'>,
  node: unknown,
  ctx: RunContext,
): unknown {
  const at = ctx.position;

  function callFrom(index: number, value: unknown): unknown {
    const rule = rules[index];
    const { removes, many, stops, replacement: before } = at.requests;
    const kind = kindOf(value);
    if (!rule || removes || many || stops || (index > 0 && !fits(rule, kind))) return handBack(value);
    const { call, drafts, slot } = rule;
    const needsDraft = drafts && isObject(value) && !draftOf(value) && !isLeaf(value, instances);
    const own = needsDraft ? Draft.of(value, kind, instances) : undefined;
    const given = own?.handle ?? (drafts ? value : snapshot(value));
    const take = (result: unknown): unknown => {
      const replacement = at.requests.replacement;
      const isKept = result === undefined || Object.is(result, given);
      const made = !isKept
        ? result
        : slot !== 'key' && replacement !== before
          ? replacement?.value
          : (own?.handle ?? value);
      return callFrom(index + 1, own ? settle([made], value, { own })[0] : made);
    };
    const result = call(given, ctx as never);
    return result !== given && isPromise(result) ? result.then(take) : take(result);
  }

  function handBack(value: unknown): unknown {
    // A primitive given to `ctx.replace` needs no returning, and would pass for an accident.
    const replacement = at.requests.replacement;
    if (!isObject(value) && replacement && Object.is(value, replacement.value)) return node;
    // The override's own edits are in the replacement, so returning it is no accident.
    if (value !== node && isObject(node) && draftOf(node)?.isTouched) ctx.replace(value);
    return value;
  }

  return callFrom(0, node);
}

function fits({ slot }: Rule, kind: string): boolean {
  return (
    slot === 'key' || slot === 'node' || slot === 'seen' || slot === kind || (slot === 'value' && kind === 'object')
  );
}
