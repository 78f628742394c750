// Node can neither see nor copy an access control list, so the system's `ls` and `cp` do it.
import { existsSync, fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from '../failure';
import { warn } from '../terminal';
import { followLinks } from './links';

const PATHS_PER_CALL = 200;
const SET_USER = 0o4000;
const SET_GROUP = 0o2000;

function call(program: string, ...args: string[]): { status: number | null; stdout: string | null } {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const env = { PATH: [process.env.PATH, '/usr/bin', '/bin'].filter(Boolean).join(':') };
  return spawnSync(program, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
}

/** A folder counts too: a new file inherits from it entries that the old one may not have had. */
function anyHasAcl(files: string[]): boolean {
  if (process.platform === 'win32') return false;
  const real = files.filter((file) => existsSync(file)).map(followLinks);
  const paths = [...new Set([...real, ...real.map((file) => dirname(file))])];
  for (let at = 0; at < paths.length; at += PATHS_PER_CALL) {
    if (/^\S{10}\+/m.test(call('ls', '-ldn', ...paths.slice(at, at + PATHS_PER_CALL)).stdout ?? '')) return true;
  }
  return false;
}

/** Gives new files the owner and the rights of those that they replace, or fewer rights, but never more. */
export class Access {
  /** Asked once for all the files, because starting a program takes longer than rewriting a small one. */
  private someHaveAcl: boolean | undefined;

  constructor(private readonly files: string[]) {}

  copy(path: string, original: Stats, temporary: string, descriptor: number): void {
    const { uid, gid } = copyOwner(original, descriptor);
    let mode = original.mode & 0o7777;
    if (uid !== original.uid) mode &= ~SET_USER;

    this.someHaveAcl ??= anyHasAcl(this.files);
    if (this.someHaveAcl && anyHasAcl([path])) {
      const copy = ['--attributes-only', '--preserve=mode', followLinks(path), temporary];
      if (gid !== original.gid || call('cp', ...copy).status !== 0) {
        throw new Failure(`${path}: cannot keep its access control list; write to a new file, and copy that over it`);
      }
    } else if (gid !== original.gid) {
      // People move between "group" and "others", so each gets only what both had.
      const shared = mode & (mode >> 3) & 0o7;
      const narrowed = (mode & ~(SET_GROUP | 0o77)) | (shared << 3) | shared;
      if (narrowed !== mode) warn(`${path}: cannot keep its group, so its mode is now ${narrowed.toString(8)}`);
      mode = narrowed;
    }
    fchmodSync(descriptor, mode);
  }
}

function copyOwner({ uid, gid }: Stats, descriptor: number): Stats {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(descriptor, owner, gid);
      break;
    } catch {
      // Only root may give a file away, but a member of the group may keep the group.
    }
  }
  return fstatSync(descriptor);
}
