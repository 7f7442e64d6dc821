import { meets } from '../../cubical/clauses.js';
import { equal } from '../../kernel/check/equal.js';
import { both, lowestMember, type VariableSet } from '../../kernel/interval/clause.js';
import { identity, isAt, literal, ZERO } from '../../kernel/interval/dim.js';
import { MAX_VARIABLES } from '../../kernel/interval/limits.js';
import { fill, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf, declaredFaces } from '../../kernel/terms/head.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { cell, generic, headsWithin, restrict, substitute } from '../../kernel/terms/term.js';
import type { Cell, Face, Head, Term } from '../../kernel/terms/term.js';
import { cached, range } from '../../util/collections.js';

// A cell whose type is not given starts with a new, nameless cell on each face. Wherever two faces of anything meet,
// they must agree, and that says what such a nameless cell is.

interface Statement {
  readonly cells: readonly Cell[];
  readonly faces: readonly Face[];
}

/** The statement with each cell that `change` gives a term for replaced, and everything that mentions it made anew. */
function rebuilt({ cells, faces }: Statement, change: (old: Cell) => Term | undefined): Statement {
  const known = new Map<Head, Term>();
  const mapFaces = (old: readonly Face[]) => old.map(({ where, term }) => ({ where, term: mapTerm(term) }));
  const mapHead = (head: Head): Term => {
    if (head.kind === 'cell') {
      const replacement = change(head);
      return replacement ? mapTerm(replacement) : generic(cell(head.name, head.dims, mapFaces(head.faces)));
    }
    if (isLeaf(head)) return generic(head);
    const args = identity(head.arity);
    const box = openBox(head, args, head.arity);
    return fill({ ...box, sides: mapFaces(box.sides), base: mapTerm(box.base) }, targetOf(args));
  };
  const mapTerm = ({ head, args }: Term): Term =>
    substitute(
      cached(known, head, () => mapHead(head)),
      args,
    );
  const heads = headsWithin(cells.map((each) => mapTerm(generic(each))));
  return { cells: [...heads].filter((head) => head.kind === 'cell'), faces: mapFaces(faces) };
}

/** What the head of `left` is, over its own parameters, if the equation determines it. */
function solved(left: Term, right: Term): Term | undefined {
  const renaming = range(MAX_VARIABLES).map(() => ZERO);
  let seen: VariableSet = 0;
  for (const [index, { key, variables }] of left.args.entries()) {
    const variable = lowestMember(variables);
    const end = variables ? ([0, 1] as const).find((each) => literal(variable, each).key === key) : undefined;
    if (end === undefined || seen & variables) return undefined;
    renaming[variable] = isAt(literal(index), end);
    seen |= variables;
  }
  return right.variables & ~seen || headsWithin([right]).has(left.head) ? undefined : substitute(right, renaming);
}

function nextEquation({ cells, faces }: Statement, nameless: ReadonlySet<string>): [Head, Term] | undefined {
  const heads = headsWithin([...cells.map(generic), ...faces.map(({ term }) => term)]);
  for (const system of [faces, ...Array.from(heads, declaredFaces)]) {
    for (const a of system) {
      for (const b of system) {
        if (a === b || !meets(a.where, b.where)) continue;
        const where = both(a.where, b.where);
        const [left, right] = [reduce(restrict(a.term, where)), reduce(restrict(b.term, where))];
        const isOpen = left.head.kind === 'cell' && nameless.has(left.head.name) && !equal(left, right);
        const value = isOpen && solved(left, right);
        if (value) return [left.head, value];
      }
    }
  }
  return undefined;
}

/** Replaces each nameless cell that the statement forces to be something. The other cells keep their names. */
export function withFacesInferred(stated: Statement, nameless: ReadonlySet<string>): Statement {
  if (nameless.size === 0) return stated;
  let statement = stated;
  for (let found = nextEquation(statement, nameless); found; found = nextEquation(statement, nameless)) {
    const [head, value] = found;
    statement = rebuilt(statement, (old) => (old === head ? value : undefined));
  }
  return statement;
}
