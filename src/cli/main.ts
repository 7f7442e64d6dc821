import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { THEORIES } from '../kernel/theory.js';
import { DEFAULT_TIMEOUT } from '../library/report.js';
import { FORMATS } from '../library/write-up.js';
import { STRATEGIES } from '../solver/portfolio.js';
import { Failure } from './failure.js';
import { serveCommand } from './serve.js';
import { checkCommand, dedekindCommand, solveCommand, type SolveFlags } from './solve.js';

const BAD_INPUT = 2;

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

const withSearchOptions = (command: Command): Command =>
  command
    .addOption(theoryOption())
    .addOption(
      new Option('--method <name>', 'paper runs the paper’s algorithms alone').choices(STRATEGIES).default('auto'),
    )
    .option('-t, --timeout <seconds>', 'time for each goal', seconds, DEFAULT_TIMEOUT)
    .option('--shorten', 'spend longer on making each proof short')
    .option('-v, --verbose', 'tell each step of the search');

const program = new Command('kanvas')
  .description(
    'A workbench and solver for boundary problems in cubical type theory.\nWith no command, serves the workbench.',
  )
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .showHelpAfterError('Run kanvas --help for usage.')
  .argument('[file]', 'a .cube file to open in the workbench')
  .allowExcessArguments()
  .option('--port <number>', 'the port to serve on', portNumber)
  .option('-f, --file <file>', 'solve a file, with the output of the paper’s own solver');

withSearchOptions(program).action(
  async (file: string | undefined, flags: SolveFlags & { port?: number; file?: string }) => {
    if (program.args.length > 1) throw new Failure(`There is no command "${file}". The commands are solve and check.`);
    if (flags.file !== undefined && file !== undefined)
      throw new Failure(`Give one file, not both ${flags.file} and ${file}.`);
    process.exitCode = await (flags.file === undefined
      ? serveCommand(file, flags.port)
      : dedekindCommand(flags.file, flags));
  },
);

withSearchOptions(program.command('solve'))
  .allowExcessArguments(false)
  .description('solve every goal and print an Agda module')
  .argument('<file>', 'a .cube file, or - for standard input')
  .addOption(new Option('--format <name>', 'what to print').choices(FORMATS).default('agda'))
  .option('--json', 'print a report in place of a module')
  .action(async (file: string, flags: SolveFlags) => {
    process.exitCode = await solveCommand(file, flags);
  });

program
  .command('check')
  .allowExcessArguments(false)
  .description('check statements and given proofs; solve nothing')
  .argument('<file>', 'a .cube file, or - for standard input')
  .addOption(theoryOption())
  .action(async (file: string, flags: SolveFlags) => {
    process.exitCode = await checkCommand(file, flags);
  });

// A reader such as head may stop early, which is no fault.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_INPUT;
  else {
    const message = error instanceof Error ? error.message : String(error);
    console.error(error instanceof Failure ? message : `kanvas: ${message}`);
    process.exitCode = BAD_INPUT;
  }
}
