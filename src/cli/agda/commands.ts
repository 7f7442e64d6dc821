import type { Attempt, FileHole, HoleOptions } from '../../engine/agda/attempt.js';
import { fillHoles, type HoleOutcome } from '../../engine/agda/fill-holes.js';
import { issueAt } from '../../engine/errors.js';
import { DEFAULT_TIMEOUT, METHOD_NAMES } from '../../engine/report.js';
import { Run } from '../../engine/run.js';
import { goalsOf } from '../../kernel/terms/problem.js';
import { locate, type Diagnostic } from '../../syntax/diagnostic.js';
import { applyEdits } from '../../syntax/edit.js';
import { listed } from '../../syntax/names.js';
import { at } from '../../util/collections.js';
import { describeIssue, Failure } from '../failure.js';
import { failureAt, nameOf, type Input } from '../input.js';
import { exitStatus, solveAloud, type SolveFlags } from '../solve.js';
import { writeEdits } from '../write-file.js';
import { AgdaLink, type AgdaFlags, type OpenedFile } from './link.js';

export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

export interface AgdaSolveFlags extends SolveFlags, AgdaFlags {
  readonly at?: LineAndColumn;
  readonly write?: boolean;
}

const ASSUMED_ORDER =
  'Square is read as in agda/cubical, for no import says otherwise. For the 1Lab’s, add --library 1lab.';

export function holeOptions(flags: Omit<SolveFlags, 'format'>): HoleOptions {
  const say = flags.verbose ? console.error : undefined;
  return {
    theory: flags.theory,
    library: flags.library,
    boxes: flags.boxes || flags.method === 'paper',
    timeout: flags.timeout ?? DEFAULT_TIMEOUT,
    solve: (document, timeout) =>
      solveAloud(new Run(document, { ...flags, timeout }), document, at(goalsOf(document.problem), 0), say),
  };
}

