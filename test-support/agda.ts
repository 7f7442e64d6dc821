import { execFile, spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ONE_LAB_PRELUDE } from './one-lab.js';
import { compositeFillers, CUBICAL_UNITS, groupoidLaws } from './path-laws.js';

const version = spawnSync('agda', ['--version'], { encoding: 'utf8' }).stdout?.match(/\d+(\.\d+)+/)?.[0];

export const hasAgda = version !== undefined;

/** The part of agda/cubical that our output imports, so that tests need no library. */
const PRELUDE = `{-# OPTIONS --cubical --safe #-}
module Cubical.Foundations.Prelude where
open import Agda.Primitive public using (Level) renaming (Set to Type)
open import Agda.Primitive.Cubical public
  renaming (primINeg to ~_; primIMin to _∧_; primIMax to _∨_; primHComp to hcomp; primComp to comp; primTransp to transp)
open import Agda.Builtin.Cubical.Path public
open import Agda.Builtin.Cubical.Sub public renaming (${/^2\.6\.[0-2]/.test(version) ? 'inc to inS; ' : ''}primSubOut to outS)
open import Agda.Builtin.Sigma public
import Agda.Builtin.Cubical.HCompU
private variable
  ℓ : Level
  A : Type ℓ
  w x y z : A
Path : (A : Type ℓ) → A → A → Type ℓ
Path A a b = PathP (λ _ → A) a b
Square : w ≡ x → y ≡ z → w ≡ y → x ≡ z → Type _
Square p q r s = PathP (λ i → r i ≡ s i) p q
refl : x ≡ x
refl {x = x} i = x
sym : x ≡ y → y ≡ x
sym p = λ i → p (~ i)
cong : {B : Type ℓ} (f : A → B) → x ≡ y → f x ≡ f y
cong f p i = f (p i)
cong₂ : {B C : Type ℓ} (f : A → B → C) {u v : B} → x ≡ y → u ≡ v → f x u ≡ f y v
cong₂ f p q i = f (p i) (q i)
isContr isProp isSet isGroupoid is2Groupoid : Type ℓ → Type ℓ
isContr A = Σ A (λ c → (a : A) → c ≡ a)
isProp A = (a b : A) → a ≡ b
isSet A = (a b : A) → isProp (a ≡ b)
isGroupoid A = (a b : A) → isSet (a ≡ b)
is2Groupoid A = (a b : A) → isGroupoid (a ≡ b)
_∙∙_∙∙_ : w ≡ x → x ≡ y → y ≡ z → w ≡ z
_∙∙_∙∙_ p q r i = hcomp (λ j → λ { (i = i0) → sym p j ; (i = i1) → r j }) (q i)
infixr 30 _∙_
_∙_ : x ≡ y → y ≡ z → x ≡ z
_∙_ = _∙∙_∙∙_ refl
hfill : {φ : I} (u : I → Partial φ A) → Sub A φ (u i0) → I → A
hfill {φ = φ} u a i = hcomp (λ j → λ { (i = i0) → outS a ; (φ = i1) → u (i ∧ j) itIsOne }) (outS a)
fill : (L : I → Type ℓ) {φ : I} (u : (i : I) → Partial φ (L i)) → Sub (L i0) φ (u i0) → (i : I) → L i
fill L {φ} u a i = comp (λ j → L (i ∧ j)) (λ j → λ { (i = i0) → outS a ; (φ = i1) → u (i ∧ j) itIsOne }) (outS a)
transport : {B : Type ℓ} → A ≡ B → A → B
transport e = transp (λ i → e i) i0
subst : {ℓ' : Level} (B : A → Type ℓ') → x ≡ y → B x → B y
subst B p = transport (λ i → B (p i))
${compositeFillers('hcomp')}`;

const GROUPOID_LAWS = `{-# OPTIONS --cubical --safe #-}
module Cubical.Foundations.GroupoidLaws where
open import Cubical.Foundations.Prelude
private variable
  ℓ : Level
  A : Type ℓ
  w x y z : A
${groupoidLaws('hcomp')}${CUBICAL_UNITS}`;

const H_LEVELS = `{-# OPTIONS --cubical --safe #-}
module Cubical.Foundations.HLevels where
open import Agda.Builtin.Nat
open import Cubical.Foundations.Prelude
isOfHLevel : {ℓ : Level} → Nat → Type ℓ → Type ℓ
isOfHLevel zero = isContr
isOfHLevel (suc zero) = isProp
isOfHLevel (suc (suc n)) T = (a b : T) → isOfHLevel (suc n) (a ≡ b)
`;

