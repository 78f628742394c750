import type { Draft } from '../drafts/draft';
import { settle } from '../drafts/settle';
import { show, VisitError, type VisitErrorCode } from '../errors';
import { isObject } from '../node/kinds';
import type { PatchLog } from '../patches/log';
import type { Requests } from './context';
import type { Frame } from './frame';
import type { Step } from './plan';
import type { Repeats } from './repeats';
import { failToRead, shapeOf, UNREADABLE, VALUE } from './shapes';

/** Turns what a callback did (its return value, its draft and its requests) into the Edit of its place. */
export class Editor {
  /** The objects known to hold no draft. It exists once a draft has been handed out. */
  searched: Set<object> | undefined = undefined;

  constructor(
    /** False in a `walk`, which ignores edits. */
    private readonly builds: boolean,
    private readonly repeats: Repeats,
    private readonly patches: PatchLog | undefined,
  ) {}

  /** `result` is `undefined` if the callback kept its node. */
  apply(frame: Frame, step: Step, result: unknown, draft: Draft | undefined, requests: Requests): void {
    const { place } = frame;
    const { removes, many, replacement, newName } = requests;
    if (requests.areMade) this.#steer(frame, step, requests);
    const replaces = result !== undefined && !step.isKey;
    let made = many ? many.items : replaces ? result : replacement?.value;
    let edited: unknown;
    if (draft?.isTouched || (this.searched && isObject(made))) {
      const settled = this.#settle(frame, step, draft, made, removes);
      edited = draft && settled[0] !== place.value ? settled[0] : undefined;
      made = settled[1];
    }
    if (!this.builds) return;
    if (this.patches && place.shape === UNREADABLE) failToRead(place.value);
    if (removes) this.#remove(frame, step);
    else if (many) this.#split(frame, step, made);
    else {
      if (result !== undefined)
        checkReturn(frame, step, result, edited !== undefined && !replacement && !draft?.mayHaveFilledCache);
      if (result !== undefined && step.isKey) rename(frame, step, result);
      else if (newName) rename(frame, step, newName.key);
      if (replaces || replacement) this.#replace(frame, step, made, false);
      else if (edited) this.#replace(frame, step, edited, true);
    }
  }

  #steer(frame: Frame, { member, isKey }: Step, { skips, enters, stops, passedDown }: Requests): void {
    if (skips || enters || passedDown) {
      const edit = frame.edit();
      const descent = edit.descentOf(member);
      descent.skips ||= skips;
      descent.enters ||= enters;
      descent.passedDown = passedDown ?? descent.passedDown;
      if (skips && isKey) edit.origin = undefined;
    }
    if (!stops) return;
    this.repeats.graph.rescope((scope) => scope.without(member));
    for (let open: Frame | undefined = frame; open; open = open.outer) {
      open.scope = open.scope.without(member);
      open.place.scope = open.place.scope.without(member);
    }
  }

  /** Ends the draft. It gives the node with the draft's edits, and `made` with no draft in it. */
  #settle(frame: Frame, step: Step, own: Draft | undefined, made: unknown, isRemoved: boolean): unknown[] {
    const { value, edit } = frame.place;
    const onCopy = (copy: object, node: object): void => {
      // The edit would reach only this one reference, and would bring the old node into the result.
      if (this.repeats.graph.isBackReference(node, value, edit ? edit.origin : frame.values[frame.index])) {
        blame(
          frame,
          step,
          'CYCLE',
          'edited its own node or an ancestor through a cycle. Edit each node in its own callback.',
        );
      }
      this.repeats.graph.noteCopy(copy, node);
    };
    const isKept = this.builds && !isRemoved;
    const settling = { own, searched: this.searched, onCopy: isKept ? onCopy : undefined };
    return settle([own?.handle ?? value, isKept ? made : undefined], value, settling);
  }

  #remove(frame: Frame, step: Step): void {
    const { place } = frame;
    this.patches?.remove(place.value, step.owner.name);
    place.isRemoved = place.isTouched = true;
    // What is done to an entry for its key says nothing about the same object under another key.
    if (step.isKey && place.edit) place.edit.origin = undefined;
  }

  #split(frame: Frame, step: Step, items: unknown): void {
    if (frame.keys || !frame.outer) {
      blame(
        frame,
        step,
        'BAD_REPLACE',
        'called ctx.replaceWithMany on no item of an array or Set. Use ctx.replace or ctx.remove, or edit the parent.',
      );
    }
    if (!Array.isArray(items))
      blame(frame, step, 'BAD_REPLACE', `gave ctx.replaceWithMany ${show(items)}. Give it an array.`);
    const edit = frame.edit();
    this.patches?.split(frame.place.value, items, step.owner.name);
    frame.place.isRemoved = true;
    edit.items = items;
    edit.origin = undefined;
  }

  #replace(frame: Frame, step: Step, value: unknown, isCopy: boolean): void {
    const { place } = frame;
    const isSwap = place.shape === VALUE && !isObject(value);
    if (!isSwap) frame.edit().isReplaced = true;
    if (Object.is(value, place.value)) return;
    this.patches?.replace(place.value, value, step.owner.name);
    place.isTouched = true;
    if (isSwap) place.value = value;
    else this.#reshape(frame, step, value, isCopy);
  }

  /** Puts an object in a place, or something else in the place of one. */
  #reshape(frame: Frame, step: Step, value: unknown, isCopy: boolean): void {
    const { place } = frame;
    const edit = frame.edit();
    if (isObject(value) && (step.rule.slot === 'seen' || place.isLeafTo(step)))
      edit.descentOf(step.member).madeFromLeaf = true;
    if (step.isKey) edit.origin = value;
    // An ancestor's edited copy stands for it from here down. Any other replacement of a repeat is a new node.
    else if (edit.repeat && !(isCopy && edit.repeat.isAncestor)) edit.origin = undefined;
    edit.repeat = undefined;
    place.value = value;
    place.shape = shapeOf(value);
    if (isObject(value) && step.rule.phase === 'enter' && (step.isKey || value !== edit.origin))
      this.repeats.find(frame);
  }
}

function checkReturn(frame: Frame, step: Step, result: unknown, isEdited: boolean): void {
  const isApt = step.isKey ? typeof result === 'string' : !step.isForContainer || Object(result) === result;
  if (isApt && !isEdited) return;
  const problem = `${isEdited ? 'edited its draft and also ' : ''}returned ${show(result)}`;
  const remedy =
    isObject(result) && !step.isKey
      ? 'Do one or the other, or give the new value to ctx.replace.'
      : 'Wrap its body in braces to return nothing, or call ctx.replace to replace the node on purpose.';
  blame(frame, step, 'BAD_RETURN', `${problem}${step.isKey ? ', which is no key' : ''}. ${remedy}`);
}

function rename(frame: Frame, step: Step, key: unknown): void {
  if (!frame.keys) blame(frame, step, 'BAD_RENAME', 'renamed the root or an item. Rename only entries with keys.');
  if (typeof key !== 'string') blame(frame, step, 'BAD_RENAME', `gave ctx.rename ${show(key)}. Give it a string.`);
  frame.edit().renamed = { key, by: step.owner.name };
}

/** Fails for something that the step's callback did. */
export function blame(frame: Frame, { rule, owner }: Step, code: VisitErrorCode, problem: string): never {
  throw new VisitError(code, `The ${rule.label} ${problem}`, { visitor: owner.name, path: frame.path() });
}
