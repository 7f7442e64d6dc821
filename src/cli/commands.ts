import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { THEORIES } from '../kernel/theory.js';
import { DEFAULT_TIMEOUT } from '../library/report.js';
import { FORMATS } from '../library/write-up.js';
import { STRATEGIES } from '../solver/portfolio.js';
import { LIBRARIES } from '../agda/print/hole-notes.js';
import { suggestion } from '../syntax/names.js';
import { checkAgda, solveAgda } from './agda.js';
import { Failure } from './failure.js';
import { isAgda, readText } from './input.js';
import { serveCommand } from './serve.js';
import { checkCommand, dedekindCommand, solveCommand, type SolveFlags } from './solve.js';

const BAD_INPUT = 2;

const FILE = ['<file>', 'a .cube or .agda file, or - for standard input'] as const;

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number of seconds above 0, such as 10 or 0.5.');
  return Number(text);
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

const theoryOption = () =>
  new Option('--theory <name>', 'the contortions allowed (default: the file’s own, or demorgan)').choices(THEORIES);

const libraryOption = () =>
  new Option('--library <name>', 'the library that Agda input is written for (default: by its imports)').choices(
    LIBRARIES,
  );

type FileCommand = (file: string, source: string, flags: SolveFlags) => number;

const withSearchOptions = (command: Command): Command =>
  command
    .addOption(theoryOption())
    .addOption(
      new Option('--method <name>', 'paper runs the paper’s algorithms alone').choices(STRATEGIES).default('auto'),
    )
    .option('-t, --timeout <seconds>', 'time for each goal', seconds, DEFAULT_TIMEOUT)
    .option('--shorten', 'spend longer on making each proof short')
    .option('-v, --verbose', 'tell each step of the search');

type RootFlags = SolveFlags & { readonly port?: number; readonly file?: string };

function rootCommand([file, extra]: readonly string[], flags: RootFlags, site: URL): Promise<number> {
  if (extra !== undefined) throw new Failure(`There is no command "${file}". The commands are solve and check.`);
  const meant = file && !existsSync(file) && suggestion(file, ['solve', 'check']);
  if (meant) throw new Failure(`There is no file or command "${file}".${meant}`);
  if (flags.file === undefined) return serveCommand(site, file, flags.port);
  if (file !== undefined) throw new Failure(`Give one file, not both ${flags.file} and ${file}.`);
  return dedekindCommand(flags.file, flags);
}

/** Gives the exit status. `site` is the folder with the built page. */
export async function run(args: readonly string[], site: URL): Promise<number> {
  let status = 0;
  const onFile = (ofCube: FileCommand, ofAgda: FileCommand) => async (file: string, flags: SolveFlags) => {
    const source = await readText(file);
    status = (isAgda(file, source) ? ofAgda : ofCube)(file, source, flags);
  };
  const program = new Command('kanvas')
    .description(
      'A workbench and solver for boundary problems in cubical type theory.\nWith no command, serves the workbench.',
    )
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Run kanvas --help for usage.');

  withSearchOptions(program.command('solve'))
    .description('solve every goal and print an Agda module, or an Agda file with its holes filled')
    .argument(...FILE)
    .addOption(new Option('--format <name>', 'what to print').choices(FORMATS).default('agda'))
    .option('--json', 'print a report in place of a module')
    .addOption(libraryOption())
    .action(onFile(solveCommand, solveAgda));

  program
    .command('check')
    .description('check statements and given proofs; solve nothing')
    .argument(...FILE)
    .addOption(theoryOption())
    .addOption(libraryOption())
    .action(onFile(checkCommand, checkAgda));

  program
    .argument('[file]', 'a .cube file to open in the workbench')
    .allowExcessArguments()
    .option('--port <number>', 'the port to serve on', portNumber)
    .option('-f, --file <file>', 'solve a file, with the output of the paper’s own solver');
  withSearchOptions(program).action(
    async (_, flags: RootFlags) => void (status = await rootCommand(program.args, flags, site)),
  );

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode && BAD_INPUT;
    const message = error instanceof Error ? error.message : String(error);
    console.error(error instanceof Failure ? message : `kanvas: ${message}`);
    return BAD_INPUT;
  }
}
