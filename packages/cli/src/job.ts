import { VisitError } from '@data-visitor/core';
import type { MergeOptions } from '@data-visitor/merge';
import { type Change, createRunner } from './changes';
import { Failure, TextFault } from './failure';
import { decode, type Encoding, PLAIN_UTF8 } from './io/encoding';
import { type Input, locate, nameOf, readLines, readText, withInput } from './io/input';
import type { Output } from './io/output';
import { layOut } from './json/layout';
import { parse } from './json/parse';
import { splice } from './json/splice';
import { TooLarge } from './memory';
import { Merger } from './merge';
import type { Plan } from './plan';
import { createProgress } from './progress';
import { explainAsJson, explainAsText, type Origin } from './reports/explain';
import { clearStatus, warn } from './terminal';

const BLOCK_LENGTH = 65_536;
const MERGED = '(merged)';

/** Takes one input, or the merge of them all, through the steps to an output. */
export class Job {
  /** Whether the result differs from the input, so far. */
  changed = false;
  private encoding: Encoding = PLAIN_UTF8;
  private readonly runSteps: ReturnType<typeof createRunner>;
  private unwritten = '';
  private unexplained: { origin: Origin; changes: Change[] }[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly output: Output,
  ) {
    this.runSteps = createRunner(plan.steps);
    output.startInput();
  }

  async runFile(path: string): Promise<void> {
    await withInput(path, async (input) => {
      this.adoptEncoding(input);
      if (this.plan.isLines(path)) return this.runLines(input);
      this.process(await readText(input), { file: input.name });
      if (this.changed || !this.plan.inPlace) await this.flush();
    })
      .catch(failingIn(nameOf(path)))
      .finally(clearStatus);
  }

  async runMerged(options: MergeOptions): Promise<void> {
    const merger = new Merger();
    for (const [index, path] of this.plan.files.entries()) {
      await withInput(path, async (input) => {
        if (index === 0) this.adoptEncoding(input);
        merger.add(await readText(input));
      }).catch(failingIn(nameOf(path)));
    }
    try {
      this.process(merger.finish(options), { file: MERGED });
    } catch (error) {
      throw placed(error, MERGED);
    }
    await this.flush();
  }

  private adoptEncoding({ encoding }: Input): void {
    const { utf8, explain } = this.plan;
    if (!utf8 && !explain) this.encoding = encoding;
    if (utf8 && (encoding.marked || encoding.name !== 'UTF-8')) this.changed = true;
  }

  private async runLines(input: Input): Promise<void> {
    const showProgress = createProgress(input);
    let line = 0;
    let bytes = 0;
    let skipped = 0;
    for await (const batch of readLines(input)) {
      for (const record of batch) {
        line++;
        bytes += record.length;
        try {
          const text = decode(record, input.encoding);
          if (/^\ufeff?[ \t\r\n]*$/.test(text)) this.emit(text, this.plan.layout ? '' : text);
          else this.process(text, { file: input.name, line });
        } catch (error) {
          const failure = placed(error, input.name, line);
          if (!(this.plan.skipInvalid && error instanceof TextFault)) {
            await this.flush();
            throw failure;
          }
          warn((failure as Failure).message);
          skipped++;
          this.changed = true;
        }
      }
      await this.flush();
      showProgress(line, bytes);
    }
    if (skipped > 0) warn(`${input.name}: skipped ${skipped} of ${line} lines`);
  }

  private process(text: string, origin: Origin): void {
    const { layout, empties, explain } = this.plan;
    const changes = explain ? [] : undefined;
    const { data, edits } = this.runSteps(parse(text), changes);
    if (empties) {
      empties.add(data);
      return;
    }
    if (changes) this.unexplained.push({ origin, changes });
    const edited = splice(text, edits);
    this.emit(text, layout ? layOut(edited, layout) : edited);
  }

  private emit(text: string, result: string): void {
    const { check, explain, empties } = this.plan;
    this.changed ||= result !== text;
    if (!check && !explain && !empties) this.unwritten += result;
  }

  private async flush(): Promise<void> {
    const { json, files, merge } = this.plan;
    for (const { origin, changes } of this.unexplained.splice(0)) {
      for (const change of changes) {
        this.unwritten += json
          ? explainAsJson(change, origin)
          : explainAsText(change, origin, files.length > 1 && !merge);
        if (this.unwritten.length >= BLOCK_LENGTH) await this.write();
      }
    }
    await this.write();
  }

  private write(): Promise<void> {
    const text = this.unwritten;
    this.unwritten = '';
    return this.output.write(text, this.encoding);
  }
}

/** Adds the file, and the place in it, to an error that lacks them. */
function placed(error: unknown, file: string, line?: number): unknown {
  if (error instanceof TextFault) return locate(error, file, line);
  const cause = error instanceof VisitError ? error.cause : error;
  // V8 has limits of its own on the size of a string, an array and a Map.
  if (!(cause instanceof TooLarge || cause instanceof RangeError)) return error;
  const moreHeap = 'give Node more heap with NODE_OPTIONS=--max-old-space-size=MB';
  const [place, usual] =
    line === undefined
      ? [file, `Save it as JSON Lines, one record on each line, and use --lines, or ${moreHeap}`]
      : [`${file}:${line}`, `Make the records smaller, count fewer fields, or ${moreHeap}`];
  return new Failure(`${place}: too large for memory: ${cause.message}. ${(cause as TooLarge).remedy ?? usual}`);
}

function failingIn(file: string): (error: unknown) => never {
  return (error) => {
    throw placed(error, file);
  };
}
