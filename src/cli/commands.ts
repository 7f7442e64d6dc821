import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { DEFAULT_TIMEOUT } from '../engine/report.js';
import { FORMATS } from '../engine/write-up.js';
import { THEORIES } from '../kernel/interval/theory.js';
import { STRATEGIES } from '../solver/portfolio.js';
import { LIBRARIES } from '../syntax/cube/hole-notes.js';
import { suggestion } from '../syntax/names.js';
import { SECONDS_FOR_AN_ANSWER } from '../teaching/class-marking.js';
import { checkAgda, solveAgda, type AgdaSolveFlags, type LineAndColumn } from './agda/commands.js';
import { DEFAULT_PATIENCE } from './agda/process.js';
import { Failure } from './failure.js';
import { isAgda, readInput, type Input } from './input.js';
import { markCommand, type MarkFlags } from './mark.js';
import { serveCommand, type ServeFlags } from './serve.js';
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

function place(text: string): LineAndColumn {
  const [, line, column] = /^([1-9]\d*)[:,]([1-9]\d*)$/.exec(text) ?? [];
  if (!line || !column) throw new InvalidArgumentError('Give a line and a column that count from 1, such as 12:9.');
  return { line: Number(line), column: Number(column) };
}

const theoryOption = () =>
  new Option('--theory <name>', 'the contortions allowed (default: the file’s own, or demorgan)').choices(THEORIES);

const libraryOption = () =>
  new Option('--library <name>', 'the library that Agda input is written for (default: by its imports)').choices(
    LIBRARIES,
  );

const withAgdaOptions = (command: Command): Command =>
  command
    .option('--agda <program>', 'the Agda to ask about an Agda file, or none (default: agda, if it is on the path)')
    .option('--agda-timeout <seconds>', 'how long Agda may stay silent while it loads', seconds, DEFAULT_PATIENCE)
    .addOption(libraryOption());

type CubeCommand = (file: string, source: string, flags: SolveFlags) => number;

type AgdaCommand = (input: Input, flags: AgdaSolveFlags) => Promise<number>;

const withSearchOptions = (command: Command): Command =>
  command
    .addOption(theoryOption())
    .addOption(
      new Option('--method <name>', 'paper runs the paper’s algorithms alone').choices(STRATEGIES).default('auto'),
    )
    .option('-t, --timeout <seconds>', 'time for each goal', seconds, DEFAULT_TIMEOUT)
    .option('--shorten', 'spend longer on making each proof short')
    .option('-v, --verbose', 'tell each step of the search');

type RootFlags = ServeFlags & { readonly file?: string };

function rootCommand([file, extra]: readonly string[], flags: RootFlags, site: URL): Promise<number> {
  if (extra !== undefined) throw new Failure(`There is no command "${file}". The commands are solve, check and mark.`);
  const meant = file && !existsSync(file) && suggestion(file, ['solve', 'check', 'mark']);
  if (meant) throw new Failure(`There is no file or command "${file}".${meant}`);
  if (flags.file === undefined) return serveCommand(site, file, flags);
  if (file !== undefined) throw new Failure(`Give one file, not both ${flags.file} and ${file}.`);
  return dedekindCommand(flags.file, flags);
}

/** Gives the exit status. `site` is the folder with the built page. */
export async function run(args: readonly string[], site: URL): Promise<number> {
  let status = 0;
  const onFile = (ofCube: CubeCommand, ofAgda: AgdaCommand) => async (file: string, flags: AgdaSolveFlags) => {
    const input = await readInput(file);
    if (isAgda(file, input.source)) status = await ofAgda(input, flags);
    else if (flags.at ?? flags.write)
      throw new Failure(`${flags.at ? '--at' : '--write'} is for an Agda file with holes.`);
    else status = ofCube(file, input.source, flags);
  };
  const program = new Command('kanvas')
    .description(
      'A workbench and solver for boundary problems in cubical type theory.\nWith no command, serves the workbench.',
    )
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Run kanvas --help for usage.');

  withAgdaOptions(withSearchOptions(program.command('solve')))
    .description('solve every goal and print an Agda module, or an Agda file with its holes filled')
    .argument(...FILE)
    .addOption(new Option('--format <name>', 'what to print').choices(FORMATS).default('agda'))
    .option('--boxes', 'write each proof as its boxes, even where the library’s lemmas would be shorter')
    .option('--json', 'print a report in place of a module')
    .option('--at <line:column>', 'solve only the hole there, and print only its term', place)
    .option('--write', 'put the answers into the Agda file itself')
    .action(onFile(solveCommand, solveAgda));

  withAgdaOptions(program.command('check'))
    .description('check statements and given proofs; solve nothing')
    .argument(...FILE)
    .addOption(theoryOption())
    .action(onFile(checkCommand, checkAgda));

  program
    .command('mark')
    .description('check every proof in a folder of hand-ins, and print a table of marks')
    .argument('<lesson>', 'the lesson’s Markdown file')
    .argument('<folder>', 'the folder with the students’ files')
    .option('--csv <file>', 'also write the marks as CSV; - prints that in place of the table')
    .option('-t, --timeout <seconds>', 'time for each answer', seconds, SECONDS_FOR_AN_ANSWER)
    .action(async (lesson: string, folder: string, flags: MarkFlags) => {
      status = await markCommand(lesson, folder, flags);
    });

  program
    .argument('[file]', 'a .cube file to open in the workbench, or an Agda file whose holes to work on')
    .allowExcessArguments()
    .option('--port <number>', 'the port to serve on', portNumber)
    .option('-f, --file <file>', 'solve a file, with the output of the paper’s own solver');
  withAgdaOptions(withSearchOptions(program)).action(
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
