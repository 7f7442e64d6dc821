import { EVERYWHERE } from '../kernel/interval/clause.js';
import { isFiller } from '../kernel/terms/head.js';
import type { Term } from '../kernel/terms/term.js';
import type { Frame } from '../solver/core/frame.js';
import type { CspEvent } from '../solver/core/trace.js';
import { BASE, type DimNames } from '../syntax/formula.js';
import { at } from '../util/collections.js';
import { addUp, countAllOf, multiply } from './counts.js';
import type { BoxState, SideState } from './states.js';
import type { Happening, Step } from './step.js';
import { boxNames, namesOn, partOfBox, type Transcriber } from './transcriber.js';

type Opening = Extract<CspEvent, { kind: 'csp' }>;

/** Follows one run of KanCSP: the state of its box, and the steps that have not been taken back. */
export class CspRecorder {
  box: BoxState;
  readonly trail: Step[] = [];
  /** For each open side, the steps that led to its latest answer. */
  readonly solvedSides = new Map<number, readonly Step[]>();
  private readonly frame: Frame;
  private readonly choices: { readonly box: BoxState; readonly steps: number }[] = [];

  constructor(
    private readonly transcriber: Transcriber,
    goalNames: DimNames,
    { frame, domains }: Opening,
  ) {
    this.frame = frame;
    const names = boxNames(goalNames);
    const sides = frame.sides.map(({ where, lid }, side): SideState => {
      const place = { where, part: partOfBox(where, names) };
      const domain = domains[side];
      if (!domain) return { ...place, status: lid || place.part === BASE ? 'open' : 'absent' };
      const isNatural = domain.some((each) => each.kind === 'list' && each.terms[0] && isFiller(each.terms[0].head));
      return isNatural
        ? { ...place, status: 'natural' }
        : { ...place, status: 'variable', domain: transcriber.domain(domain, namesOn(where, names)) };
    });
    const sizes = sides.flatMap(({ domain }) => (domain ? addUp(domain.map(countAllOf)) : []));
    this.box = { names, sides, combinations: multiply(sizes), from: frame.from };
  }

  namesOf(side: number): string[] {
    return namesOn(at(this.box.sides, side).where, this.box.names);
  }

  solveSide(side: number, term: Term, steps: readonly Step[]): void {
    this.change(side, { status: 'solved', ...this.transcriber.wording(term, this.namesOf(side)) });
    this.solvedSides.set(side, steps);
  }

  follow(event: Exclude<CspEvent, Opening>): Happening {
    if (event.kind === 'box') {
      for (const side of this.solvedSides.keys())
        this.change(side, { status: 'open', text: undefined, label: undefined });
      this.solvedSides.clear();
      return { kind: 'box', box: this.box };
    }
    const { side } = event;
    const names = this.namesOf(side);
    if (event.kind === 'restrict') {
      const { lid, ridges } = at(this.frame.sides, side);
      const [before, domain] = [event.before, event.after].map((each) => this.transcriber.domain(each, names));
      const ridge = ridges.find(({ other }) => other === event.other);
      const here = ridge?.here ?? lid?.where ?? EVERYWHERE;
      const cause = event.other ?? (lid ? this.transcriber.text(lid.term, names.slice(0, -1)) : '');
      this.change(side, { domain });
      return { kind: 'restrict', box: this.box, side, cause, here, there: ridge?.there, before: before ?? [] };
    }
    const text = this.transcriber.text(event.term, names);
    switch (event.kind) {
      case 'natural-side':
        this.change(side, this.transcriber.wording(event.term, names));
        break;
      case 'choose':
        this.choices.push({ box: this.box, steps: this.trail.length });
        this.change(side, { status: 'chosen', text });
        break;
      case 'backtrack': {
        const choice = this.choices.pop();
        this.box = choice?.box ?? this.box;
        this.trail.length = choice?.steps ?? 0;
      }
    }
    return { kind: event.kind, box: this.box, side, text };
  }

  private change(side: number, change: Partial<SideState>): void {
    this.box = { ...this.box, sides: this.box.sides.with(side, { ...at(this.box.sides, side), ...change }) };
  }
}
