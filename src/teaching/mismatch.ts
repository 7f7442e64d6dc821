import { enter, viewInside, type TermView } from '../interactive/term-view.js';
import { clashesAmong, clashOf, type Clash } from '../kernel/check/check.js';
import { both, EVERYWHERE, fixing, implies } from '../kernel/interval/clause.js';
import { ONE, ZERO } from '../kernel/interval/dim.js';
import { asComposition, facesOfBox } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import type { Goal } from '../kernel/terms/problem.js';
import { reduce } from '../kernel/terms/reduce.js';
import type { Face, Term } from '../kernel/terms/term.js';
import { showBriefly } from '../syntax/cube/print.js';
import type { DimSyntax, TermSyntax } from '../syntax/cube/surface.js';
import type { Span } from '../syntax/diagnostic.js';
import { BASE, binding, showWhere } from '../syntax/formula.js';
import { capitalised } from '../syntax/names.js';

/** A place where an answer disagrees with itself or with the goal. */
export interface Mismatch {
  /** The box in which it lies. Absent if it is on the goal's own boundary. */
  readonly box?: TermView;
  /** In the variables of that box, or else of the goal. */
  readonly clash: Clash;
  /** Who gives each of the two terms, such as "your side j = 1". */
  readonly owners: readonly [string, string];
  /** The side or face to light up. */
  readonly part: string;
  readonly span: Span;
  readonly message: string;
}

const partTitle = (part: string): string => (part === BASE ? 'your base' : `your side ${part}`);

function writtenPart(syntax: TermSyntax | undefined, part: string): TermSyntax | undefined {
  if (syntax?.kind !== 'fill') return undefined;
  if (part === BASE) return syntax.base;
  return syntax.sides.faces.find(
    ({ conditions }) =>
      conditions.map(({ dim, end }) => `${dim.kind === 'variable' ? dim.name : ''} = ${end}`).join(', ') === part,
  )?.term;
}

function mentions(dim: DimSyntax, name: string): boolean {
  if (dim.kind === 'end') return false;
  if (dim.kind === 'variable') return dim.name === name;
  return (dim.kind === 'reverse' ? [dim.inner] : dim.parts).some((part) => mentions(part, name));
}

/** A side that is written with its own dimension stands still, which explains a value that the student did not expect. */
function aboutOwnDimension(syntax: TermSyntax, part: string): string {
  const [written, [, name, end] = []] = [writtenPart(syntax, part), /^(\S+) = ([01])$/.exec(part) ?? undefined];
  const args = written?.kind === 'apply' ? written.args : written?.kind === 'path' ? [written.arg] : [];
  if (syntax.kind !== 'fill' || !name || !args.some((arg) => mentions(arg, name))) return '';
  return ` On the side ${part}, ${name} is always ${end}. A side rises along ${syntax.bound.text}.`;
}

/** The view with the direction of filling called what the student called it. */
function asWritten(view: TermView, syntax: TermSyntax | undefined): TermView {
  if (!view.filler || syntax?.kind !== 'fill' || view.names.includes(syntax.bound.text)) return view;
  return { ...view, names: binding(view.names, view.filler.box.bound, syntax.bound.text) };
}

function told({ terms }: Clash, names: readonly string[], [first, second]: Mismatch['owners']): string {
  const [a, b] = terms.map((term) => showBriefly(term, names));
  return `${first} gives ${a}, but ${second} gives ${b}.`;
}

