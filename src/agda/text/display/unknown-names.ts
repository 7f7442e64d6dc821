import { ParseError } from '../../../syntax/diagnostic.js';
import { nameAt, peeled, spineOf, type Argument, type Expression } from '../../parse/expression.js';
import { ASSUMED_SCOPE } from '../library-modules.js';
import { isField } from '../library-properties.js';
import { TRANSPORTS } from '../unknown-name.js';
import { hasOperatorWord, isDimension, unknownTerm } from './unknown-term.js';

// The rank of a term is the number of interval terms that it has yet to be applied to.

/** For the library's operations: how many paths each takes, its least rank, and how far that is above theirs. */
const OPERATIONS = new Map<string, readonly [operands: number, least: number, rise: number]>([
  ...['sym', 'symP', '_⁻¹'].map((name) => [name, [1, 1, 0]] as const),
  ...['inS', 'outS'].map((name) => [name, [1, 0, 0]] as const),
  ['refl', [0, 1, 1]],
  ['flipSquare', [1, 2, 0]],
  ['_∙_', [2, 1, 0]],
  ['_∙∙_∙∙_', [3, 1, 0]],
  ['doubleComp-faces', [2, 0, 0]],
  ['compPath-filler', [2, 2, 1]],
  ['doubleCompPath-filler', [3, 2, 1]],
]);
const BOXES = new Set(['hcomp', 'hfill']);
const MAPS = new Set(['cong', 'congS', 'ap']);
/** The least rank of the faces that each type names. */
const FACE_RANKS = new Map(Object.entries({ '_≡_': 0, Path: 0, PathP: 0, Square: 1, Cube: 2 }));

export interface UnknownCell {
  readonly arity: number;
  /** It is used as a path somewhere, and so is not a plain function from `I`. */
  readonly isPath: boolean;
  readonly mentions: readonly string[];
}

interface Place {
  readonly dims: ReadonlySet<string>;
  /** Names that a function type binds. */
  readonly bound: ReadonlySet<string>;
  readonly isInContext: boolean;
}

const explicit = (args: readonly Argument[]): Expression[] => args.flatMap((arg) => (arg.isImplicit ? [] : arg.value));

const under = (place: Place, names: readonly string[]): Place => ({
  ...place,
  dims: new Set([...place.dims, ...names]),
});

/** Replaces each term that a display does not explain by the name of a cell, and works out the cell's dimension. */
export class UnknownNames {
  /** Filed under how Agda writes them. A further pass over the display may raise an arity. */
  readonly cells = new Map<string, UnknownCell>();
  /** The rank of each name of the context. */
  readonly ranks = new Map<string, number>();

  constructor(private readonly context: ReadonlyMap<string, Expression | undefined>) {}

  /** The type, and the rank of its elements. */
  type(type: Expression, place: Place): [Expression, number] {
    if (type.kind === 'pi' || type.kind === 'lambda') {
      const { name, type: domain } = type.binder;
      const isDim = type.kind === 'lambda' || (domain?.kind === 'name' && domain.text === 'I');
      const inner = isDim ? under(place, [name.text]) : { ...place, bound: new Set([...place.bound, name.text]) };
      const [body, rank] = this.type(type.body, inner);
      return [{ ...type, body }, rank + Number(isDim && type.kind === 'pi')];
    }
    const { head, args } = spineOf(type);
    const name = this.libraryName(head, place) ?? '';
    const [least, values] = [FACE_RANKS.get(name), explicit(args)];
    if (least === undefined) return [type, 0];
    const [family, stated] = name.startsWith('Path') && values[0] ? this.type(values[0], place) : [undefined, least];
    const rank = Math.max(stated, ...values.slice(family ? 1 : 0).map((face) => this.leastRank(face, place)));
    const changed = (value: Expression) => (family && value === values[0] ? family : this.term(value, rank, place));
    const rest = args.map((arg) => (arg.isImplicit ? arg : { ...arg, value: changed(arg.value) }));
    return [{ ...type, kind: 'application', head, args: rest }, rank + 1];
  }

