// Writes .cube syntax as Agda word for word, asking the kernel nothing, so that Agda's verdict is an independent one.

function dim(syntax) {
  if (syntax.kind === 'end') return `i${syntax.end}`;
  if (syntax.kind === 'variable') return syntax.name;
  if (syntax.kind === 'reverse') return `(~ ${dim(syntax.inner)})`;
  return `(${syntax.parts.map(dim).join(syntax.kind === 'meet' ? ' ∧ ' : ' ∨ ')})`;
}

const extent = (faces) => {
  const clause = (face) => face.conditions.map((each) => `(${each.end ? '' : '~ '}${dim(each.dim)})`).join(' ∧ ');
  return `(${['i0', ...faces.map((face) => `(${clause(face)})`)].join(' ∨ ')})`;
};

/** A face with a compound condition must be one that never holds. */
function system(faces) {
  const isPattern = (face) => face.conditions.every((each) => each.dim.kind === 'variable');
  const [met, unmet] = [faces.filter(isPattern), faces.filter((face) => !isPattern(face))];
  const pattern = (face) => face.conditions.map((each) => `(${each.dim.name} = i${each.end})`).join(' ');
  const clauses = met.length
    ? `(λ { ${met.map((face) => `${pattern(face)} → ${term(face.term)}`).join(' ; ')} })`
    : 'isOneEmpty';
  if (unmet.length === 0) return clauses;
  return `primPOr ${extent(met)} ${extent(unmet)} {A = λ _ → A} ${clauses} (λ _ → x)`;
}

/** The cells and families that take dimensions. In `H(p)(i, j)` they take theirs from the end of the whole. */
const ARITIES = { p: 1, q: 1, s: 2, H: 1, L: 1, P: 1, Q: 1, S: 2 };

function term(syntax, waiting = []) {
  const applied = (name, operands = []) => {
    const dims = syntax.args?.length ? syntax.args.map(dim) : waiting;
    return `(${[name, ...operands.map((each) => term(each, dims)), ...dims.splice(0, ARITIES[name] ?? 0)].join(' ')})`;
  };
  if (syntax.kind === 'apply') return applied(syntax.name.text);
  if (syntax.kind === 'instance') return applied(syntax.family.text, syntax.operands);
  if (syntax.kind === 'level') {
    const [start, end] = syntax.boundary.faces.map((face) => term(face.term));
    return `(prop ${start} ${end} ${dim(syntax.args[0])})`;
  }
  const line = syntax.line && `(λ ${syntax.bound.text} → ${term(syntax.line)})`;
  if (syntax.kind === 'transp') return `(transp ${line} ${dim(syntax.extent)} ${term(syntax.point)})`;
  const tube = `{φ = ${extent(syntax.sides.faces)}} (λ ${syntax.bound.text} → ${system(syntax.sides.faces)})`;
  return `(${line ? `over${syntax.start} ${line}` : `fill${syntax.start}`} ${tube} (inS ${term(syntax.base)}) ${dim(syntax.target)})`;
}

/** `cells` is the Agda telescope, which must have a point x. A proof has its faces just when it is a base for them. */
export function literalAgda(cells, goals) {
  const checks = goals.map(({ dims, boundary, proof, over }, n) => {
    const names = dims.map((name) => name.text).join(' ');
    const type = over ? term(over) : 'A';
    const value = `hcomp {A = ${type}} {φ = ${extent(boundary.faces)}} (λ _ → ${system(boundary.faces)}) ${term(proof)}`;
    return `  goal${n} : (${names} : I) → ${type}\n  goal${n} ${names} = ${value}`;
  });
  return `{-# OPTIONS --cubical #-}
module _ where
open import Cubical.Foundations.Prelude
module _ {ℓ : Level} {T : Type ℓ} {φ : I} (u : I → Partial φ T) where
  fill0 : Sub T φ (u i0) → I → T
  fill0 = hfill u
  fill1 : Sub T φ (u i1) → I → T
  fill1 a r = hfill (λ k → u (~ k)) a (~ r)
module _ (T : I → Type) {φ : I} (u : (k : I) → Partial φ (T k)) where
  over0 : Sub (T i0) φ (u i0) → (r : I) → T r
  over0 = fill T u
  over1 : Sub (T i1) φ (u i1) → (r : I) → T r
  over1 a r = fill (λ k → T (~ k)) (λ k → u (~ k)) a (~ r)
module _ {A : Type} ${cells} where
${checks.join('\n')}
`;
}
