import { type Class, IMMERABLE, isError, isInstance, kindOf, type Slots, tagOf } from './kinds';
import { isPlatformObject } from './platform';

/** The instances to enter: those of these classes, those that pass a test, or with `true` all the ordinary ones. */
export type Instances = boolean | readonly Class[] | ((instance: object) => unknown);

/** What the `toJSON()` of a value object gives, in a list of one. Any other instance gives `undefined`. */
export function jsonValueOf(instance: object): [unknown] | undefined {
  try {
    const { toJSON } = instance as Slots;
    if (typeof toJSON !== 'function') return undefined;
    const json = toJSON.call(instance);
    return Object(json) === json ? undefined : [json];
  } catch {
    return undefined;
  }
}

/** Whether an instance stands for one value, as a decimal, an id or a date does: its `toJSON()` gives a primitive. */
export function isValueObject(instance: object): boolean {
  return jsonValueOf(instance) !== undefined;
}

/** Whether `instances: true` chooses an instance. */
function isOrdinary(instance: object): boolean {
  return tagOf(instance) === 'Object' || isError(instance) || !(isPlatformObject(instance) || isValueObject(instance));
}

/** The option for a visitor that rewrites whatever it finds, and so would turn a value object into another value. */
export function sparingValueObjects(instances: Instances | undefined): Instances | undefined {
  return instances === true ? (instance) => isOrdinary(instance) && !isValueObject(instance) : instances;
}

/** Whether a node of kind `object` is marked `immerable` or chosen by `instances`. */
export function isEntered(instance: object, instances: Instances = false): boolean {
  const marks = instance as Slots & { constructor?: Slots };
  if (marks[IMMERABLE] || marks.constructor?.[IMMERABLE]) return true;
  if (typeof instances === 'object') return instances.some((type) => isInstance(instance, type));
  return instances && Boolean(instances === true ? isOrdinary(instance) : instances(instance));
}

/**
 * Tells whether a node is a leaf: a value, or an instance that is not entered.
 *
 * @example
 * isLeaf(new Error('no')); // true
 * isLeaf(new Error('no'), [Error]); // false
 */
export function isLeaf(value: unknown, instances?: Instances): boolean {
  const kind = kindOf(value);
  return kind === 'value' || (kind === 'object' && !isEntered(value as object, instances));
}