  term(term: Expression, rank: number, place: Place): Expression {
    if (term.kind === 'lambda')
      return { ...term, body: this.term(term.body, rank - 1, under(place, [term.binder.name.text])) };
    if (isDimension(term, place.dims)) return term;
    if (this.isUnknown(term, place)) return this.named(term, Math.max(rank, 0), place);
    const { head, args } = spineOf(term);
    if (head === term) return term;
    const [name, values] = [this.libraryName(head, place) ?? '', explicit(args)];
    const [map, path, ...extra] = values;
    if (MAPS.has(name) && map && path && !extra.length && this.isUnknown(map, place)) {
      const dim = nameAt(term, `along ${term.from}`);
      const at = (of: Expression, value: Expression): Expression => ({
        ...term,
        kind: 'application',
        head: of,
        args: [{ value }],
      });
      const binder = { name: dim, isImplicit: false };
      return this.term({ ...term, kind: 'lambda', binder, body: at(map, at(path, dim)) }, rank, place);
    }
    const applied = values.filter((value) => isDimension(value, place.dims)).length;
    const operation = OPERATIONS.get(name);
    const inner = operation ? rank + applied - operation[2] : MAPS.has(name) ? 1 : 0;
    const changed = ({ value, isImplicit, label }: Argument) => {
      if (isImplicit) return label === 'x' && name === 'refl' ? this.term(value, inner, place) : value;
      return BOXES.has(name) ? this.side(value, rank, place) : this.term(value, inner, place);
    };
    const newHead = head.kind === 'name' ? head : this.term(head, rank + applied, place);
    return { ...term, kind: 'application', head: newHead, args: args.map((arg) => ({ ...arg, value: changed(arg) })) };
  }

  /** A part of a box, whose binders add nothing to its rank. */
  private side(part: Expression, rank: number, place: Place): Expression {
    const isTube = part.kind === 'lambda' && peeled('lambda', part).body.kind === 'cases';
    if (isTube) return { ...part, body: this.side(part.body, rank, under(place, [part.binder.name.text])) };
    if (part.kind !== 'cases') return this.term(part, rank, place);
    const cases = part.cases.map((each) => {
      const names = each.binders.map(({ name }) => name.text);
      return { ...each, body: this.side(each.body, rank, under(place, names)) };
    });
    return { ...part, cases };
  }

  private leastRank(term: Expression, place: Place): number {
    if (term.kind === 'lambda') return 1 + this.leastRank(term.body, under(place, [term.binder.name.text]));
    if (this.isUnknown(term, place)) {
      const known = [0, 1].map((rank) => unknownTerm(term, place.dims, rank));
      return Math.max(0, ...known.map(({ text, dims }) => (this.cells.get(text)?.arity ?? 0) - dims.length));
    }
    const { head, args } = spineOf(term);
    const [name, values] = [this.libraryName(head, place) ?? '', explicit(args)];
    const applied = values.filter((value) => isDimension(value, place.dims)).length;
    const [count, least, rise] = OPERATIONS.get(name) ?? [0, MAPS.has(name) ? 1 : 0, 0];
    const own = head.kind === 'name' ? (this.ranks.get(head.text) ?? 0) : 0;
    const operands = values.slice(0, count).map((value) => this.leastRank(value, place) + rise);
    return Math.max(0, Math.max(least, own, ...operands) - applied);
  }

  private libraryName(head: Expression, { bound }: Place): string | undefined {
    const isFree = head.kind === 'name' && !this.context.has(head.text) && !bound.has(head.text);
    const name = isFree ? ASSUMED_SCOPE.find(head.text)?.library : undefined;
    // The evaluator projects only from a few records, and an unknown term can be a field of any.
    return name && isField(name) ? undefined : name;
  }

  /** A function of the context counts too if it takes several points, for the evaluator reads only those of one. */
  private isUnknown(term: Expression, place: Place): boolean {
    const { head } = spineOf(term);
    if (head.kind !== 'name' || head.text === '_' || TRANSPORTS.has(head.text)) return false;
    if (place.bound.has(head.text) || place.dims.has(head.text) || this.libraryName(head, place)) return false;
    const type = this.context.get(head.text);
    const points = (type ? peeled('pi', type).binders : []).filter(
      ({ type: domain }) => domain?.kind !== 'name' || domain.text !== 'I',
    );
    const isRow = (part: Expression): boolean =>
      hasOperatorWord(part) || (part.kind === 'application' && isRow(part.head));
    return !this.context.has(head.text) || points.length > 1 || isRow(term);
  }

  private named(term: Expression, rank: number, place: Place): Expression {
    const { text, dims, mentions, hasOperator } = unknownTerm(term, place.dims, rank);
    if (mentions.some((name) => place.bound.has(name)))
      throw new ParseError(term, 'Kanvas does not know this function, so it cannot apply it to a bound variable.');
    if (hasOperator && (rank > 0 || place.isInContext))
      throw new ParseError(term, 'Kanvas does not know how tightly this operator binds.');
    const known = this.cells.get(text);
    const arity = Math.max(known?.arity ?? 0, dims.length + rank);
    this.cells.set(text, { arity, mentions, isPath: !!known?.isPath || (rank > 0 && dims.length === 0) });
    const args = dims.map((value) => ({ value }));
    return { from: term.from, to: term.to, kind: 'application', head: nameAt(term, text), args };
  }
}
