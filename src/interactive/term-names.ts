import { equal } from '../kernel/check/equal.js';
import { freshVariable, members, opposite } from '../kernel/interval/clause.js';
import { constant, identity, literal, reverse, restrictDim } from '../kernel/interval/dim.js';
import { fill, filledTo, openBox, targetOf } from '../kernel/terms/filler.js';
import { isLeaf } from '../kernel/terms/head.js';
import { asApplication } from '../kernel/terms/instance.js';
import type { Problem } from '../kernel/terms/problem.js';
import { reduce, simplify } from '../kernel/terms/reduce.js';
import { apply, substitute, restrict, type Definition, type Filler, type Term } from '../kernel/terms/term.js';
import { asTransport, transport, type Transport } from '../kernel/terms/transport.js';
import { levelOf } from '../kernel/terms/universe.js';
import { transportedTo } from '../solver/varying/cubes-at-hand.js';
import { hasName } from '../syntax/cube/instance-notation.js';
import { showDim, showHead, showTerm } from '../syntax/cube/print.js';
import { termReader } from '../syntax/cube/read-term.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { asSubstitution } from '../syntax/cube/transport-notation.js';
import { ParseError } from '../syntax/diagnostic.js';
import { binding, type DimNames } from '../syntax/formula.js';
import { BINDER_NAMES, freshName, LEVEL_NAMES, SHAPES } from '../syntax/names.js';

/** The name of a composite of more boxes than this would be too long to read, so none is looked for. */
const MAX_BOXES = 12;

/** The same term with its constant arguments worked into its boxes, as if it had been written out. Nothing if large. */
function rebuilt(whole: Term): Term | undefined {
  let boxes = 0;
  const rebuild = (given: Term): Term => {
    const term = simplify(given);
    if (isLeaf(term.head) || ++boxes > MAX_BOXES) return term;
    const box = openBox(term.head, term.args, freshVariable(term.variables));
    const sides = box.sides.map(({ where, term: side }) => ({ where, term: rebuild(side) }));
    return fill({ ...box, sides, base: rebuild(box.base) }, targetOf(term.args));
  };
  const term = rebuild(whole);
  return boxes > MAX_BOXES ? undefined : term;
}

/** How much a name says: `full` also tells the base of a box that has no better name. */
type Length = 'full' | 'short';

/** Calls terms what people call them, such as "filler of p ∙ q". A name is for reading, and is not `.cube` text. */
export class Namer {
  private readonly recogniser = new Recogniser(true);

  /** `written` are the user's own definitions. Their names mean something, and those of the solver's do not. */
  constructor(private readonly written: readonly Definition[] = []) {}

  /** The fullest name that has at most so many characters. If even the shortest has more, it is cut off. */
  name(term: Term, names: DimNames, room = Infinity): string {
    const full = this.words(term, names, 'full');
    if (Array.from(full).length <= room) return full;
    const short = Array.from(this.words(term, names, 'short'));
    return short.length <= room ? short.join('') : `${short.slice(0, room - 1).join('')}…`;
  }

  private words(term: Term, names: DimNames, length: Length): string {
    const { head } = term;
    if (!isLeaf(head)) return this.knownBox(head, term, names) ?? this.otherBox(head, term, names, length);
    if (head.kind === 'definition' && !head.notation && !this.written.some(({ name }) => name === head.name)) {
      const meaning = reduce(term);
      return (!isLeaf(meaning.head) && this.knownBox(meaning.head, meaning, names)) || showTerm(term, names);
    }
    if (head.kind === 'cell' && head.origin.kind === 'level') {
      const { witness } = head.origin;
      const [shape, level, type] = [SHAPES[head.arity] ?? 'cube', levelOf(witness), showTerm(witness, [])];
      return `${shape} in ${length === 'short' ? '' : `the ${(level && LEVEL_NAMES[level]) || 'type'} `}${type}`;
    }
    const moved = asTransport(term, freshVariable(term.variables));
    if (moved) return this.transportWords(moved, names, length);
    const application = hasName(head) ? undefined : asApplication(term);
    if (!application) return showTerm(term, names);
    const { family, values, dims } = application;
    const own = dims.length ? `(${dims.map((dim) => showDim(dim, names)).join(', ')})` : '';
    return `${family.name}(${values.map((value) => this.words(value, names, length)).join(', ')})${own}`;
  }

  /** As the library says it, if the transport goes the whole way along a path that has a name. */
  private substitutionWords(moved: Transport, names: DimNames, length: Length): string | undefined {
    const { family, path, point } = asSubstitution(this.recogniser.fold(transport(moved))) ?? {};
    const rest = path && point && `${showHead(path)}, ${this.words(simplify(point), names, length)})`;
    return rest && (family ? `subst(${family.name}, ${rest}` : `transport(${rest}`);
  }

  private transportWords(moved: Transport, names: DimNames, length: Length): string {
    const { bound, line, extent, point } = moved;
    const whole = this.substitutionWords(moved, names, length);
    if (whole) return whole;
    const [far] = reverse(extent).clauses;
    const lid = far && { bound, line: restrict(line, far), extent: restrictDim(extent, far), point };
    const fillsIt = lid && extent.variables && equal(transportedTo(lid, reverse(extent)), transport(moved));
    const filled = fillsIt && this.substitutionWords(lid, names, length);
    if (filled) return `filler of ${filled}`;
    const binder = freshName(BINDER_NAMES, new Set(names));
    const [inner, start] = [binding(names, bound, binder), this.words(simplify(point), names, length)];
    if (length === 'short') return `a transport of ${start}`;
    const constantAt = showDim(extent, names).replace(/^.*[~ ].*$/, '($&)');
    return `transp (${binder} -> ${this.words(line, inner, length)}) ${constantAt} ${start}`;
  }

  private knownBox({ from }: Filler, { head, args }: Term, names: DimNames): string | undefined {
    const far = constant(opposite(from));
    const general = this.knownLid(apply(head, filledTo(identity(head.arity), far)));
    const lid = general ? substitute(general, args) : this.knownLid(apply(head, filledTo(args, far)));
    if (!lid || !hasName(lid.head)) return undefined;
    return targetOf(args).variables ? `filler of ${showHead(lid.head)}` : showTerm(lid, names);
  }

  private knownLid(lid: Term): Term | undefined {
    const small = rebuilt(lid);
    if (!small) return undefined;
    const variables = members(small.variables).map((variable) => literal(variable));
    const defined = this.written
      .filter(({ arity }) => arity === variables.length)
      .flatMap((definition) => [apply(definition, variables), apply(definition, variables.toReversed())])
      .find((candidate) => equal(candidate, small));
    return defined ?? [this.recogniser.fold(small)].find(({ head }) => hasName(head));
  }

  private otherBox({ base }: Filler, { args }: Term, names: DimNames, length: Length): string {
    const what = targetOf(args).variables ? 'filler of a box' : 'lid of a box';
    if (length === 'short') return what;
    const under = simplify(substitute(base, args));
    if (under.head.kind === 'hole') return what;
    const known = isLeaf(under.head) ? this.words(under, names, 'short') : this.knownBox(under.head, under, names);
    return `${what} on ${known ?? 'another'}`;
  }
}

/** A name such as "filler of p ∙ q", if the text writes out the filler of a composite that has a name. */
export function fillerName(problem: Problem, text: string, names: DimNames): string | undefined {
  if (!text.startsWith('fill ')) return undefined;
  try {
    const name = new Namer().name(termReader(problem)(text, names), names);
    return /^filler of (?!a box)/.test(name) ? name : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
