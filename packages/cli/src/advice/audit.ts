import { type Arguments, joinList, typed } from '../arguments';
import { Failure } from '../failure';
import { Redactor } from '../redactor';
import type { Step } from '../steps';
import { warn } from '../terminal';
import { asRegExp, type Doubt, doubtNames, doubtPattern } from './doubts';

/** Watches a run for signs that it does not do what was meant, and tells of them at its end. */
export class Audit {
  private doubts: Doubt[];
  /** For each name that a step removes or masks, a search for it with a value in text. */
  private readonly soughtInText = new Map<string, { pattern: RegExp; isMasked: boolean }>();
  private readonly leftInText: string[] = [];
  private sawData = false;
  private sawComment = false;
  private reported = false;
  private readonly strict: boolean;
  private knownRedactor: Redactor | undefined;

  constructor(
    private readonly steps: Step[],
    private readonly args: Arguments,
  ) {
    this.strict = args.has('strict');
    const ignoreCase = args.has('ignore-case');
    const options = { ignoreCase, toRedact: (name: string) => this.toRedact(name) };
    this.doubts = [
      ...steps.flatMap((step) =>
        step.flag.endsWith('-path') ? doubtPattern(step.flag, step.value, step) : doubtNames(step, options),
      ),
      ...(['only', 'except'] as const).flatMap((flag) => args.all(flag).flatMap((value) => doubtPattern(flag, value))),
    ];
    for (const step of steps) {
      for (const name of namesHidden(step)) {
        const pattern = new RegExp(`(?<![\\w-])${asRegExp(name)}[\\\\"']{0,4} ?[:=]`, ignoreCase ? 'i' : '');
        this.soughtInText.set(name, { pattern, isMasked: step.flag.startsWith('mask') });
      }
    }
  }

  /** Whether `--strict` would refuse the run if it ended here. */
  get isInDoubt(): boolean {
    return this.strict && this.steps.some((step) => step.matches === 0 || step.idlePart !== undefined);
  }

  /** Takes a document as it was read, once the steps have run on it. */
  lookAtData(data: unknown, text: string): void {
    this.sawData = true;
    if (this.doubts.length > 0) this.doubts = this.doubts.filter((doubt) => !doubt.look(data, text));
  }

  /** Takes a comment or a line that is no JSON, which only `--redact` changes. */
  lookAtText(text: string, isComment: boolean, place: string): void {
    if (isComment && !this.sawComment && this.args.has('keep-path')) {
      this.leftInText.push(`${place}: a comment stays, since --keep-path removes only data`);
    }
    this.sawComment ||= isComment;
    for (const [name, { pattern, isMasked }] of this.soughtInText) {
      // A setting that is stripped may well be commented out too, and is no secret.
      if (!pattern.test(text) || (isComment && !isMasked && !this.redactor.hides(name))) continue;
      this.soughtInText.delete(name);
      const flags = this.toRedact(name);
      const where = isComment ? 'a comment' : 'a line that is no JSON';
      if (flags) this.leftInText.push(`${place}: ${JSON.stringify(name)} stays in ${where}; add ${flags}`);
    }
  }

  report(): void {
    if (this.reported) return;
    this.reported = true;
    const doubts = this.sawData ? this.doubts.map((doubt) => doubt.message()) : [];
    for (const message of [...doubts, ...this.leftInText]) if (message) warn(message);
    for (const step of this.steps) {
      const count = step.unkeyedRemoved;
      if (count === 0) continue;
      const items = count === 1 ? '1 item that lacks' : `${count} items that lack`;
      warn(
        `${step} also removed ${items} the key or ${count === 1 ? 'has' : 'have'} null there; --keep-unkeyed keeps such items`,
      );
    }
  }

  checkStrict(): void {
    if (!this.isInDoubt) return;
    const idle = this.steps.filter(({ matches }) => matches === 0);
    const parts = idle.length > 0 ? idle : this.steps.flatMap((step) => step.idlePart ?? []);
    throw new Failure(`--strict: nothing matched ${parts.join(', or ')}`);
  }

  private get redactor(): Redactor {
    this.knownRedactor ??= new Redactor(this.args);
    return this.knownRedactor;
  }

  /** What the command lacks for a name to be masked in pairs and in text. */
  private toRedact(name: string): string | undefined {
    const flags = this.args.has('redact') ? [] : ['--redact'];
    if (!this.redactor.hides(name)) flags.push(typed('redact-keys', joinList([name])));
    return flags.join(' ') || undefined;
  }
}

function namesHidden({ flag, names, value }: Step): string[] {
  if (flag === 'strip' || flag === 'mask') return names;
  const lastKey = flag === 'strip-path' || flag === 'mask-path' ? /(?:^|\.)([\w-]+)$/.exec(value)?.[1] : undefined;
  return lastKey ? [lastKey] : [];
}
