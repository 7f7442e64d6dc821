import type { HoleNotes, Library } from '../../syntax/cube/hole-notes.js';
import { showPhrase } from './phrase.js';
import { PRIM, PRIMITIVES } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';

// The names that answers are written with may be out of scope, or may be something else. So Agda is asked whether each
// has the meaning that Kanvas gives it, on a cube `f` of three dimensions.

const MAX_CONTEXT_FOR_SYSTEMS = 60;

const [I0, I1] = [`${PRIM}.i0`, `${PRIM}.i1`];

const not = (dim: string) => `(${PRIM}.primINeg ${dim})`;

const box = (sides: readonly string[], base: string) =>
  `${PRIM}.primHComp (λ ⌟k → λ { ${sides.join(' ; ')} }) (${base})`;

const LEFT = `(λ ⌟l → ⌟f ${I0} ${I0} ⌟l)`;
const MIDDLE = `(λ ⌟l → ⌟f ${I0} ⌟l ${I1})`;
const RIGHT = `(λ ⌟l → ⌟f ⌟l ${I1} ${I1})`;

const composite = (start: string) =>
  box([`(⌟i = ${I0}) → ⌟f ${I0} ${I0} ${start}`, `(⌟i = ${I1}) → ⌟f ⌟k ${I1} ${I1}`], `⌟f ${I0} ⌟i ${I1}`);

/** A use of a name, and what that has to be equal to. */
export type Meaning = readonly [string, string];

const MEANINGS: Readonly<Record<string, Meaning>> = {
  refl: [`refl {x = ⌟f ⌟i ⌟i ⌟i} ⌟j`, `⌟f ⌟i ⌟i ⌟i`],
  sym: [`sym ${LEFT} ⌟i`, `⌟f ${I0} ${I0} ${not('⌟i')}`],
  '_∙_': [`(${MIDDLE} ∙ ${RIGHT}) ⌟i`, composite(I1)],
  '_∙∙_∙∙_': [`(${LEFT} ∙∙ ${MIDDLE} ∙∙ ${RIGHT}) ⌟i`, composite(not('⌟k'))],
  hfill: [
    `hfill (λ ⌟k → λ { (⌟i = ${I1}) → ⌟f ⌟k ⌟k ⌟k }) (inS (⌟f ${I0} ${I0} ${I0})) ⌟j`,
    box(
      [`(⌟i = ${I1}) → (λ ⌟l → ⌟f ⌟l ⌟l ⌟l) (${PRIM}.primIMin ⌟j ⌟k)`, `(⌟j = ${I0}) → ⌟f ${I0} ${I0} ${I0}`],
      `⌟f ${I0} ${I0} ${I0}`,
    ),
  ],
};

const ALONG_REFL = Object.fromEntries(
  ['transportRefl', 'transport-refl'].map((name): [string, Meaning] => [
    name,
    [`${name} (⌟f ⌟i ⌟i ⌟i) ⌟j`, `${PRIM}.primTransp (λ _ → ⌟A) ⌟j (⌟f ⌟i ⌟i ⌟i)`],
  ]),
);

/** Whether the names are in scope, and each use is equal to its meaning. `samples` binds what they mention, over `⌟A`. */
export function meanAsStated(probe: Probe, names: readonly string[], samples: string, meanings: readonly Meaning[]) {
  // Agda defines each system over the whole context. In a long one the names are trusted until the answer is checked.
  if (probe.context.length > MAX_CONTEXT_FOR_SYSTEMS)
    return probe.accepts(`${names.map((name) => `let ⌟c = ${name} in `).join('')}${PRIM}.lzero`);
  // Each binder costs Agda a pass over the whole scope, so all the comparisons share theirs.
  const comparing = `(⌟R : ⌟A → ⌟A → ${PRIM}.Set) (⌟r : {⌟a : ⌟A} → ⌟R ⌟a ⌟a) (⌟c : (⌟a ⌟b : ⌟A) → ⌟R ⌟a ⌟b → ⌟A → ⌟A)`;
  const checks = meanings.reduce((rest, [use, meaning]) => `⌟c (${use}) (${meaning}) ⌟r (${rest})`, '⌟o');
  return probe.accepts(`λ (⌟A : ${PRIM}.Set) (⌟o : ⌟A) (⌟i ⌟j : ${PRIM}.I) ${samples} ${comparing} → ${checks}`);
}

function haveTheirMeanings(probe: Probe, names: readonly string[]): Promise<boolean> {
  const meanings = names.map((name) => MEANINGS[name] ?? ALONG_REFL[name]).filter((meaning) => !!meaning);
  return meanAsStated(probe, names, `(⌟f : ${PRIM}.I → ${PRIM}.I → ${PRIM}.I → ⌟A)`, meanings);
}

/** A primitive that is hidden or not opened may still be reached through a module that the file imports. */
async function qualified(probe: Probe, name: string, printed: string, modules: readonly string[]) {
  if (!printed.startsWith(`${PRIM}.`)) return printed;
  for (const module of modules.toSorted((a, b) => a.length - b.length)) {
    const value = await unlessRefused(probe.normalForm({ term: [`${module}.${name}`] }));
    if (value && showPhrase(value) === printed) return `${module}.${name}`;
  }
  return undefined;
}

/** What the names of the library mean in a hole, where that is not the usual. */
export async function vocabularyOf(
  probe: Probe,
  library: Library,
  modules: readonly string[],
): Promise<Pick<HoleNotes, 'vocabulary' | 'redefined'>> {
  // The 1Lab has an hcomp and an hfill of its own, and answers for it are written with those.
  const isOwn = (name: string) => library === '1lab' && (name === 'hcomp' || name === 'hfill');
  const asked = Object.keys(MEANINGS).filter((name) => !isOwn(name));
  const unusable = [];
  if (!(await haveTheirMeanings(probe, asked)))
    for (const name of asked) if (!(await haveTheirMeanings(probe, [name]))) unusable.push(name);
  const vocabulary = new Map<string, string | undefined>(unusable.includes('hfill') ? [['hfill', undefined]] : []);
  for (const name of Object.keys(PRIMITIVES) as (keyof typeof PRIMITIVES)[]) {
    if (isOwn(name)) continue;
    const printed = await qualified(probe, name, probe.names[name], modules);
    if (printed !== name) vocabulary.set(name, printed);
  }
  return { vocabulary, redefined: unusable.filter((name) => name !== 'hfill') };
}

/** The same with `comp` and `transp`, which only an answer over types that vary can need. */
export async function withTransport(
  probe: Probe,
  { vocabulary: known, library }: Pick<HoleNotes, 'vocabulary' | 'library'>,
  modules: readonly string[],
): Promise<HoleNotes['vocabulary']> {
  const vocabulary = new Map(known);
  for (const [name, own] of Object.entries(
    library === '1lab' ? { transp: 'primTransp' } : { transp: 'primTransp', comp: 'primComp' },
  )) {
    const printed = await qualified(
      probe,
      name,
      showPhrase(await probe.normalForm({ term: [`${PRIM}.${own}`] })),
      modules,
    );
    if (printed !== name) vocabulary.set(name, printed);
  }
  const alongRefl = library === '1lab' ? 'transport-refl' : 'transportRefl';
  const isKnown = await haveTheirMeanings(probe, [alongRefl]);
  if (!isKnown || library === '1lab') vocabulary.set('transportRefl', isKnown ? alongRefl : undefined);
  return vocabulary;
}