const ISOMORPHISM = `{-# OPTIONS --cubical --safe #-}
module Cubical.Foundations.Isomorphism where
open import Cubical.Foundations.Prelude
section retract : {S T : Type} → (S → T) → (T → S) → Type
section there back = ∀ t → there (back t) ≡ t
retract there back = ∀ s → back (there s) ≡ s
record Iso (S T : Type) : Type where
  field
    fun : S → T
    inv : T → S
    rightInv : section fun inv
    leftInv : retract fun inv
`;

const LIBRARIES = {
  'Cubical/Foundations/Prelude.agda': PRELUDE,
  'Cubical/Foundations/GroupoidLaws.agda': GROUPOID_LAWS,
  'Cubical/Foundations/HLevels.agda': H_LEVELS,
  'Cubical/Foundations/Isomorphism.agda': ISOMORPHISM,
  '1Lab/Prelude.agda': ONE_LAB_PRELUDE,
};

/** Writes files into a new folder, beside stand-ins for the libraries. The caller removes it. */
export async function writeProject(files) {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'agda-project-')));
  const all = { ...LIBRARIES, ...files };
  for (const [name, content] of Object.entries(all)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return folder;
}

export function runAgdaIn(folder, args, input = '') {
  const options = { cwd: folder, maxBuffer: 1 << 28, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  return new Promise((resolve) => {
    const agda = execFile('agda', args, options, (error, said) => resolve({ error, said }));
    agda.stdin.end(input);
  });
}

async function runAgda(source, args, input = '', others = {}) {
  const folder = await writeProject({ ...others, 'Proof.agda': source });
  try {
    // A module for the 1Lab leaves its options to the library.
    return await runAgdaIn(folder, [...(source.includes('import 1Lab.') ? ['--cubical'] : []), ...args], input);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** What Agda holds against the module, or the empty string if it accepts it. */
export async function agdaComplaint(source) {
  const { error, said } = await runAgda(source, ['--safe', 'Proof.agda']);
  return error ? said || error.message : '';
}

/** The same for several modules of one format, by name. One run of Agda is much quicker than one for each. */
export async function agdaComplaintAboutAll(modules) {
  const named = Object.entries(modules).map(([name, text]) => [`Of-${name.replaceAll(' ', '-')}`, text]);
  const [[, first]] = named;
  const header = first.includes('import 1Lab.') ? 'import 1Lab.Prelude' : '';
  const imports = named.map(([name]) => `import ${name}`).join('\n');
  const source = `${/^\{-# OPTIONS.*/.exec(first)?.[0] ?? ''}\nmodule Proof where\n${header}\n${imports}\n`;
  const files = Object.fromEntries(named.map(([name, text]) => [`${name}.agda`, text]));
  const { error, said } = await runAgda(source, ['--safe', 'Proof.agda'], '', files);
  return error ? said || error.message : '';
}

/** What Agda holds against each of many modules, some of which it refuses. One process loads them all in turn. */
export async function agdaComplaints(sources) {
  const files = Object.fromEntries(
    sources.map((source, n) => [`Proof${n}.agda`, source.replace(/^module Proof\b/m, `$&${n}`)]),
  );
  const input = Object.keys(files).map((name) => `IOTCM "${name}" None Direct (Cmd_load "${name}" [])\n`);
  const { said } = await runAgda('', ['--interaction-json'], input.join(''), files);
  const replies = said.split('JSON> ').slice(1, sources.length + 1);
  if (replies.length < sources.length) throw new Error(`Agda stopped early: ${said.slice(-500)}`);
  return replies.map((reply) => {
    const { info } = JSON.parse(reply.split('\n').findLast((line) => line.includes('"DisplayInfo"')));
    const faults = info.error ? [info.error] : [...info.errors, ...info.invisibleGoals];
    return faults.map((fault) => fault.message ?? JSON.stringify(fault)).join('\n');
  });
}

/** What an editor shows for each hole of the module. `form` is Simplified or Normalised. */
export async function goalDisplays(source, form = 'Simplified') {
  const holes = source.match(/(?<=\s)\?(?=\s|$)/g);
  const commands = [
    'Cmd_load "Proof.agda" []',
    ...holes.map((_, n) => `Cmd_goal_type_context ${form} ${n} noRange ""`),
  ];
  const input = commands.map((command) => `IOTCM "Proof.agda" None Direct (${command})\n`).join('');
  const { said } = await runAgda(source, ['--interaction'], input);
  return Array.from(said.matchAll(/"\*Goal type etc\.\*" (".*") nil/g), (found) => JSON.parse(found[1]));
}
