import { dependsOn } from '../../cubical/varying.js';
import { equal } from '../../kernel/check/equal.js';
import { illTyped } from '../../kernel/check/typing.js';
import { freshVariable, members } from '../../kernel/interval/clause.js';
import { identity, literal, ONE, reverse, ZERO, type Dim } from '../../kernel/interval/dim.js';
import { arityOfAtom, asAtom } from '../../kernel/terms/atom.js';
import { facets } from '../../kernel/terms/face.js';
import { asComposition, fill, openBox, type OpenBox } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import { asApplication } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { apply, cell, generic, restrict, someDimensions, substitute } from '../../kernel/terms/term.js';
import type { Cell, Face, Head, Term } from '../../kernel/terms/term.js';
import { asTransport, transport } from '../../kernel/terms/transport.js';
import { typeUnder } from '../../kernel/terms/universe.js';
import { cached } from '../../util/collections.js';
import { someProduct } from '../../util/sequences.js';
import type { Meter } from '../core/meter.js';
import { atEnd } from './dependent-problem.js';

/** The most general form of a cube has more faces to name. Past this many dimensions it is taken as it comes. */
const MAX_GENERAL_ARITY = 4;

const opened = (term: Term) => asTransport(term, freshVariable(term.variables));

/** What a reduced leaf has in common with its contortions and with the terms that equal them. */
function signatureOf(term: Term): string {
  if (!isLeaf(term.head)) return 'filler';
  const moved = opened(term);
  return moved ? `transp ${signatureOf(reduce(moved.point))}` : `${(asApplication(term)?.family ?? term.head).id}`;
}

/** The dimension terms by which a leaf may be a contortion of another. */
function dimensionsIn(term: Term): Dim[] {
  const moved = opened(term);
  if (!moved) return [...term.args];
  const ends = ([0, 1] as const).flatMap((end) => atEnd(moved.line, moved.bound, end).args);
  return [...term.args, moved.extent, ...ends, ...dimensionsIn(moved.point)];
}

/** The same term over the first variables. */
function compacted(term: Term): Term {
  const renaming: Dim[] = [];
  members(term.variables).forEach((variable, place) => (renaming[variable] = literal(place)));
  return substitute(term, renaming);
}

/** A cube of which a reduced leaf is a contortion. A transport along a constant line is one for all its arguments. */
function generalised(term: Term): Term {
  const moved = opened(term);
  const point = moved && !dependsOn(moved.line, moved.bound) ? asAtom(moved.point).atom : undefined;
  const line = point && typeUnder(point);
  if (!point || !line) return asAtom(term).atom;
  const arity = arityOfAtom(point);
  return transport({ bound: arity + 1, line, point, extent: moved?.extent === ZERO ? ZERO : literal(arity) });
}

/**
 * All types laid side by side, as one space with plain cells. The methods for one type can search it: a transport becomes
 * a cell, and each face of a cell is a cell in its own right. What they find has yet to be put over the right types.
 */
export class TotalSpace {
  /** The term that each plain cell stands for, over the cell's variables. */
  private readonly meanings = new Map<Head, Term>();
  private readonly bySignature = new Map<string, Cell[]>();
  private readonly plain = new Map<string, Term>();
  private readonly restored = new Map<Head, Term>();
  private readonly insides = new Map<string, Cell>();

  constructor(private readonly meter: Meter) {}

  private newCell(meaning: Term): Cell {
    this.meter.tick();
    const arity = members(meaning.variables).length;
    const faces = facets(arity).map((where) => ({ where, term: this.flatten(restrict(meaning, where)) }));
    const made = cell(`cube ${this.meanings.size}`, someDimensions(arity), faces);
    this.meanings.set(made, meaning);
    return made;
  }

  private contortionOfKnown(term: Term): Term | undefined {
    const candidates = this.bySignature.get(signatureOf(term)) ?? [];
    const dims = [...members(term.variables).map((variable) => literal(variable)), ...dimensionsIn(term)];
    const varying = dims.filter((dim) => dim.variables && !(dim.variables & ~term.variables));
    const guesses = [...new Map(varying.flatMap((dim) => [dim, reverse(dim)]).map((dim) => [dim.key, dim])).values()];
    let found: Term | undefined;
    candidates.some((known) => {
      const meaning = this.restore(generic(known));
      const options = identity(known.arity).map(({ key }) => {
        const own = meaning.head === term.head && term.args[meaning.args.findIndex((arg) => arg.key === key)];
        return own ? [own].filter((dim) => dim.variables) : guesses;
      });
      return someProduct(options, (args) => {
        this.meter.tick();
        return equal(substitute(meaning, args), term) && !!(found = apply(known, args));
      });
    });
    return found;
  }

  private register(cube: Term): Term {
    const made = this.newCell(compacted(cube));
    cached(this.bySignature, signatureOf(cube), (): Cell[] => []).push(made);
    return apply(
      made,
      members(cube.variables).map((variable) => literal(variable)),
    );
  }

  private flattenLeaf(term: Term): Term {
    const known = this.contortionOfKnown(term);
    if (known) return known;
    const general = reduce(generalised(term));
    const isWorthIt = members(general.variables).length <= MAX_GENERAL_ARITY && !illTyped(general);
    if (isWorthIt && !this.contortionOfKnown(general)) this.register(general);
    return this.contortionOfKnown(term) ?? this.register(term);
  }

  private mapBox(box: OpenBox, to: Dim, change: (term: Term) => Term): Term {
    const sides = box.sides.map(({ where, term }) => ({ where, term: change(term) }));
    return fill({ ...box, sides, base: change(box.base) }, to);
  }

  /** The term over plain cells. Equal terms mostly come out equal; where they do not, a proof may be missed. */
  flatten = (given: Term): Term => {
    const term = reduce(given);
    const { head, args, variables } = term;
    return cached(this.plain, term.key, () => {
      if (isLeaf(head)) return this.flattenLeaf(term);
      if (head.line || illTyped(generic(head)))
        return this.mapBox(asComposition(head, args, freshVariable(variables)), ONE, this.flatten);
      const bound = head.arity - 1;
      const whole = cached(this.plain, `${head.id}`, () =>
        this.mapBox(openBox(head, identity(head.arity), bound), literal(bound), this.flatten),
      );
      return substitute(whole, args);
    });
  };

  flattenFaces = (faces: readonly Face[]): Face[] =>
    faces.map(({ where, term }) => ({ where, term: this.flatten(term) }));

  /** A cube to build with. The inside of a box becomes a cell too, so that its contortions keep their types. */
  offer(cube: Term): Term {
    const term = compacted(reduce(cube));
    return isLeaf(term.head) ? this.flatten(term) : generic(cached(this.insides, term.key, () => this.newCell(term)));
  }

  /** The inverse of `flatten`. Each box comes back as an `hcomp`, which may be ill typed. */
  restore = (given: Term): Term => {
    const { head, args } = reduce(given);
    const whole = isLeaf(head)
      ? (this.meanings.get(head) ?? generic(head))
      : cached(this.restored, head, () =>
          this.mapBox(openBox(head, identity(head.arity), head.arity - 1), literal(head.arity - 1), this.restore),
        );
    return substitute(whole, args);
  };
}
