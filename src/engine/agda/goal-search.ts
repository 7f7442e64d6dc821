import type { HoleReading } from '../../agda/link/hole-reader.js';
import { unlessRefused } from '../../agda/link/probe.js';
import { cellsOf, goalsOf } from '../../kernel/terms/problem.js';
import { apply, generic } from '../../kernel/terms/term.js';
import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import { documentText } from '../../syntax/cube/imported-goal.js';
import { showTerm } from '../../syntax/cube/print.js';
import { at } from '../../util/collections.js';
import { withAnswers } from '../answered.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';
import { documentFrom, inTime } from './widening.js';

/** Most goals are solved at once or not at all, so each set of cells gets this share of the time before more are added. */
const SHARE_OF_A_GLANCE = 0.05;

/** Someone is waiting, and has an answer already or will still get a search. A round guess. */
const SHARE_TO_LOOK_FOR_A_LEMMA = 0.1;

const VARYING = 'Its type varies along the cube, and Kanvas cannot read the types of its faces, so it builds no box.';

export interface HoleTask {
  readonly hole: FileHole;
  /** Cells that an answer used and Agda then refused. */
  readonly banned: ReadonlySet<string>;
  readonly options: HoleOptions;
}

interface Search extends Required<Pick<Attempt, 'document' | 'report'>> {
  readonly ranOutOfTime: boolean;
}

/** The search for one goal whose faces have been read, with ever more cells. */
export class GoalSearch {
  private readonly searches: Search[] = [];
  private readonly glance: number;
  private ms = 0;
  private byLemma?: Promise<Search | undefined>;

  constructor(
    readonly reading: HoleReading,
    private readonly task: HoleTask,
  ) {
    this.glance = task.options.timeout * SHARE_OF_A_GLANCE;
  }

  private search(document: CubeDocument, seconds: number): Search {
    const report = this.task.options.solve(document, seconds);
    this.ms = Math.round((this.ms + report.ms) * 100) / 100;
    const ranOutOfTime = report.status === 'unknown' && report.ms >= seconds * 1000;
    return this.overLevel({ document, report: { ...report, ms: this.ms }, ranOutOfTime });
  }

  /** The solver knows no types, so it may take a constant for a path over a loop. The h-level's own filler always fits. */
  private overLevel(search: Search): Search {
    const { document, report } = search;
    const filler = cellsOf(document.problem).find(({ name }) => name === this.reading.filler?.name);
    if (!filler || report.status !== 'solved') return search;
    const { dims, proof } = at(goalsOf(withAnswers(document, [report]).problem), 0);
    if (proof?.variables === generic(filler).variables) return search;
    return { ...search, report: { ...report, method: 'split', defs: [], term: showTerm(generic(filler), dims) } };
  }

  /** A refutation settles nothing, for more cells may come. A box that was found with no regard for types is no answer. */
  private isSettled = ({ report }: Search): boolean =>
    report.status === 'solved' && (!this.reading.hidesTypes || report.method === 'split');

  /** Whether an answer may lie over other types than the goal, as a constant does over a loop. An h-level's filler cannot. */
  get isDoubtful(): boolean {
    return this.reading.hidesTypes && !this.reading.filler;
  }

  /** Searches the cells so far, if any are new. Gives whether the goal is settled. */
  async look(): Promise<boolean> {
    const document = documentFrom(await this.reading.write(this.task.banned), this.task.options);
    if (document.source !== this.searches.at(-1)?.document.source)
      this.searches.push(this.search(document, this.glance));
    return this.searches.some(this.isSettled);
  }

  /** Gives whether the cells of the goal and of the context are plainly enough. */
  async begin(): Promise<boolean> {
    // What two faces have in common need not be looked into, and the answer is shorter if it is not.
    const folded = await this.reading.writeFolded(this.task.banned);
    const short = folded && readDocument(documentText(folded), this.task.options.theory);
    const first = short?.diagnostics.length === 0 ? this.search(short, this.glance) : undefined;
    if (!first || !this.isSettled(first)) return this.look();
    this.searches.push(first);
    return true;
  }

  private async searchOfLemmas(): Promise<Search | undefined> {
    const { banned, options } = this.task;
    const until = Date.now() + SHARE_TO_LOOK_FOR_A_LEMMA * options.timeout * 1000;
    const term = await this.reading.addFittingLemma(
      (options.theory ?? 'demorgan') === 'demorgan',
      () => Date.now() > until,
    );
    if (!term || banned.has(term.head.name)) return undefined;
    const document = documentFrom(await this.reading.write(banned), options);
    if (!cellsOf(document.problem).some(({ name }) => name === term.head.name)) return undefined;
    const { name, dims } = at(goalsOf(document.problem), 0);
    const proof = { defs: [], term: showTerm(apply(term.head, term.args), dims), agda: '' };
    return {
      document,
      report: { name, status: 'solved', method: 'split', ms: this.ms, ...proof },
      ranOutOfTime: false,
    };
  }

  /** Gives whether one lemma in scope is the whole answer. If so, that is the attempt from now on. */
  async lookForLemma(): Promise<boolean> {
    const found = await (this.byLemma ??= inTime(unlessRefused(this.searchOfLemmas())));
    if (found) this.searches.unshift(found);
    return !!found;
  }

  /** Goes on with more time. */
  finish(): void {
    const { searches, reading } = this;
    // The fewest cells make for the quickest search, and the most for the likeliest.
    const unfinished = reading.hidesTypes ? [] : searches.filter(({ ranOutOfTime }) => ranOutOfTime);
    const longer = unfinished.filter((_, place) => place === 0 || place === unfinished.length - 1);
    for (const [place, earlier] of longer.entries()) {
      const seconds = Math.max(this.glance, (this.task.options.timeout - this.ms / 1000) / (longer.length - place));
      if (!searches.some(this.isSettled)) searches[searches.indexOf(earlier)] = this.search(earlier.document, seconds);
    }
  }

  get attempt(): Attempt {
    const { searches, ms } = this;
    const { hole, options } = this.task;
    const last = searches.find(this.isSettled) ?? at(searches, searches.length - 1);
    const { document, report, ranOutOfTime } = last;
    if (!this.isSettled(last) && this.reading.hidesTypes) return { ...refused(hole, VARYING, ms), document };
    if (!ranOutOfTime) return { hole, document, report: { ...report, ms }, isFinal: report.status === 'impossible' };
    const reason = `No proof was found in ${options.timeout} s. A lemma that may help can be named in the hole, as in {! lemma !}.`;
    return { ...refused(hole, reason, ms), document, isFinal: true };
  }
}
