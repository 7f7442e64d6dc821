import fc from 'fast-check';
import { both, fixing, satisfiable } from '../src/kernel/interval/clause.js';
import { range } from '../src/util/collections.js';
import { constant, join, literal, meet } from '../src/kernel/interval/dim.js';
import { facets } from '../src/kernel/terms/face.js';
import { fill } from '../src/kernel/terms/filler.js';
import { applyFamily, parametersOf } from '../src/kernel/terms/instance.js';
import { simplify } from '../src/kernel/terms/reduce.js';
import { apply, restrict, substitute } from '../src/kernel/terms/term.js';
import { allows } from '../src/kernel/interval/theory.js';

export const SEED = 20260;

const end = fc.constantFrom(0, 1);

export function randomDim(arity, theory = 'demorgan') {
  if (arity === 0) return end.map(constant);
  const variable = fc.nat(arity - 1);
  const plain = variable.map((v) => literal(v));
  const atom =
    theory === 'demorgan'
      ? fc.oneof(
          plain,
          plain,
          variable.map((v) => literal(v, 0)),
        )
      : plain;
  const connect = (a, b) => fc.tuple(a, b, fc.constantFrom(meet, join)).map(([r, s, operation]) => operation(r, s));
  return fc
    .oneof(atom, atom, atom, connect(atom, atom), connect(atom, connect(atom, atom)), end.map(constant))
    .filter((dim) => allows(theory, dim));
}

const randomArgs = (count, arity, theory) => fc.tuple(...range(count).map(() => randomDim(arity, theory)));

export const randomContortion = (cells, arity, theory?) =>
  fc.constantFrom(...cells).chain((cell) => randomArgs(cell.arity, arity, theory).map((args) => apply(cell, args)));

export function randomFaces(arity) {
  const all = facets(arity);
  const corners = all.flatMap((a, n) => all.slice(0, n).map((b) => both(a, b))).filter(satisfiable);
  return fc
    .tuple(fc.subarray(all), fc.subarray(corners, { maxLength: Math.min(1, corners.length) }))
    .map((x) => x.flat());
}

export const boundaryOf = (term, wheres) => wheres.map((where) => ({ where, term: simplify(restrict(term, where)) }));

/** Well formed by construction: each box is cut from a cube with one more dimension, and may then be contorted. */
export function randomTerm(cells, arity, depth, theory?) {
  if (depth === 0) return randomContortion(cells, arity, theory).map(simplify);
  const parts = [randomTerm(cells, arity + 1, depth - 1, theory), randomFaces(arity), end];
  const to = fc.option(randomDim(arity, theory), { freq: 2 });
  const twist = fc.option(randomArgs(arity, arity, theory), { freq: 2 });
  return fc.tuple(...parts, to, twist).map(([inside, wheres, from, target, contortion]) => {
    const base = simplify(restrict(inside, fixing(arity, from)));
    const box = fill({ from, bound: arity, sides: boundaryOf(inside, wheres), base }, target ?? constant(1 - from));
    return simplify(contortion ? substitute(box, contortion) : box);
  });
}

/** A family at random terms, which may be fillers. It all has to be in one type. */
export const randomApplication = (families, cells, arity) =>
  fc.constantFrom(...families).chain((family) => {
    const values = parametersOf(family).map(() => fc.oneof(randomTerm(cells, arity, 0), randomTerm(cells, arity, 1)));
    return fc
      .tuple(fc.tuple(...values), randomArgs(family.arity, arity, undefined))
      .map(([chosen, dims]) => simplify(applyFamily({ family, values: chosen, dims })));
  });
