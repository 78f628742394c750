import { closeSync, fstatSync, openSync, statSync, writeFileSync } from 'node:fs';
import { systemFailure } from '../failure';
import { clearStatus } from '../terminal';
import { AtomicFile } from './atomic-file';
import { type Encoding, encode, MARK, PLAIN_UTF8 } from './encoding';

interface Sink {
  readonly isTerminal?: boolean;
  write(bytes: Buffer): void | Promise<void>;
  commit?(): void;
  discard?(): void;
}

/** Text on its way to a file or, without a path, to standard output. Nothing is opened until it is needed. */
export class Output {
  private sink: Sink | undefined;
  private encoding: Encoding | undefined;
  private lineIsOpen = false;
  private separator = '';

  constructor(private readonly path?: string) {}

  /** Makes the next text start on a line of its own. */
  startInput(): void {
    if (this.lineIsOpen) this.separator = '\n';
  }

  /** Resolves once the text is taken, which holds back a fast input. The first text sets the encoding for all. */
  write(text: string, encoding: Encoding = PLAIN_UTF8): Promise<void> {
    if (text === '') return Promise.resolve();
    return this.withSink((sink) => {
      let prefix = this.separator;
      if (!this.encoding) {
        this.encoding = sink.isTerminal ? PLAIN_UTF8 : encoding;
        if (this.encoding.marked) prefix = MARK;
      }
      if (sink.isTerminal) clearStatus();
      this.separator = '';
      this.lineIsOpen = !text.endsWith('\n');
      return sink.write(encode(prefix + text, this.encoding));
    });
  }

  commit(): Promise<void> {
    return this.withSink(async (sink) => {
      // The prompt belongs on a line of its own.
      if (sink.isTerminal && this.lineIsOpen) await sink.write(Buffer.from('\n'));
      sink.commit?.();
    });
  }

  /** Drops what was written to a file and not committed. */
  discard(): void {
    this.sink?.discard?.();
  }

  private async withSink(use: (sink: Sink) => void | Promise<void>): Promise<void> {
    try {
      this.sink ??= openSink(this.path);
      await use(this.sink);
    } catch (error) {
      throw systemFailure(`${this.path ?? 'stdout'}: cannot write`, error);
    }
  }
}

function openSink(path: string | undefined): Sink {
  if (path === undefined) return standardOutput();
  const file = statSync(path, { throwIfNoEntry: false });
  if (file?.ino && file.ino === fstatSync(1).ino && file.dev === fstatSync(1).dev) return standardOutput();
  if (!path.endsWith('/') && (!file || file.isFile())) return new AtomicFile(path);
  // A device or a named pipe must be written to, not replaced.
  const descriptor = openSync(path, 'w');
  return { write: (bytes) => writeFileSync(descriptor, bytes), commit: () => closeSync(descriptor) };
}

function standardOutput(): Sink {
  // On a file, `process.stdout` overlooks a write that a full disk cut short.
  if (fstatSync(1).isFile()) return { write: (bytes) => writeFileSync(1, bytes) };
  const { stdout } = process;
  // The callback of the write gets the same error.
  stdout.on('error', () => {});
  return {
    isTerminal: stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
  };
}

export function isClosedPipe(error: unknown): boolean {
  const code = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code;
  return (code === 'EPIPE' || code === 'ECONNRESET') && (error as Error).message.includes('cannot write');
}
