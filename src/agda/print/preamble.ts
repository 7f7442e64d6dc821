import { group, indent, line, render } from '../../syntax/layout.js';
import { LAWS, type Law } from '../lemmas/laws.js';

export const AGDA_FORMATS = ['agda', 'agda-standalone', '1lab'] as const;

export type AgdaFormat = (typeof AGDA_FORMATS)[number];

// With no name of its own, the module loads under any file name.
const MODULE = 'module _ where';

// agda/cubical v0.9 has --guardedness, and Agda requires that of every module that imports it.
const header = (format: AgdaFormat): string =>
  `{-# OPTIONS --cubical --safe${format === 'agda' ? ' --guardedness' : ''} #-}\n${MODULE}`;

const ALWAYS_IMPORTED = ['Level', 'Type', 'I', 'i0', 'i1', '~_', '_∧_', '_∨_'];

const PRIMITIVES = `open import Agda.Primitive using (Level) renaming (Set to Type)
open import Agda.Primitive.Cubical using (I; i0; i1; primPOr)
  renaming (primINeg to ~_; primIMin to _∧_; primIMax to _∨_; primHComp to hcomp)
open import Agda.Builtin.Cubical.Path using (PathP; _≡_)`;

/** Agda needs this to transport along a composite of lines of types. */
const BOXES_OF_TYPES = 'import Agda.Builtin.Cubical.HCompU';

/** The library's names, with the library's meanings. `hfill` is missing because its type differs between Agdas. */
const STAND_INS: Readonly<Record<string, string>> = {
  comp: 'open import Agda.Primitive.Cubical using () renaming (primComp to comp)',
  transp: 'open import Agda.Primitive.Cubical using () renaming (primTransp to transp)',
  Path: `Path : ∀ {ℓ} (A : Type ℓ) → A → A → Type ℓ
Path A x y = PathP (λ _ → A) x y`,
  Square: `Square : ∀ {ℓ} {A : Type ℓ} {w x y z : A} → w ≡ x → y ≡ z → w ≡ y → x ≡ z → Type ℓ
Square p q r s = PathP (λ i → r i ≡ s i) p q`,
  refl: `refl : ∀ {ℓ} {A : Type ℓ} {x : A} → x ≡ x
refl {x = x} _ = x`,
  sym: `sym : ∀ {ℓ} {A : Type ℓ} {x y : A} → x ≡ y → y ≡ x
sym p i = p (~ i)`,
  cong: `cong : ∀ {ℓ} {A B : Type ℓ} (f : A → B) {x y : A} → x ≡ y → f x ≡ f y
cong f p i = f (p i)`,
  isProp: `isProp : ∀ {ℓ} → Type ℓ → Type ℓ
isProp A = (x y : A) → x ≡ y`,
  isSet: `isSet : ∀ {ℓ} → Type ℓ → Type ℓ
isSet A = (x y : A) (p q : x ≡ y) → p ≡ q`,
  isGroupoid: `isGroupoid : ∀ {ℓ} → Type ℓ → Type ℓ
isGroupoid A = (x y : A) (p q : x ≡ y) (α β : p ≡ q) → α ≡ β`,
  '_∙_': `infixr 30 _∙_
_∙_ : ∀ {ℓ} {A : Type ℓ} {x y z : A} → x ≡ y → y ≡ z → x ≡ z
(p ∙ q) i = hcomp (λ k → λ { (i = i0) → p i0 ; (i = i1) → q k }) (p i)`,
  '_∙∙_∙∙_': `_∙∙_∙∙_ : ∀ {ℓ} {A : Type ℓ} {w x y z : A} → w ≡ x → x ≡ y → y ≡ z → w ≡ z
(p ∙∙ q ∙∙ r) i = hcomp (λ k → λ { (i = i0) → p (~ k) ; (i = i1) → r k }) (q i)`,
};

const INVERSE = `inv : ∀ {ℓ} {A : Type ℓ} {x y : A} → x ≡ y → y ≡ x
inv p i = hcomp (λ k → λ { (i = i0) → p k ; (i = i1) → p i0 }) (p i0)`;

const ONE_LAB_INVERSE = `inv : ∀ {ℓ} {A : Type ℓ} {x y : A} → x ≡ y → y ≡ x
inv p i = hcomp (~ i ∨ i) λ where
  k (i = i0) → p k
  k (i = i1) → p i0
  k (k = i0) → p i0`;

function importOf(module: string, names: readonly string[], width: number): string {
  const list = names.map((name, index) => (index ? [';', group(line, name)] : name));
  return render(group(`open import ${module}`, indent(line, 'using (', list, ')')), width);
}

/** Importing only what is used leaves every other name of the library free for the user's cells. */
function libraryImport(library: string, used: ReadonlySet<string>, width: number): string {
  const needed = used.has('inv') ? [...used, '_≡_', 'hcomp'] : [...used];
  const names = [...new Set([...ALWAYS_IMPORTED, ...needed.filter((name) => name !== 'inv').sort()])];
  return importOf(library, names, width);
}

function cubicalImports(used: ReadonlySet<string>, width: number): string {
  const laws = Object.values<Law>(LAWS).flatMap(({ cubical: { name }, isInPrelude }) =>
    used.has(name) && !isInPrelude ? name : [],
  );
  const others = new Set([...used].filter((name) => !laws.includes(name)));
  const prelude = libraryImport('Cubical.Foundations.Prelude', others, width);
  return laws.length ? `${prelude}\n${importOf('Cubical.Foundations.GroupoidLaws', laws.sort(), width)}` : prelude;
}

/** The paragraphs that open a module. */
export function preamble(format: AgdaFormat, used: ReadonlySet<string>, width: number, typesVary = false): string[] {
  // The 1Lab sets its options in its library file, and a `--safe` module could not import it.
  if (format === '1lab')
    return [MODULE, libraryImport('1Lab.Prelude', used, width), ...(used.has('inv') ? [ONE_LAB_INVERSE] : [])];
  const standIns = Object.entries(STAND_INS).flatMap(([name, text]) => (used.has(name) ? text : []));
  const names =
    format === 'agda'
      ? [cubicalImports(used, width)]
      : [PRIMITIVES + (typesVary ? `\n${BOXES_OF_TYPES}` : ''), ...standIns];
  return [header(format), ...names, ...(used.has('inv') ? [INVERSE] : [])];
}
