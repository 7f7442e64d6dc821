import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { runAgdaIn, writeProject } from './agda.js';

export const CLI = resolve('dist/cli.js');

export const agdaModule = (name, body, imports = []) =>
  `{-# OPTIONS --cubical #-}\nmodule ${name} where\n${['Cubical.Foundations.Prelude', ...imports].map((each) => `open import ${each}\n`).join('')}${body}\n`;

/** Starts the built command, and keeps what it prints. */
export function startKanvas(args, options = {}) {
  const child = spawn(process.execPath, [CLI, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

/** An Agda project in a temporary folder. */
export class Project {
  private readonly servers = [];

  private constructor(readonly folder) {}

  static async with(files, use) {
    const project = new Project(await writeProject(files));
    try {
      return await use(project);
    } finally {
      for (const { child } of project.servers) child.kill();
      await Promise.all(project.servers.map(({ ended }) => ended));
      await rm(project.folder, { recursive: true, maxRetries: 3 });
    }
  }

  path = (name) => join(this.folder, name);

  read = (name) => readFile(this.path(name), 'utf8');

  kanvas = (...args) => startKanvas(args, { cwd: this.folder }).ended;

  /** What Agda holds against a file, or the empty string if it accepts it. */
  async complaint(name) {
    const { error, said } = await runAgdaIn(this.folder, [name]);
    return error ? said || error.message : '';
  }

  /** Runs the workbench on a file, and gives the address that it prints. */
  async serve(name, ...args) {
    const server = startKanvas([name, '--port', '0', ...args], { cwd: this.folder });
    this.servers.push(server);
    await once(server.child.stdout, 'data');
    return { address: new URL(/http\S+/.exec(server.output.stdout)[0]), ...server };
  }
}
