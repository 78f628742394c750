import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from '../failure';

const unfinished = new Set<string>();
let watchingSignals = false;

/** A file's new content. It is written beside the file and takes its place only when it is whole. */
export class AtomicFile {
  private readonly target: string;
  private readonly original: fs.Stats | undefined;
  private readonly temporary: string;
  private readonly descriptor: number;
  private closed = false;

  constructor(path: string) {
    this.original = fs.statSync(path, { throwIfNoEntry: false });
    // A rename asks only the folder's permission, and would replace a read-only file.
    if (this.original) fs.accessSync(path, fs.constants.W_OK);
    this.target = followLinks(path);
    this.temporary = join(dirname(this.target), `.data-visitor-${Math.random().toString(36).slice(2)}.tmp`);
    removeUnfinishedOnSignals();
    this.descriptor = fs.openSync(this.temporary, 'wx', this.original ? 0o600 : 0o666);
    unfinished.add(this.temporary);
  }

  write(bytes: Buffer): void {
    fs.writeFileSync(this.descriptor, bytes);
  }

  commit(): void {
    if (this.original) copyOwnerAndMode(this.original, this.descriptor);
    fs.fsyncSync(this.descriptor);
    this.close();
    fs.renameSync(this.temporary, this.target);
    unfinished.delete(this.temporary);
  }

  /** Leaves the file as it was. After `commit` it does nothing. */
  discard(): void {
    this.close();
    if (unfinished.delete(this.temporary)) fs.rmSync(this.temporary, { force: true });
  }

  private close(): void {
    if (this.closed) return;
    this.closed = true;
    fs.closeSync(this.descriptor);
  }
}

/** Refuses a pipe or a device, which has no content to replace. Reading a file reports whatever else is wrong. */
export function checkRewritable(path: string): void {
  if (fs.existsSync(path) && !fs.statSync(path).isFile()) throw new Failure(`${path}: --in-place needs a regular file`);
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  const folder = fs.realpathSync.native(dirname(path));
  const real = join(folder, basename(path));
  const isLink = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return real;
  return fs.existsSync(real) ? fs.realpathSync.native(real) : followLinks(resolve(folder, fs.readlinkSync(real)));
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      // Only root may give a file away, but a member of the group may keep the group.
    }
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

function removeUnfinishedOnSignals(): void {
  if (watchingSignals) return;
  watchingSignals = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      for (const path of unfinished) fs.rmSync(path, { force: true });
      process.kill(process.pid, signal);
    });
  }
}
