import type { SolvedGoal } from '../engine/report.js';
import { equal } from '../kernel/check/equal.js';
import { fixing, members } from '../kernel/interval/clause.js';
import type { Problem } from '../kernel/terms/problem.js';
import { simplify } from '../kernel/terms/reduce.js';
import { restrict, type Term } from '../kernel/terms/term.js';
import { showBriefly } from '../syntax/cube/print.js';
import { parseWholeTerm, termReader } from '../syntax/cube/read-term.js';
import type { FillSyntax } from '../syntax/cube/surface.js';
import { tokenize } from '../syntax/cube/tokens.js';
import type { Span } from '../syntax/diagnostic.js';
import { BASE, type DimNames } from '../syntax/formula.js';
import { listed } from '../syntax/names.js';
import { at } from '../util/collections.js';
import type { OpenHole } from './holes.js';
import { naturalFiller } from './moves.js';

export interface Hint {
  readonly text: string;
  readonly code?: string;
}

/** What has to happen in the hole, told by the faces of the term and not by the term itself. */
function ideaOfContortion(term: Term, names: DimNames, route: readonly string[]): string {
  const ends = (variable: number) => ([0, 1] as const).map((end) => simplify(restrict(term, fixing(variable, end))));
  const moving = members(term.variables);
  if (moving.length === 0) return 'Nothing needs to move here. Look at the corners: they can all be one point.';
  const variable = moving.findLast((each) => !equal(at(ends(each), 0), at(ends(each), 1))) ?? at(moving, 0);
  const [from, to] = ends(variable).map((end) => showBriefly(end, names, 40));
  const change = from === to ? `leave ${from} and come back to it` : `turn ${from} into ${to}`;
  const still = names.filter((_, each) => !moving.includes(each));
  const hasConnection = term.args.some((arg) => members(arg.variables).length > 1);
  return [
    `As ${at(names, variable)} goes from 0 to 1, let ${route.at(-1) === BASE ? 'the base' : route.length ? 'this side' : 'it'} ${change}.`,
    ...(still.length ? [`It need not depend on ${listed(still)}.`] : []),
    ...(hasConnection ? ['A connection can do that.'] : []),
  ].join(' ');
}

const INSIDE_OF_A_BOX = 'A composite is the lid of a box, and the filler of that box joins it to the base.';

function hintsForBox({ sides, base, bound, target }: FillSyntax, quoted: (span: Span) => string): Hint[] {
  if (target.kind !== 'end')
    return [
      { text: `${INSIDE_OF_A_BOX} Such a filler fits here.` },
      { text: 'It fills the box whose base is', code: quoted(base) },
    ];
  const moving = sides.faces.filter(({ term }) => tokenize(quoted(term)).some(({ text }) => text === bound.text));
  const places = moving.map(({ from, term }) => quoted({ from, to: term.from }).replace(/\s*->\s*$/, ''));
  const pushed = places.length ? `only ${listed(places)} ${places.length > 1 ? 'have' : 'has'}` : 'nothing has';
  // The longest side is the one that is hardest to guess.
  const [side] = sides.faces.map(quoted).sort((a, b) => b.length - a.length);
  return [
    {
      text: `Start from something that is nearly right, and wrap it in a box. Then ${pushed} to move, from the base`,
      code: quoted(base),
    },
    ...(side ? [{ text: `One side, along ${bound.text}:`, code: side }] : []),
  ];
}

/** A term for a hole given away in steps: the idea, one part of the term, and the whole. */
export function hintsFrom({ term, defs }: Pick<SolvedGoal, 'term' | 'defs'>, problem: Problem, hole: OpenHole): Hint[] {
  const { names } = hole.site;
  const syntax = parseWholeTerm(term, problem);
  const quoted = ({ from, to }: Span) => term.slice(from, to);
  const whole = { text: 'The whole:', code: [term, ...defs].join('\n') };
  if (syntax.kind === 'fill' && syntax.target.kind !== 'end' && naturalFiller(hole)?.term === term)
    return [{ text: `${INSIDE_OF_A_BOX} Click Natural filler to put such a filler here.` }, whole];
  if (syntax.kind === 'fill') return [...hintsForBox(syntax, quoted), whole];
  if (syntax.kind === 'level')
    return [
      {
        text: 'Any boundary of this size is filled by the h-level of',
        code: quoted(syntax.type ?? syntax.over ?? syntax),
      },
      whole,
    ];
  if (syntax.kind === 'transp')
    return [
      { text: 'Find something that is nearly right but lies in another type, and carry it here by a transport.' },
      { text: 'What is carried is', code: quoted(syntax.point) },
      whole,
    ];
  if (defs.length) return [{ text: 'Build a helper first, and use it here:', code: defs[0] }, whole];
  const idea = { text: ideaOfContortion(termReader(problem)(term, names), names, hole.route) };
  if (syntax.kind === 'instance') return [idea, { text: 'It is an instance of', code: syntax.family.text }, whole];
  const contorted = syntax.kind === 'hole' ? syntax : syntax.kind === 'path' ? syntax.path : syntax.name;
  const code = quoted(contorted);
  return code === term ? [idea, whole] : [idea, { text: 'It is made from', code }, whole];
}
