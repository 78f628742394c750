import { isModified } from 'immer';
import { show, VisitError, type VisitErrorCode } from '../errors';
import { isObject } from '../node/kinds';
import { endDraft, isSameHash } from './drafts';
import { editAt, isLeafTo } from './edit';
import type { Frame } from './frame';
import type { Graph } from './graph';
import type { PatchLog } from './patches';
import { ENTER, MADE_FROM_LEAF, REMOVE, RENAME, REPLACE, type Requests, SKIP, STOP } from './requests';
import { SEEN, shapeOf } from './shapes';
import type { Step } from './steps';
import { withoutDrafts } from './undraft';

/** Turns what a callback did (its return value, its draft and its requests) into the Edit of its place. */
export class Editor {
  /** The objects known to hold no draft. It exists once a draft has been opened. */
  searched: Set<object> | undefined = undefined;

  constructor(
    /** False in a `walk`, which ignores edits. */
    readonly builds: boolean,
    private readonly graph: Graph,
    private readonly patches: PatchLog | undefined,
  ) {}

  /** Sets the shape of the current child, which is an object, and notes if it is a repeat. */
  classify(frame: Frame, value: object): void {
    const source = frame.edit === undefined ? this.graph.sourceOf(value) : undefined;
    if (source !== undefined) editAt(frame).origin = source;
    const repeat = this.graph.find(value, frame);
    frame.childShape = repeat === undefined ? shapeOf(value) : SEEN;
    if (repeat === undefined) return;
    if (repeat.isOpen) this.patches?.refuseCycle(frame);
    editAt(frame).repeat = repeat;
  }

  /** `result` is `undefined` if the callback kept its node. `draft` is the one that it was given, if any. */
  apply(frame: Frame, step: Step, result: unknown, draft: object | undefined, requests: Requests): void {
    const { asked } = requests;
    const isEdited = draft !== undefined && isModified(draft);
    if (asked & (SKIP | ENTER | STOP)) this.steer(frame, step, asked);

    if (this.builds && asked & REMOVE) {
      this.remove(frame, step);
    } else if (this.builds) {
      if (result !== undefined) checkReturn(frame, step, result, isEdited && !(asked & REPLACE));
      if (result !== undefined && step.isKey) rename(frame, step, result);
      else if (asked & RENAME) rename(frame, step, requests.newKey);

      if (result !== undefined && !step.isKey) {
        this.replace(frame, step, this.undraft(frame, step, result, draft));
      } else if (asked & REPLACE) {
        this.replace(frame, step, this.undraft(frame, step, requests.newValue, draft));
      } else if (isEdited) {
        const copy = this.undraft(frame, step, draft, draft);
        if (!isSameHash(copy, frame.child)) this.replace(frame, step, copy, true);
      }
    }
    if (isEdited) endDraft(draft);
  }

  private steer(frame: Frame, { member, isKey }: Step, asked: number): void {
    if (asked & (SKIP | ENTER)) editAt(frame).ask(member, asked & (SKIP | ENTER));
    if (asked & SKIP && isKey) editAt(frame).origin = undefined;
    if (!(asked & STOP)) return;
    this.graph.stopped.push(member);
    for (let open: Frame | undefined = frame; open; open = open.outer) {
      open.scope = open.scope.without(member);
      open.lanes &&= open.scope.lanes;
      open.childScope = open.childScope.without(member);
    }
  }

  private remove(frame: Frame, step: Step): void {
    const edit = editAt(frame);
    this.patches?.remove(frame, edit.value, step.visitor);
    edit.isRemoved = true;
    // What is done to an entry for its key says nothing about the same object under another key.
    if (step.isKey) edit.origin = undefined;
  }

  /** `own` is the draft that the callback was given. */
  private undraft(frame: Frame, step: Step, made: unknown, own: object | undefined): unknown {
    if (!this.searched || !isObject(made)) return made;
    const onCopy = (copy: object, node: object, draft: object): void => {
      if (draft === own) return;
      // The edit would reach only this one reference, and would bring the old node into the result.
      if (this.graph.isBackReference(node, frame)) {
        blame(
          frame,
          step,
          'CYCLE',
          'edited its own node or an ancestor through a cycle. Edit each node in its own callback.',
        );
      }
      this.graph.noteCopy(copy, node);
    };
    return withoutDrafts(made, frame.child, this.searched, onCopy);
  }

  private replace(frame: Frame, step: Step, value: unknown, isCopy = false): void {
    const edit = editAt(frame);
    edit.isReplaced = true;
    if (Object.is(value, edit.value)) return;
    this.patches?.replace(frame, edit.value, value, step.visitor);
    if (isObject(value) && (step.slot === 'seen' || isLeafTo(step, frame))) edit.ask(step.member, MADE_FROM_LEAF);
    if (step.isKey) edit.origin = value;
    // An ancestor's edited copy stands for it from here down. Any other replacement of a repeat is a new node.
    else if (edit.repeat && !(isCopy && edit.repeat.isAncestor)) edit.origin = undefined;
    edit.value = value;
    edit.repeat = undefined;
    if (isObject(value) && !step.isLeave && (step.isKey || value !== edit.origin)) this.classify(frame, value);
    else frame.childShape = shapeOf(value);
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
  const edit = editAt(frame);
  edit.key = key;
  edit.renamedBy = step.visitor;
}

/** Fails for something that the step's callback did. */
export function blame(frame: Frame, { label, visitor }: Step, code: VisitErrorCode, problem: string): never {
  throw new VisitError(code, `The ${label} ${problem}`, { visitor, path: frame.path() });
}
