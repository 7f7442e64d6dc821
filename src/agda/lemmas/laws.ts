import type { Cell } from '../../kernel/terms/term.js';
import type { Library } from '../../syntax/cube/hole-notes.js';
import { at } from '../../util/collections.js';
import type { Path, PathAlgebra } from './paths.js';

/** What a library calls a law, and whether it states it from right to left. */
interface Spelling {
  readonly name: string;
  readonly isTurned?: boolean;
}

/** A lemma of the libraries whose arguments are paths and whose result is a square. */
export interface Law extends Readonly<Record<Library, Spelling>> {
  /** Whether agda/cubical has it in its prelude, and not in `GroupoidLaws`. */
  readonly isInPrelude?: boolean;
  /** Its arguments, of which `f` is a function, and its faces i = 0 and i = 1, in Agda. */
  readonly statement: readonly [string, string, string];
  /** Its faces i = 0 and i = 1, and then j = 0 and j = 1 unless it is an equation. */
  faces(algebra: PathAlgebra, paths: readonly Path[], family?: Cell): Path[];
}

/** A law at its arguments. */
export interface LawUse {
  readonly law: Law;
  readonly paths: readonly Path[];
  readonly family?: Cell;
}

type Faces = (algebra: PathAlgebra, p: Path, q: Path, r: Path) => Path[];

/** A law with fewer than three paths ignores the others. */
const ofPaths =
  (faces: Faces): Law['faces'] =>
  (algebra, paths) =>
    faces(algebra, at(paths, 0), paths[1] ?? at(paths, 0), paths[2] ?? at(paths, 0));

export const LAWS = {
  associativity: {
    cubical: { name: 'assoc' },
    '1lab': { name: '∙-assoc' },
    statement: ['p q r', 'p ∙ (q ∙ r)', '(p ∙ q) ∙ r'],
    faces: ofPaths((a, p, q, r) => [a.compose(p, a.compose(q, r)), a.compose(a.compose(p, q), r)]),
  },
  rightUnit: {
    cubical: { name: 'rUnit', isTurned: true },
    '1lab': { name: '∙-idr' },
    statement: ['p', 'p ∙ refl', 'p'],
    faces: ofPaths((a, p) => [a.compose(p, a.reflAt(p, 1)), p]),
  },
  leftUnit: {
    cubical: { name: 'lUnit', isTurned: true },
    '1lab': { name: '∙-idl' },
    statement: ['p', 'refl ∙ p', 'p'],
    faces: ofPaths((a, p) => [a.compose(a.reflAt(p, 0), p), p]),
  },
  rightInverse: {
    cubical: { name: 'rCancel' },
    '1lab': { name: '∙-invr' },
    statement: ['p', 'p ∙ sym p', 'refl'],
    faces: ofPaths((a, p) => [a.compose(p, a.sym(p)), a.reflAt(p, 0)]),
  },
  leftInverse: {
    cubical: { name: 'lCancel' },
    '1lab': { name: '∙-invl' },
    statement: ['p', 'sym p ∙ p', 'refl'],
    faces: ofPaths((a, p) => [a.compose(a.sym(p), p), a.reflAt(p, 1)]),
  },
  inverseOfComposite: {
    cubical: { name: 'symDistr' },
    '1lab': { name: 'sym-∙' },
    statement: ['p q', 'sym (p ∙ q)', 'sym q ∙ sym p'],
    faces: ofPaths((a, p, q) => [a.sym(a.compose(p, q)), a.compose(a.sym(q), a.sym(p))]),
  },
  imageOfComposite: {
    cubical: { name: 'cong-∙' },
    '1lab': { name: 'ap-∙' },
    statement: ['f p q', 'λ i → f ((p ∙ q) i)', '(λ i → f (p i)) ∙ (λ i → f (q i))'],
    faces: (a, paths, family) =>
      family ? [a.cong(family, a.compose(...paths)), a.compose(...paths.map((path) => a.cong(family, path)))] : [],
  },
  doubleComposite: {
    cubical: { name: 'doubleCompPath≡compPath' },
    '1lab': { name: 'double-composite' },
    isInPrelude: true,
    statement: ['p q r', 'p ∙∙ q ∙∙ r', 'p ∙ (q ∙ r)'],
    faces: ofPaths((a, p, q, r) => [a.compose(p, q, r), a.compose(p, a.compose(q, r))]),
  },
  filler: {
    cubical: { name: 'compPath-filler' },
    '1lab': { name: '∙-filler' },
    isInPrelude: true,
    statement: ['p q', 'p', 'p ∙ q'],
    faces: ofPaths((a, p, q) => [p, a.compose(p, q), a.reflAt(p, 0), q]),
  },
  otherFiller: {
    cubical: { name: "compPath-filler'" },
    '1lab': { name: "∙-filler'" },
    isInPrelude: true,
    statement: ['p q', 'q', 'p ∙ q'],
    faces: ofPaths((a, p, q) => [q, a.compose(p, q), a.sym(p), a.reflAt(q, 1)]),
  },
  doubleFiller: {
    cubical: { name: 'doubleCompPath-filler' },
    '1lab': { name: '∙∙-filler' },
    isInPrelude: true,
    statement: ['p q r', 'q', 'p ∙∙ q ∙∙ r'],
    faces: ofPaths((a, p, q, r) => [q, a.compose(p, q, r), a.sym(p), r]),
  },
} as const satisfies Record<string, Law>;

/** The library's name for applying a function to a path. */
export const congIn = (library: Library): string => (library === '1lab' ? 'ap' : 'cong');

export const PATH_NOTATION = ['refl', 'sym', '_∙_', '_∙∙_∙∙_'];

/** Stands for the notation of equational reasoning among the names in scope. */
export const CHAIN = '_∎';

/** The names of the library that an answer may use. */
export interface LemmaScope {
  readonly library: Library;
  has(name: string): boolean;
}

export const isInScope = (law: Law, scope: LemmaScope): boolean => scope.has(law[scope.library].name);
