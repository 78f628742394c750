import { isDraft, isModified } from 'immer';
import type { RunContext } from '../engine/context';
import { openDraft, snapshot } from '../engine/drafts';
import { REMOVE, REPLACE, STOP } from '../engine/requests';
import { withoutDrafts } from '../engine/undraft';
import { isObject, isPromise, kindOf } from '../node/kinds';
import type { Rule } from './rules';

/**
 * What `super.visitHash(node, ctx)` and its kin do: run the configured callbacks in turn, each on the result of the one
 * before. The engine calls those callbacks itself unless the method is overridden.
 */
export function callConfigured(rules: Rule[], node: unknown, ctx: RunContext): unknown {
  const { requests } = ctx;
  const requested = (otherwise: unknown): unknown => (requests.asked & REPLACE ? requests.newValue : otherwise);

  function callFrom(position: number, value: unknown): unknown {
    const rule = rules[position];
    if (!rule || requests.asked & (REMOVE | STOP)) {
      // A primitive given to `ctx.replace` needs no returning, and would pass for an accident.
      if (!isObject(value) && Object.is(value, requested(node))) return node;
      // The override's own edits are in the replacement, so returning it is no accident.
      if (value !== node && isModified(node)) ctx.replace(value);
      return value;
    }
    const { call, drafts, slot } = rule;
    const kind = kindOf(value);
    if (slot !== 'key' && position > 0 && !fits(slot, kind)) return callFrom(rules.length, value);
    const opensDraft = drafts && slot !== 'value' && kind !== 'value' && kind !== 'object' && !isDraft(value);
    const given = opensDraft ? openDraft(value as object, kind) : drafts ? value : snapshot(value);
    const replacementBefore = requested(value);

    const take = (result: unknown): unknown => {
      if (result !== undefined && !Object.is(result, given)) {
        return callFrom(position + 1, opensDraft ? withoutDrafts(result, value, new Set()) : result);
      }
      const replacement = requested(value);
      if (slot !== 'key' && !Object.is(replacement, replacementBefore)) return callFrom(position + 1, replacement);
      return callFrom(position + 1, opensDraft ? withoutDrafts(given, value, new Set()) : value);
    };
    const result = call(given, ctx);
    return result !== given && isPromise(result) ? result.then(take) : take(result);
  }

  return callFrom(0, node);
}

function fits(slot: Rule['slot'], kind: string): boolean {
  return slot === 'node' || slot === 'seen' || slot === kind || (slot === 'value' && kind === 'object');
}
