import { Visitor } from '@data-visitor/core';
import { entries } from './data';

// A naive recursive reading of the documented rules, for trees. A member is a script: a function from
// (phase, callback name, path) to the name of an action.

export const EDITS = ['none', 'remove', 'leaf', 'undefined', 'hash', 'array', 'draft', 'rename', 'several', 'no items'];
export const FLOWS = ['none', 'skip', 'stop', 'enter', 'passDown'];

const CONTAINERS = ['hash', 'array', 'map', 'set'];
const replacements = {
  leaf: () => 'new',
  undefined: () => undefined,
  hash: () => ({ made: 1 }),
  array: () => ['made'],
};

const splits = { several: (node) => ['before', node, { made: 2 }], 'no items': () => [] };

function kind(value) {
  if (typeof value !== 'object' || value === null) return 'value';
  if (value instanceof Date) return 'object';
  return Array.isArray(value) ? 'array' : value instanceof Map ? 'map' : value instanceof Set ? 'set' : 'hash';
}

function addEntry(node, nodeKind) {
  if (nodeKind === 'array') node.push('added');
  else if (nodeKind === 'set') node.add('added');
  else if (nodeKind === 'map') node.set('added', 1);
  else node.added = 1;
  return node;
}

function build(nodeKind, pairs) {
  if (nodeKind === 'hash') return Object.fromEntries(pairs);
  if (nodeKind === 'map') return new Map(pairs);
  const values = pairs.map(([, value]) => value);
  return nodeKind === 'set' ? new Set(values) : values;
}

/** Runs the scripts as the documented rules say. */
export function model(scripts, root) {
  const log = [];
  const stopped = new Set();

  function runMember(place, member, phase) {
    const ran = new Set();
    const asked = place.asked[member];
    const isContainer = () => CONTAINERS.includes(kind(place.value));
    const call = (name) => {
      if (place.removed || stopped.has(member) || ran.has(name)) return;
      ran.add(name);
      log.push([member, phase, name, place.path, name === 'key' ? place.key : kind(place.value), place.states[member]]);
      const [edit, flow] = scripts[member](phase, name, place.path);
      if (flow === 'stop') stopped.add(member);
      else if (flow === 'passDown') place.below[member] = [phase, name, place.path];
      else asked.add(flow);
      if (edit === 'remove') place.removed = true;
      else if (edit in splits && typeof place.key === 'number')
        Object.assign(place, { removed: true, items: splits[edit](place.value) });
      else if (edit === 'rename' && typeof place.key === 'string') place.key += '~';
      else if (edit === 'draft' && isContainer() && name !== 'key') {
        place.value = addEntry(build(kind(place.value), entries(place.value)), kind(place.value));
      } else if (edit in replacements) {
        const wasLeaf = !isContainer() && !(kind(place.value) === 'object' && asked.has('enter'));
        place.value = replacements[edit]();
        if (wasLeaf && isContainer()) asked.add('madeFromLeaf');
      }
    };
    const callContainers = () => {
      for (const _ of CONTAINERS) {
        if (isContainer() && (asked.has('enter') || !asked.has('madeFromLeaf'))) call(kind(place.value));
      }
    };
    if (typeof place.key === 'string') call('key');
    call('node');
    for (const _ of CONTAINERS) if (isContainer()) call(kind(place.value));
    if (kind(place.value) === 'object') call('object');
    callContainers();
    if (kind(place.value) === 'value' || (kind(place.value) === 'object' && !asked.has('enter'))) call('value');
    callContainers();
  }

  function visit(value, key, path, members, states) {
    const place = { value, key, path, states, below: [...states], removed: false, asked: scripts.map(() => new Set()) };
    for (const member of members) runMember(place, member, 'enter');
    const nodeKind = kind(place.value);
    if (!place.removed && CONTAINERS.includes(nodeKind)) {
      const inside = members.filter((member) => {
        const asked = place.asked[member];
        return !asked.has('skip') && (asked.has('enter') || !asked.has('madeFromLeaf'));
      });
      const children = entries(place.value).map(([name, child]) =>
        visit(child, name, [...path, name], inside, place.below),
      );
      place.value = build(
        nodeKind,
        children.flatMap((child) =>
          (child.items ?? (child.removed ? [] : [child.value])).map((item) => [child.key, item]),
        ),
      );
    }
    for (const member of members) runMember(place, member, 'leave');
    return place;
  }

  const top = visit(
    root,
    undefined,
    [],
    [...scripts.keys()],
    scripts.map(() => undefined),
  );
  return { data: top.removed ? undefined : top.value, log };
}

/** A real visitor that follows a script. `wrap` can make its callbacks async. */
export function scripted(script, member, log, wrap = (callback) => callback) {
  const callback = (phase, name) =>
    wrap((node, ctx) => {
      log.push([member, phase, name, ctx.path, name === 'key' ? node : ctx.kind, ctx.state]);
      const [edit, flow] = script(phase, name, ctx.path);
      if (flow !== 'none') ctx[flow]([phase, name, ctx.path]);
      if (edit === 'remove') ctx.remove();
      else if (edit in splits && typeof ctx.key === 'number') ctx.replaceWithMany(splits[edit](node));
      else if (edit === 'rename' && typeof ctx.key === 'string') ctx.rename(`${currentKey(log, ctx)}~`);
      else if (edit === 'draft' && CONTAINERS.includes(ctx.kind) && name !== 'key') addEntry(node, ctx.kind);
      else if (edit in replacements) ctx.replace(replacements[edit]());
    });
  const names = ['key', 'node', ...CONTAINERS, 'object', 'value'];
  const callbacks = names.map((name) => [name, { enter: callback('enter', name), leave: callback('leave', name) }]);
  return new Visitor({ name: `member${member}`, ...Object.fromEntries(callbacks) });
}

// `ctx.key` is the key of the input, so the renames so far are counted beside the log.
const renames = new WeakMap();
function currentKey(log, ctx) {
  const counts = renames.get(log) ?? new Map();
  const place = JSON.stringify(ctx.path);
  const count = counts.get(place) ?? 0;
  renames.set(log, counts.set(place, count + 1));
  return ctx.key + '~'.repeat(count);
}
