import type { RunContext } from '../engine/context';
import { isPromise } from '../node/kinds';
import { type Schema, type Verdict, validatorOf } from '../standard-schema';

type Test = (value: unknown) => boolean;

/** The fields of a zod definition, or of a valibot schema, that tell its top-level type. */
interface Definition {
  type?: string;
  coerce?: boolean;
  in?: unknown;
  innerType?: unknown;
  options?: unknown[];
  values?: unknown[];
}

const ANYTHING: Test = () => true;

/** Makes the test for `on(schema)`. It leaves the schema's output at `ctx.parsed`. */
export function schemaTest(schema: Schema): (value: unknown, ctx: RunContext) => unknown {
  const validate = validatorOf(schema);
  const couldPass = topLevelTest(schema);
  const accept = (verdict: Verdict, ctx: RunContext): boolean => {
    if (verdict.issues) return false;
    ctx.parsed = verdict.value;
    return true;
  };
  return (value, ctx) => {
    if (!couldPass(value)) return false;
    const verdict = validate(value, ctx.position.awaits);
    return isPromise(verdict) ? verdict.then((late) => accept(late, ctx)) : accept(verdict, ctx);
  };
}

/** A cheap test that fails only what the schema would fail: a failed parse builds a report, and most nodes fail. */
function topLevelTest(schema: unknown): Test {
  const { _zod: zod, '~standard': standard } = schema as Schema & { _zod?: { def: Definition } };
  const definition = zod?.def ?? (standard.vendor === 'valibot' && !('fallback' in (schema as object)) && schema);
  const { type, coerce, options, values, innerType, in: input } = (definition || {}) as Definition;
  if (coerce) return ANYTHING;
  switch (type) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
      return (value) => typeof value === type;
    case 'array':
    case 'tuple':
      return Array.isArray;
    case 'object':
    case 'record':
    case 'map':
    case 'set':
    case 'date':
      return (value) => typeof value === 'object' && value !== null && !(zod && Array.isArray(value));
    case 'enum':
      return (value) => typeof value !== 'object';
    case 'literal':
      return values ? (value) => values.includes(value) : ANYTHING;
    case 'union': {
      const tests = (options as unknown[]).map(topLevelTest);
      return (value) => tests.some((test) => test(value));
    }
    case 'pipe':
    case 'readonly':
      return topLevelTest(input ?? innerType);
    case 'optional':
    case 'nullable':
    case 'default': {
      const inner = innerType ? topLevelTest(innerType) : ANYTHING;
      return (value) => value === undefined || value === null || inner(value);
    }
    default:
      return ANYTHING;
  }
}
