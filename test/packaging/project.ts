import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The environment without what npm, pnpm and Vitest added to it, through which the checkout's packages would be found. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_(PATH|ENV|OPTIONS)|FORCE_COLOR|npm_package_.*)$/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** Gives the output of a program that must succeed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** A user's project, in a folder outside the checkout. */
export class Project {
  constructor(readonly folder: string) {}

  static async install(folder: string, specs: string[]): Promise<Project> {
    mkdirSync(folder, { recursive: true });
    const project = new Project(folder);
    project.write('package.json', '{ "private": true }');
    await project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
    return project;
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  /** Gives the name back, to pass on to a program. */
  write(file: string, text: string): string {
    writeFileSync(this.path(file), text);
    return file;
  }

  run(program: string, ...args: string[]): Promise<string> {
    return run(this.folder, program, ...args);
  }

  /** Writes a script, runs it, and gives the JSON that it prints. */
  async evaluate(file: string, code: string): Promise<unknown> {
    return JSON.parse(await this.run('node', this.write(file, code)));
  }
}
