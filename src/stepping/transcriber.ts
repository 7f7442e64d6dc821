import { freeOn } from '../cubical/faces.js';
import { Namer } from '../interactive/term-names.js';
import { fixedBy, only, type Clause } from '../kernel/interval/clause.js';
import type { Theory } from '../kernel/interval/theory.js';
import { isNamed } from '../kernel/terms/head.js';
import type { Problem } from '../kernel/terms/problem.js';
import type { Named, Term } from '../kernel/terms/term.js';
import type { BoundaryProblem } from '../solver/core/boundary-problem.js';
import type { Candidates, Domain } from '../solver/core/domain.js';
import { lengthOfDim } from '../solver/core/short-dims.js';
import { hasName } from '../syntax/cube/instance-notation.js';
import { showTerm } from '../syntax/cube/print.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { BASE, showWhere, type DimNames } from '../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../syntax/names.js';
import { at, cached, Memo } from '../util/collections.js';
import type { GoalState, Pool, TermWording } from './states.js';

/** More shows more of a long list of candidates, and makes each step that holds it larger. A round guess. */
const MAX_LISTED = 96;

/** A longer name would drown its sentence. */
const MAX_LABEL = 56;

export const namesOn = (where: Clause, names: DimNames): string[] =>
  freeOn(where, names.length).map((variable) => at(names, variable));

/** A goal's dimensions, and then the direction in which a box for it is filled. */
export const boxNames = (goalNames: DimNames): string[] => [...goalNames, freshName(BINDER_NAMES, new Set(goalNames))];

export const partOfBox = (where: Clause, names: DimNames): string =>
  fixedBy(where) & only(names.length - 1) ? BASE : showWhere(where, names);

/** Turns the solver's values into plain data. It gives the same object for the same value, so that a page shares them. */
export class Transcriber {
  private readonly theory: Theory;
  private readonly namer: Namer;
  private readonly labels = new Memo<string>(20_000);
  private readonly recogniser: Recogniser;
  private readonly texts = new Memo<string>(20_000);
  private readonly namesakes = new Map<string, Map<Named, number>>();
  private readonly pools = new WeakMap<Candidates, Pool>();

  constructor({ theory, items }: Problem) {
    this.theory = theory;
    this.namer = new Namer(items.filter((item) => item.kind === 'definition'));
    this.recogniser = new Recogniser(theory === 'demorgan');
  }

  /** Instances at different fillers have one name, and so have the cubes of an h-level. A number tells them apart. */
  nameOf(head: Named): string {
    const { name } = head;
    if (hasName(head)) return name;
    const alike = cached(this.namesakes, name, () => new Map<Named, number>());
    return `${name} #${cached(alike, head, () => alike.size + 1)}`;
  }

  text(term: Term, names: DimNames): string {
    return cached(this.texts, `${term.key} ${names.join()}`, () => showTerm(this.recogniser.fold(term), names));
  }

  /** What a sentence calls a term, as in "the filler of p ∙ q". Unlike its text, it cannot be read back. */
  label(term: Term, names: DimNames): string {
    return cached(this.labels, `${term.key} ${names.join()}`, () => {
      const name = this.namer.name(this.recogniser.fold(term), names, MAX_LABEL);
      if (!/^[a-z]+ (of|in) /.test(name)) return name;
      // Such a name leaves out the dimension terms.
      const isPlain = term.args.every((arg) => lengthOfDim(arg) <= 1);
      return `the ${isPlain ? '' : 'contorted '}${name}`;
    });
  }

  wording(term: Term, names: DimNames): TermWording {
    return { text: this.text(term, names), label: this.label(term, names) };
  }

  goal({ constraints }: BoundaryProblem, names: DimNames, route: readonly string[]): GoalState {
    return {
      route,
      names,
      faces: constraints.map(({ where, term }) => ({ where, ...this.wording(term, namesOn(where, names)) })),
    };
  }

  domain(domain: Domain, names: DimNames): Pool[] {
    return domain.map((candidates) => this.pool(candidates, names));
  }

  pool(candidates: Candidates, names: DimNames): Pool {
    return cached(this.pools, candidates, (): Pool => {
      const head = candidates.kind === 'ppm' ? candidates.cell : at(candidates.terms, 0).head;
      const common = {
        names,
        theory: this.theory,
        ...(isNamed(head) ? { cell: this.nameOf(head), cellDims: head.dims } : { cell: 'a filler', cellDims: [] }),
      };
      if (candidates.kind === 'ppm')
        return { ...common, kind: 'ppm', values: candidates.ppm.values, allowed: candidates.allowed };
      const terms = candidates.terms.slice(0, MAX_LISTED).map((term) => this.text(term, names));
      return { ...common, kind: 'list', terms, count: candidates.terms.length };
    });
  }
}
