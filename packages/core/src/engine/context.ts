import { kindOf, type NodeKind } from '../node/kinds';
import type { PathKey } from '../path/format';
import type { Context } from '../visitor/callbacks';
import type { Frame } from './frame';
import { ENTER, REMOVE, RENAME, REPLACE, type Requests, SKIP, STOP } from './requests';
import type { Step } from './steps';

/** The part of a run that `ctx` looks at and writes to. */
export interface Cursor extends Requests {
  readonly root: unknown;
  readonly states: unknown[];
  readonly awaits: boolean;
  readonly frame: Frame;
  readonly step: Step | undefined;
}

/** The one `ctx` of a run. It works everything out when asked, so moving on costs nothing, and it can key a WeakMap. */
export class RunContext implements Context {
  parsed: unknown = undefined;
  readonly remove: () => void;
  readonly replace: (value: unknown) => void;
  readonly rename: (key: string) => void;
  readonly skip: () => void;
  readonly enter: () => void;
  readonly stop: () => void;
  readonly #cursor: Cursor;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.remove = command(cursor, REMOVE);
    this.replace = command(cursor, REPLACE);
    this.rename = command(cursor, RENAME);
    this.skip = command(cursor, SKIP);
    this.enter = command(cursor, ENTER);
    this.stop = command(cursor, STOP);
  }

  get path(): PathKey[] {
    return this.#cursor.frame.path();
  }

  get key(): PathKey | undefined {
    const { frame } = this.#cursor;
    return frame.outer === undefined ? undefined : frame.key;
  }

  get depth(): number {
    return this.#cursor.frame.depth;
  }

  get kind(): NodeKind {
    return kindOf(this.value);
  }

  get value(): unknown {
    return this.#cursor.frame.child;
  }

  get parent(): object | undefined {
    return this.#cursor.frame.node;
  }

  get ancestors(): object[] {
    return this.#cursor.frame.chain().map((frame) => frame.node as object);
  }

  get root(): unknown {
    return this.#cursor.root;
  }

  get state(): unknown {
    return this.#cursor.states[(this.#cursor.step as Step).member];
  }

  set state(state: unknown) {
    this.#cursor.states[(this.#cursor.step as Step).member] = state;
  }

  /** Whether the run awaits promises. */
  get awaits(): boolean {
    return this.#cursor.awaits;
  }

  /** What the running callback has asked for so far. */
  get requests(): Readonly<Requests> {
    return this.#cursor;
  }
}

// A closure, so that a callback may destructure it. V8 would put one that is written straight into a field in its old
// generation, from where it would keep the whole result of every run alive until a full collection.
function command(cursor: Cursor, request: number): (argument?: unknown) => void {
  return (argument) => {
    cursor.asked |= request;
    if (request === REPLACE) cursor.newValue = argument;
    else if (request === RENAME) cursor.newKey = argument;
  };
}
