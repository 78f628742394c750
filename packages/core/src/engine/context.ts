import type { Context } from '../callbacks';
import { kindOf, type NodeKind } from '../kinds';
import type { PathKey } from '../path/format';
import type { Frame } from './frame';
import type { Step } from './steps';

/** What a callback has asked for through `ctx`. */
export class Requests {
  remove = false;
  skip = false;
  enter = false;
  stop = false;
  replace = false;
  value: unknown = undefined;
  rename = false;
  key: unknown = undefined;
  /** Comes from outside the callback. */
  abort: AbortSignal | undefined = undefined;
}

/** The part of a run that `ctx` looks at and writes to. */
export interface Cursor {
  readonly root: unknown;
  readonly states: unknown[];
  readonly awaits: boolean;
  readonly frame: Frame;
  readonly step: Step | undefined;
  requests: Requests | undefined;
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
  get requests(): Requests | undefined {
    return this.#cursor.requests;
  }

  #ask(): Requests {
    this.#cursor.requests ??= new Requests();
    return this.#cursor.requests;
  }

  // Arrow functions, so that a callback may destructure them.
  readonly remove = (): void => {
    this.#ask().remove = true;
  };

  readonly replace = (value: unknown): void => {
    const requests = this.#ask();
    requests.replace = true;
    requests.value = value;
  };

  readonly rename = (key: string): void => {
    const requests = this.#ask();
    requests.rename = true;
    requests.key = key;
  };

  readonly skip = (): void => {
    this.#ask().skip = true;
  };

  readonly enter = (): void => {
    this.#ask().enter = true;
  };

  readonly stop = (): void => {
    this.#ask().stop = true;
  };
}
