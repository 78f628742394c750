import type { Context } from '../callbacks';
import { kindOf, type NodeKind } from '../kinds';
import type { PathKey } from '../path/format';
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

/** The one `ctx` of a run. It works everything out when asked, so moving on costs nothing. */
export class RunContext implements Context {
  parsed: unknown = undefined;
  readonly #cursor: Cursor;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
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

  // Arrow functions, so that a callback may destructure them.
  readonly remove = (): void => this.#ask(REMOVE);
  readonly skip = (): void => this.#ask(SKIP);
  readonly enter = (): void => this.#ask(ENTER);
  readonly stop = (): void => this.#ask(STOP);

  readonly replace = (value: unknown): void => {
    this.#cursor.newValue = value;
    this.#ask(REPLACE);
  };

  readonly rename = (key: string): void => {
    this.#cursor.newKey = key;
    this.#ask(RENAME);
  };

  #ask(request: number): void {
    this.#cursor.asked |= request;
  }
}
