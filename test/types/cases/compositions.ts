// In one pass, a container that a later member empties is dropped by an earlier one.
import { compose, keepPaths, prune, stripKeys, Visitor, type Yields } from 'data-visitor';
import { typeOf } from './expect.js';

declare const user: { id: number; card: { pin: number; limit: number }; safe: { pin: number } };
const strip = stripKeys('pin');

const pruned = compose(prune(), strip).visit(user);
typeOf(pruned.card).is<{ limit: number }>();
// @ts-expect-error it is dropped
export const safe: object = pruned.safe;
// @ts-expect-error it is dropped
export const nested: object = compose(compose(prune()), compose(strip)).visit(user).safe;
// @ts-expect-error it is dropped
export const kept: object = compose(keepPaths('safe.pin'), strip).visit(user).safe;
typeOf(compose(prune(), strip, new Visitor<undefined, Yields<{ text: string }>>()).visit(user)).is<{ text: string }>();
