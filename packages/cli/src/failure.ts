import { getSystemErrorMap } from 'node:util';

/** A fault that the user can mend. Its message is all that they see. */
export class Failure extends Error {}

/** A fault at one place in a text. Whoever knows the file adds its name, the line and the column. */
export class TextFault extends Error {
  /** The line on which `before` starts, if that is not the first. */
  line: number | undefined;

  constructor(
    message: string,
    /** The text up to the fault. */
    readonly before: string,
    /** Set where it helps a reader to tell what kind of input it has. */
    readonly symptom?: 'second value' | 'cut short' | 'bad bytes' | 'near miss',
  ) {
    super(message);
  }

  from(line: number): this {
    this.line = line;
    return this;
  }

  advising(advice: string | undefined): this {
    if (advice) this.message += `; ${advice}`;
    return this;
  }
}

/** Turns an error from the operating system into a failure of `action`, such as "a.json: cannot read". */
export function systemFailure(action: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new Failure(`${action}: ${reason}`, { cause: error }) : error;
}