/** Inner boxes come first, for a box that is wrong inside has no faces to speak of. */
function withinBox(box: TermView, syntax: TermSyntax | undefined, whole: Span): Mismatch | undefined {
  if (!box.filler || syntax?.kind !== 'fill') return undefined;
  for (const { part } of box.rows) {
    const [inner, written] = [enter(box, part), writtenPart(syntax, part)];
    const found = inner && withinBox(asWritten(inner, written), written, whole);
    if (found) return found;
  }
  const [clash] = clashesAmong(box.rows.flatMap(({ term, ...row }) => (term ? { ...row, term } : [])));
  if (!clash) return undefined;
  const { part } = clash.first;
  const owners = [partTitle(part), partTitle(clash.second.part)] as const;
  const inside = box.route.length ? `In the box at ${box.route.join(' › ')}, where` : 'Where';
  const note = aboutOwnDimension(syntax, part) || aboutOwnDimension(syntax, clash.second.part);
  const message = `${inside} they meet, at ${showWhere(clash.edge, box.names)}, ${told(clash, box.names, owners)}${note}`;
  return { box, clash, owners, part, message, span: writtenPart(syntax, part) ?? whole };
}

/** Where a side is left out under a composite, the other parts have to be those of the composite's own box. */
function againstComposite(box: TermView, face: Face, syntax: TermSyntax): Mismatch | undefined {
  const [{ filler, names, rows }, { head, args }] = [box, reduce(face.term)];
  if (filler?.to !== ONE || filler.box.from || filler.box.line || isLeaf(head)) return undefined;
  if (rows.some(({ where }) => implies(face.where, where))) return undefined;
  for (const theirs of facesOfBox(asComposition(head, args, filler.box.bound))) {
    const { part, where, term } = rows.find((row) => implies(theirs.where, row.where)) ?? {};
    const clash = where && term && clashOf({ where, term }, { ...theirs, where: both(theirs.where, face.where) });
    if (!clash || !part) continue;
    const composite = showBriefly(face.term, names, 48);
    const owners = [partTitle(part), `the ${part === BASE ? BASE : `side ${part}`} of ${composite}`] as const;
    const opening = `With no side ${showWhere(face.where, names)}, your box must be the composite’s own box there.`;
    const message = `${opening} ${capitalised(told(clash, names, owners))}${aboutOwnDimension(syntax, part)}`;
    return { box, clash, owners, part, message, span: writtenPart(syntax, part) ?? syntax };
  }
  return undefined;
}

export const viewOfAnswer = (goal: Goal, proof: Term, syntax: TermSyntax): TermView =>
  asWritten(viewInside(proof, goal.dims), syntax);

export function mismatchIn(goal: Goal, proof: Term, syntax: TermSyntax): Mismatch | undefined {
  const view = viewOfAnswer(goal, proof, syntax);
  const leftOut = () => goal.faces.flatMap((face) => againstComposite(view, face, syntax) ?? []);
  const inner = syntax.kind === 'fill' && (withinBox(view, syntax, syntax) ?? leftOut()[0]);
  if (inner) return inner;
  const [clash] = goal.faces.flatMap((face) => clashOf({ where: EVERYWHERE, term: proof }, face) ?? []);
  if (!clash) return undefined;
  const part = showWhere(clash.edge, goal.dims);
  const theirs = `the goal’s face ${part}`;
  const { filler } = view;
  const isLid = syntax.kind === 'fill' && filler && (filler.to === ONE || filler.to === ZERO);
  const side = isLid && view.rows.find(({ where }) => implies(clash.edge, where));
  if (!isLid || !side) {
    const owners = [isLid ? 'your lid' : 'your term', theirs] as const;
    const opening = isLid ? `Your box has no side ${part}. There` : `At ${part},`;
    return { clash, owners, part, span: syntax, message: `${opening} ${told(clash, goal.dims, owners)}` };
  }
  const top = fixing(filler.box.bound, filler.to === ONE ? 1 : 0);
  const owners = [partTitle(side.part), theirs] as const;
  const note = aboutOwnDimension(syntax, side.part);
  return {
    box: view,
    clash: { ...clash, edge: both(clash.edge, top) },
    owners,
    part: side.part,
    span: writtenPart(syntax, side.part) ?? syntax,
    message: `At the lid, where ${showWhere(top, view.names)}, ${told(clash, view.names, owners)}${note}`,
  };
}
