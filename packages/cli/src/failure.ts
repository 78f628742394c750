import { getSystemErrorMap } from 'node:util';

/** A fault that the user can mend. Its message is all that they see. */
export class Failure extends Error {}

/** A fault at one place in a text. Whoever knows the file adds its name, the line and the column. */
export class TextFault extends Error {
  constructor(
    message: string,
    /** The text up to the fault. */
    readonly before: string,
    /** Set where taking JSON for JSON Lines, or the reverse, is a likely cause. */
    readonly symptom?: 'second value' | 'cut short',
  ) {
    super(message);
  }
}

/** Turns an error from the operating system into a failure of `action`, such as "a.json: cannot read". */
export function systemFailure(action: string, error: unknown): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason ? new Failure(`${action}: ${reason}`, { cause: error }) : error;
}
