import { spawn, type ChildProcess, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AgdaFailure, moduleBeingChecked, PROMPT, readReply, type AgdaReply } from '../../agda/link/protocol.js';
import type { AgdaHost, Task } from '../../agda/link/session.js';
import type { Project } from './project.js';

export interface AgdaSettings {
  readonly program: string;
  /** How long Agda may stay silent while it loads. */
  readonly patience: number;
  /** Told what a load that takes a while is doing. */
  readonly onProgress: (message: string) => void;
}

/** There is no such program. */
export class AgdaMissing extends AgdaFailure {}

export const DEFAULT_PATIENCE = 120;

/** Starting and answering a question take milliseconds, unless something has gone wrong. */
const SECONDS: Partial<Record<Task, number>> = { start: 15, query: 20 };
const MS_BETWEEN_REMINDERS = 10_000;
/** A normal form can be exponentially long. */
const MAX_REPLY_LENGTH = 20_000_000;

/**
 * Kanvas cannot clean up after a signal while the solver runs, nor at all when it is killed. This does so as soon as its
 * input closes. It is told each Agda's process group, and 0 when that Agda has gone.
 */
const GUARD = `
let said = '0';
process.stdin.on('data', (data) => (said += data)).on('close', () => {
  const pid = Number(said.trim().split(/\\s+/).pop());
  try { if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL'); } catch {}
  require('fs').rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 3 });
});`;

/** `agda --interaction-json`, with a temporary folder for the scratch file. Neither outlives this process. */
export class AgdaProcess implements AgdaHost {
  readonly scratchPath: string;
  private readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'kanvas-')));
  private readonly guard: ChildProcess;
  private agda?: ChildProcessWithoutNullStreams;
  /** How many prompts are due. A new Agda gives one before its first command. */
  private promptsDue = 0;

  constructor(
    private readonly settings: AgdaSettings,
    private readonly project: Project,
  ) {
    this.guard = spawn(process.execPath, ['-e', GUARD, this.folder], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      windowsHide: true,
    });
    this.guard.on('error', () => undefined).stdin?.on('error', () => undefined);
    this.scratchPath = join(this.folder, `KanvasScratch${project.extension}`);
    if (project.libraryFile !== undefined) writeFileSync(join(this.folder, 'scratch.agda-lib'), project.libraryFile);
  }

  writeScratch(text: string): void {
    writeFileSync(this.scratchPath, text);
  }

  private start(): ChildProcessWithoutNullStreams {
    const args = ['--interaction-json', ...this.project.includes.map((folder) => `--include-path=${folder}`)];
    const hasUnicode = /utf-?8/i.test(process.env.LC_ALL ?? process.env.LC_CTYPE ?? process.env.LANG ?? '');
    const env = hasUnicode ? process.env : { ...process.env, LC_ALL: 'C.UTF-8' };
    // In a group of its own, a wrapper script can be stopped along with the Agda that it has started.
    const agda = spawn(this.settings.program, args, { env, detached: process.platform !== 'win32', windowsHide: true });
    this.guard.stdin?.write(` ${agda.pid ?? 0}`);
    for (const stream of [agda.stdout, agda.stderr]) stream.setEncoding('utf8');
    agda.on('error', () => undefined).stdin.on('error', () => undefined);
    this.promptsDue = 1;
    return agda;
  }

  private stop(): void {
    const pid = this.agda?.pid;
    this.agda = undefined;
    try {
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It has stopped by itself.
    }
    this.guard.stdin?.write(' 0');
  }

  send(line: string, task: Task): Promise<AgdaReply[]> {
    const { program, patience, onProgress } = this.settings;
    if (this.agda?.exitCode !== null || this.agda.signalCode) this.stop();
    const agda = (this.agda ??= this.start());
    const seconds = Math.min(SECONDS[task] ?? Infinity, patience);
    const [replies, start]: [AgdaReply[], number] = [[], Date.now()];
    let [unread, noise] = ['', ''];
    return new Promise((resolve, reject) => {
      const finish = (failure?: AgdaFailure) => {
        clearTimeout(silence);
        clearInterval(reminder);
        agda.stdout.off('data', onOutput);
        agda.stderr.off('data', onNoise);
        agda.off('error', onError).off('close', onClose);
        if (!failure) return resolve(replies);
        this.stop();
        reject(failure);
      };
      const onNoise = (text: string) => (noise = `${noise}${text}`.slice(-400));
      const onOutput = (chunk: string) => {
        silence.refresh();
        unread += chunk;
        if (unread.length > MAX_REPLY_LENGTH) return finish(new AgdaFailure('Agda’s reply is too long to read.'));
        for (let end; this.promptsDue; unread = unread.slice(end)) {
          const isPrompt = unread.startsWith(PROMPT);
          end = isPrompt ? PROMPT.length : unread.indexOf('\n') + 1;
          if (!end) return;
          if (isPrompt) this.promptsDue--;
          else onLine(unread.slice(0, end));
        }
        finish();
      };
      const onLine = (text: string) => {
        const reply = readReply(text);
        if (!reply) return void onNoise(text);
        replies.push(reply);
        const module = moduleBeingChecked(reply);
        if (module && !module.startsWith('KanvasScratch')) onProgress(`Agda is checking ${module}.`);
      };
      const onError = ({ code, message }: NodeJS.ErrnoException) =>
        finish(
          code === 'ENOENT'
            ? new AgdaMissing(`There is no program "${program}".`)
            : new AgdaFailure(`"${program}" cannot be run: ${code === 'EACCES' ? 'permission is denied' : message}.`),
        );
      const onClose = (status: number | null, signal: string | null) => {
        const said = `${noise} ${unread}`
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim()
          .slice(-400);
        finish(
          new AgdaFailure(
            `Agda stopped ${signal ? `on the signal ${signal}` : `with status ${status}`}.${said && ` It said: ${said}`}`,
          ),
        );
      };
      const advice = task === 'load' ? ' If the file needs longer, raise --agda-timeout.' : '';
      const silence = setTimeout(
        () => finish(new AgdaFailure(`Agda gave no answer for ${seconds} s, and was stopped.${advice}`)),
        Math.min(seconds * 1000, 2 ** 31 - 1),
      );
      const reminder = setInterval(
        () => onProgress(`Still waiting for Agda, after ${Math.round((Date.now() - start) / 1000)} s.`),
        MS_BETWEEN_REMINDERS,
      );
      agda.stdout.on('data', onOutput);
      agda.stderr.on('data', onNoise);
      agda.on('error', onError).on('close', onClose);
      this.promptsDue++;
      agda.stdin.write(`${line}\n`);
    });
  }

  close(): void {
    this.stop();
    this.guard.kill('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