const placeOf = (source: string, offset: number): string => {
  const { line, column } = locate(source, offset);
  return `${line}:${column}`;
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A cursor is at a hole from its first character to just after its last. */
function holeAt({ path, source }: Input, holes: readonly FileHole[], { line, column }: LineAndColumn): FileHole {
  const compare = (offset: number) => {
    const place = locate(source, offset);
    return place.line - line || place.column - column;
  };
  const hole = holes.findLast(({ span }) => compare(span.from) <= 0 && compare(span.to) >= 0);
  if (hole) return hole;
  const distance = ({ span }: FileHole) => Math.abs(locate(source, span.from).line - line);
  const nearest = holes
    .toSorted((a, b) => distance(a) - distance(b))
    .slice(0, 3)
    .sort((a, b) => a.span.from - b.span.from);
  const others = listed(nearest.map(({ span }) => placeOf(source, span.from)));
  throw new Failure(
    `${nameOf(path)}:${line}:${column}: There is no hole here.${others && ` The nearest ${nearest.length > 1 ? 'are' : 'is'} at ${others}.`}`,
  );
}

/** Loads the file, and says what is wrong with it apart from its holes. */
async function withFile<T>(input: Input, flags: AgdaFlags, use: (opened: OpenedFile) => Promise<T>): Promise<T> {
  const { path, source } = input;
  const link = new AgdaLink(path, flags, (message) => console.error(`${nameOf(path)}: ${message}`));
  try {
    const opened = await link.open(source);
    const { file, problem } = opened;
    if (problem) console.error(problem);
    const { fault } = file.text.reader;
    if (fault && !file.linked) throw failureAt(path, source, [fault]);
    for (const each of file.linked?.faults ?? [])
      complain(input, { ...each, message: `Agda finds a fault that is not in a hole. ${each.message}` });
    if (file.holes.length === 0) console.error(`${nameOf(path)}: There are no holes. Write ? where a proof is wanted.`);
    return await use(opened);
  } finally {
    link.close();
  }
}

function complain({ path, source }: Input, fault: Diagnostic): void {
  console.error(describeIssue(nameOf(path), source, issueAt(source, fault)));
}

function reportOutcomes(input: Input, { file, version }: OpenedFile, outcomes: readonly HoleOutcome[]): void {
  for (const { hole, report, blamed } of outcomes)
    if (report.status !== 'solved')
      complain(input, {
        span: blamed ?? hole.span,
        message: `${report.status === 'impossible' ? 'Impossible. ' : ''}${report.reason}`,
      });
  if (file.text.hasGuessedSquare && !version) console.error(`${nameOf(input.path)}: ${ASSUMED_ORDER}`);
  const filled = outcomes.filter(({ edit }) => edit).length;
  const answers = filled === 1 ? 'the answer' : 'the answers';
  const check = version ? `Agda ${version} has checked ${answers}.` : `Agda has not checked ${answers}.`;
  if (filled)
    console.error(
      `${nameOf(input.path)}: Solved ${filled} of ${counted(outcomes.length, file.text.isFile ? 'hole' : 'goal')}. ${check}`,
    );
}

/** Prints the file with its holes filled. For one hole, or a goal that has none, such as a goal display, prints the term. */
export function solveAgda(input: Input, flags: AgdaSolveFlags): Promise<number> {
  const { path, source, bytes } = input;
  if (flags.write && path === '-') throw new Failure('--write needs a file, and not standard input.');
  return withFile(input, flags, async (opened) => {
    const { file, version, problem } = opened;
    if (flags.write && !file.text.isFile) throw new Failure(`${nameOf(path)}: It has no hole to write an answer into.`);
    const wanted = flags.at ? [holeAt(input, file.holes, flags.at)] : file.holes;
    const label = (hole: FileHole) =>
      `${nameOf(path)}:${placeOf(source, hole.span.from)}: ${hole.name} (${wanted.indexOf(hole) + 1} of ${wanted.length})`;
    const onStart = (hole: FileHole) => console.error(`${label(hole)}: searching…`);
    const onAttempt = ({ hole, report }: Attempt) =>
      report.status === 'solved' && console.error(`${label(hole)}: found by ${METHOD_NAMES[report.method]}.`);
    const outcomes = await fillHoles(file, wanted, {
      ...holeOptions(flags),
      ...(version || flags.verbose ? { onStart, onAttempt } : {}),
    });
    reportOutcomes(input, opened, outcomes);

    const edits = outcomes.flatMap(({ edit }) => edit ?? []);
    if (flags.write && edits.length) writeEdits(path, bytes, edits);
    const goals = outcomes.map(({ hole, report }) => {
      const { line, column } = locate(source, hole.span.from);
      return { ...report, line, column, ...(report.status === 'solved' && { checkedByAgda: !!version }) };
    });
    const terms = goals.map((goal) => (goal.status === 'solved' ? `${goal.agda}\n` : '')).join('');
    if (flags.json) process.stdout.write(`${JSON.stringify({ goals }, null, 2)}\n`);
    else if (flags.at || !file.text.isFile) process.stdout.write(terms);
    else if (!flags.write) process.stdout.write(applyEdits(source, edits));
    return goals.length === 0 && problem ? 1 : exitStatus(goals);
  });
}

/** Checks that each hole is a boundary problem that Kanvas can state. */
export function checkAgda(input: Input, flags: Pick<SolveFlags, 'theory' | 'library'> & AgdaFlags): Promise<number> {
  return withFile(input, flags, async ({ file }) => {
    const unread = [];
    for await (const attempt of file.statements(holeOptions(flags))) if (!attempt.document) unread.push(attempt);
    for (const { hole, blamed, report } of unread)
      if (report.status !== 'solved') complain(input, { span: blamed ?? hole.span, message: report.reason });
    if (unread.length === 0) console.log(`${nameOf(input.path)}: ok, ${counted(file.holes.length, 'goal')}`);
    return unread.length ? 2 : 0;
  });
}
