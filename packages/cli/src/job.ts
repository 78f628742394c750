import { VisitError } from '@data-visitor/core';
import type { MergeOptions } from '@data-visitor/merge';
import { type Change, runSteps } from './changes';
import { Failure, TextFault } from './failure';
import { DocumentReader, type Reader } from './io/documents';
import { type Encoding, PLAIN_UTF8 } from './io/encoding';
import { type Input, locate, nameOf, readBlocks, readText, withInput } from './io/input';
import type { Output } from './io/output';
import { RecordReader } from './io/records';
import { inputAt } from './io/sinks';
import { rewriteComments } from './json/comments';
import { layOut } from './json/layout';
import { parse } from './json/parse';
import { REMOVE, splice } from './json/splice';
import type { Piece } from './json/splitter';
import { TooLarge } from './memory';
import { Merger } from './merge';
import type { Plan } from './plan';
import { createProgress } from './progress';
import { explainAsJson, explainAsText } from './reports/explain';
import { clearStatus } from './terminal';

const BLOCK_LENGTH = 65_536;
const MERGED = '(merged)';

/** Takes one input, or the merge of them all, through the steps to an output. */
export class Job {
  /** Whether the result differs from the input, so far. */
  changed = false;
  private name = MERGED;
  private encoding: Encoding = PLAIN_UTF8;
  private isLines = false;
  private documents = 0;
  private unwritten = '';
  private unexplained: { line: number; changes: Change[] }[] = [];
  private readonly maskText: ((text: string) => string) | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly output: Output,
  ) {
    this.maskText = plan.redactor?.createTextMask();
    output.startInput();
  }

  async runFile(path: string): Promise<void> {
    const { plan } = this;
    const overwrites = plan.inPlace || (plan.output !== undefined && inputAt(plan.output, [path]) !== undefined);
    const keptBefore = this.pathsKept;
    await withInput(path, async (input) => {
      this.name = input.name;
      this.isLines = plan.isLines(path);
      this.adoptEncoding(input);
      const reader = this.isLines
        ? new RecordReader(input, { ...plan.lineRules, overwrites })
        : new DocumentReader(input.encoding);
      await this.readAll(input, reader);
      if (reader instanceof RecordReader && reader.skipped > 0) this.changed = true;
    })
      .catch(failingIn(nameOf(path)))
      .finally(clearStatus);

    if (overwrites && this.changed && keptBefore !== undefined && this.pathsKept === keptBefore) {
      throw new Failure(
        `${this.name}: no --keep-path matches, which would leave nothing, so the file is left as it is`,
      );
    }
    if (this.changed || !plan.inPlace) await this.flush();
  }

  async runMerged(options: MergeOptions): Promise<void> {
    const merger = new Merger();
    for (const [index, path] of this.plan.files.entries()) {
      await withInput(path, async (input) => {
        if (index === 0) this.adoptEncoding(input);
        merger.add(await readText(input), input.name);
      }).catch(failingIn(nameOf(path)));
    }
    try {
      const text = merger.finish(options);
      this.process({ text, line: 1, ...parse(text) });
    } catch (error) {
      throw placed(error, MERGED);
    }
    await this.flush();
  }

  /** Whether the input is known to be a series of records, not one document. */
  private get hasRecords(): boolean {
    return this.isLines || this.documents > 1;
  }

  /** How often `--keep-path` has matched, if it is given. */
  private get pathsKept(): number | undefined {
    const steps = this.plan.steps.filter(({ flag }) => flag === 'keep-path');
    return steps.length > 0 ? steps.reduce((sum, { matches }) => sum + matches, 0) : undefined;
  }

  private adoptEncoding({ encoding }: Input): void {
    const { utf8, explain } = this.plan;
    if (!utf8 && !explain) this.encoding = encoding;
    if (utf8 && (encoding.marked || encoding.name !== 'UTF-8')) this.changed = true;
  }

  private async readAll(input: Input, reader: Reader): Promise<void> {
    const showProgress = createProgress(input);
    // A lone document is rewritten only if it changes, explained without line numbers, and not printed if its file is bad.
    const waitsForSecond = this.plan.inPlace || this.plan.explain || input.size > 0;
    let bytes = 0;
    for await (const block of readBlocks(input)) {
      await this.processAll(reader.read(block), reader);
      if (this.hasRecords || (this.documents > 0 && !waitsForSecond)) await this.flush();
      bytes += block.length;
      if (this.hasRecords) showProgress(reader.line, bytes);
    }
    await this.processAll(reader.end(), reader);
  }

  private async processAll(pieces: Iterable<Piece>, reader: Reader): Promise<void> {
    try {
      for (const piece of pieces) this.process(piece);
    } catch (error) {
      if (this.hasRecords) await this.flush();
      throw placed(error, this.name, this.hasRecords ? reader.line : undefined);
    }
  }

  private process(piece: Piece): void {
    const { layout, check, explain, empties } = this.plan;
    const changes = explain ? [] : undefined;
    let result = this.editDocument(piece, changes);
    if (empties) return;
    if (piece.isPlainText) result = result.replace(/[^\r\n]+/g, (text) => this.editText('text', text, piece, changes));
    else {
      if (piece.mayHaveComments) {
        result = rewriteComments(result, (body) => this.editText('comment', body, piece, changes));
      }
      if (layout) result = layOut(result, layout);
    }
    if (changes?.length) this.unexplained.push({ line: piece.line, changes });
    this.changed ||= result !== piece.text;
    if (!check && !explain) this.unwritten += result;
  }

  private editDocument({ text, document }: Piece, changes: Change[] | undefined): string {
    if (!document) return text;
    const { steps, audit, empties } = this.plan;
    this.documents++;
    const { data, edit, masksKeys } = runSteps(steps, document, changes);
    audit.lookAtData(document.value, text);
    if (edit === REMOVE) return '';
    const { repeats } = document;
    if (!empties) return splice(text, edit, repeats);
    // Only the text has the masked keys, and the report must not show the old ones.
    empties.add(masksKeys ? parse(splice(text, edit, repeats)).document?.value : data, repeats);
    return text;
  }

  private editText(place: 'comment' | 'text', text: string, { line }: Piece, changes: Change[] | undefined): string {
    const { audit, steps } = this.plan;
    audit.lookAtText(text, place === 'comment', this.hasRecords ? `${this.name}:${line}` : this.name);
    const masked = this.maskText?.(text) ?? text;
    if (masked === text) return text;
    for (const step of steps) if (step.flag === 'redact') step.matches++;
    changes?.push({ op: 'replace', place, step: '--redact' });
    return masked;
  }

  private async flush(): Promise<void> {
    const { json, files, merge } = this.plan;
    for (const { line, changes } of this.unexplained.splice(0)) {
      const origin = this.hasRecords ? { file: this.name, line } : { file: this.name };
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
  if (error instanceof TextFault) return locate(error, file);
  const cause = error instanceof VisitError ? error.cause : error;
  if (error instanceof VisitError && cause instanceof Failure) return new Failure(`${file}: ${cause.message}`);
  // V8 has limits of its own on the size of a string, an array and a Map.
  if (!(cause instanceof TooLarge || cause instanceof RangeError)) return error;
  const moreHeap = 'give Node more heap with NODE_OPTIONS=--max-old-space-size=MB';
  const [place, usual] =
    line === undefined
      ? [file, `Save it as JSON Lines, one record on each line, and use --lines, or ${moreHeap}`]
      : [`${file}:${line}`, `Make the records smaller, count or dedupe across fewer of them, or ${moreHeap}`];
  return new Failure(`${place}: too large for memory: ${cause.message}. ${(cause as TooLarge).remedy ?? usual}`);
}

function failingIn(file: string): (error: unknown) => never {
  return (error) => {
    throw placed(error, file);
  };
}
