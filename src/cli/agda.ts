import { at } from '../kernel/collections.js';
import { goalsOf } from '../kernel/problem.js';
import { proofForHole } from '../library/agda-holes.js';
import { withAnswers } from '../library/answered.js';
import { issueAt } from '../library/errors.js';
import type { GoalReport } from '../library/report.js';
import { Run } from '../library/run.js';
import type { GoalSite } from '../agda/text/goal.js';
import { AgdaText, type Reading } from '../agda/text/read.js';
import { codeOfLiterate } from '../agda/parse/literate.js';
import type { Diagnostic } from '../syntax/diagnostic.js';
import { applyEdits, newlineOf, type Edit } from '../syntax/edit.js';
import { describeIssue } from './failure.js';
import { failureAt, nameOf } from './input.js';
import { exitStatus, solveAloud, type SolveFlags } from './solve.js';

const WIDTH = 100;
const ASSUMED_ORDER =
  'Square is read as in agda/cubical, for no import says otherwise. For the 1Lab’s, add --library 1lab.';

class AgdaFile {
  readonly text: AgdaText;
  private hasWarned = false;

  constructor(
    private readonly file: string,
    private readonly source: string,
    private readonly flags: Pick<SolveFlags, 'theory' | 'library'>,
  ) {
    this.text = new AgdaText(codeOfLiterate(source, file));
    if (this.text.fault) throw failureAt(file, source, [this.text.fault]);
    if (this.text.sites.length === 0)
      console.error(`${nameOf(file)}: There are no holes. Write ? where a proof is wanted.`);
  }

  read(site: GoalSite): Reading {
    const library = this.flags.library ?? this.text.library;
    const reading = this.text.read(site, library ?? 'cubical', this.flags.theory);
    if (reading.usesSquare && !library && !this.hasWarned) {
      console.error(`${nameOf(this.file)}: ${ASSUMED_ORDER}`);
      this.hasWarned = true;
    }
    return reading;
  }

  complain(fault: Diagnostic): void {
    console.error(describeIssue(nameOf(this.file), this.source, issueAt(this.source, fault)));
  }
}

function solveSite(agda: AgdaFile, site: GoalSite, flags: SolveFlags): GoalReport {
  const { name, span } = site;
  const reading = agda.read(site);
  const unsolved = (fault: Diagnostic, ms: number, status: 'unknown' | 'impossible' = 'unknown'): GoalReport => {
    agda.complain(fault);
    return { name, status, ms, reason: fault.message };
  };
  if ('fault' in reading) return unsolved(reading.fault, 0);
  const { document } = reading;
  if (flags.verbose) console.error(`${name}:`);
  const goal = at(goalsOf(document.problem), 0);
  const report = solveAloud(new Run(document, flags), document, goal, flags.verbose ? console.error : undefined);
  if (report.status !== 'solved') return unsolved({ span, message: report.reason }, report.ms, report.status);
  const answer = proofForHole(withAnswers(document, [report]), 0, WIDTH, site.hole?.margin);
  if (!answer || 'refusal' in answer)
    return unsolved({ span, message: answer?.refusal ?? 'The kernel refused the answer.' }, report.ms);
  agda.text.fill(site, answer.text);
  return { ...report, name, agda: answer.text };
}

/** Prints the file with its holes filled. For a goal that has no hole, such as a goal display, prints the term. */
export function solveAgda(file: string, source: string, flags: SolveFlags): number {
  const agda = new AgdaFile(file, source, flags);
  const { sites } = agda.text;
  const goals = sites.map((site) => solveSite(agda, site, flags));
  const answers = goals.map((goal) => (goal.status === 'solved' ? goal.agda : undefined));
  const edits = sites.flatMap((site, index): Edit[] => {
    const answer = answers[index];
    const insert = answer && agda.text.fitted(site, answer).replaceAll('\n', newlineOf(source));
    return site.hole && insert ? [{ ...site.hole, insert }] : [];
  });
  const isFile = sites.length === 0 || sites.some(({ hole }) => hole);
  const text = isFile ? applyEdits(source, edits) : answers.map((answer) => (answer ? `${answer}\n` : '')).join('');
  process.stdout.write(flags.json ? `${JSON.stringify({ goals }, null, 2)}\n` : text);
  return exitStatus(goals);
}

export function checkAgda(file: string, source: string, flags: Pick<SolveFlags, 'theory' | 'library'>): number {
  const agda = new AgdaFile(file, source, flags);
  const faults = agda.text.sites
    .map((site) => agda.read(site))
    .flatMap((reading) => ('fault' in reading ? reading.fault : []));
  for (const fault of faults) agda.complain(fault);
  const count = agda.text.sites.length;
  if (faults.length === 0) console.log(`${nameOf(file)}: ok, ${count} ${count === 1 ? 'goal' : 'goals'}`);
  return faults.length ? 2 : 0;
}
