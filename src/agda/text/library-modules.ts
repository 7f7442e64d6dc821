import type { Library } from '../../syntax/cube/hole-notes.js';
import { ISO_FIELDS, PAIR_FIELDS } from './library-properties.js';
import { EMPTY_SCOPE } from './scope.js';
import { UNUSED, type Binding, type Doubt, type Namespace, type AgdaScope } from './values.js';

/** A name that a module exports, and the name by which the evaluator knows it. */
type Exports = readonly (readonly [string, string])[];

const names = (text: string): Exports => text.split(' ').map((name) => [name, name]);

const INTERVAL = names('I i0 i1 primPOr');
const CORE = [
  ...INTERVAL,
  ...names('~_ _∧_ _∨_ 1=1 hcomp hfill PathP Path _≡_ Sub _[_↦_] inS outS Level Type fst snd'),
];
const PATHS = [...CORE, ...names('refl sym _∙_ _∙∙_∙∙_ Square')];
const PRELUDE = [
  ...PATHS,
  ...names('symP cong congS cong₂ compPath-filler doubleCompPath-filler doubleComp-faces Cube'),
  ...names('isContr isProp isSet isGroupoid is2Groupoid'),
];
const ONE_LAB = [...PATHS, ...names('∂ ap ap₂ symP')];
const ONE_LAB_PRELUDE = [...ONE_LAB, ...names('is-prop is-set is-groupoid')];
const ISO_MODULE = 'module Iso';
const ISOMORPHISM: Exports = [...names(`section retract Iso ${ISO_FIELDS.join(' ')}`), [ISO_MODULE, ISO_MODULE]];
const EVERYTHING = [...PRELUDE, ...ISOMORPHISM, ...names('_⁻¹ flipSquare isOfHLevel')];

const EXPORTS = new Map<string, Exports>(
  Object.entries({
    'Agda.Primitive': names('Level Set'),
    'Agda.Primitive.Cubical': [
      ...INTERVAL,
      ...Object.entries({ primINeg: '~_', primIMin: '_∧_', primIMax: '_∨_', primHComp: 'hcomp', itIsOne: '1=1' }),
    ],
    'Agda.Builtin.Cubical.Path': names('PathP _≡_'),
    'Agda.Builtin.Cubical.Sub': Object.entries({ Sub: 'Sub', inc: 'inS', primSubOut: 'outS' }),
    'Cubical.Core.Primitives': CORE,
    'Cubical.Core.Everything': CORE,
    'Cubical.Data.Sigma': CORE,
    'Cubical.Data.Sigma.Base': CORE,
    'Cubical.Foundations.Prelude': PRELUDE,
    'Cubical.Foundations.GroupoidLaws': names('_⁻¹'),
    'Cubical.Foundations.Path': names('flipSquare'),
    'Cubical.Foundations.HLevels': names('isOfHLevel'),
    'Cubical.Foundations.Isomorphism': ISOMORPHISM,
    'Cubical.Foundations.Everything': EVERYTHING,
    '1Lab.Type': names('Type Level'),
    '1Lab.Path': ONE_LAB,
    '1Lab.Prelude': ONE_LAB_PRELUDE,
    'Cat.Prelude': ONE_LAB_PRELUDE,
  }),
);

/** The names, besides path notation, that an answer may need. */
export const VOCABULARY = ['hcomp', 'hfill', 'inS', 'I', 'i0', 'i1', '~_', '_∧_', '_∨_', 'primPOr'];
export const PATH_NOTATION = ['refl', 'sym', '_∙_', '_∙∙_∙∙_'];

const ANSWER_WORDS = new Set([...VOCABULARY, ...PATH_NOTATION, ...PAIR_FIELDS, ...ISO_FIELDS, 'outS', '∂']);

/** The modules of agda/cubical, from v0.4 to v0.9, that give some of those names another meaning. */
const REDEFINING =
  /^Cubical\.(Data\.Equality|Foundations\.Id|Experiments|Papers|Algebra\.(BooleanRing|LindenbaumTarski))\b|BooleanAlgebraStr$/;

export const isLibraryModule = (name: string): boolean => /^(Agda|Cubical|1Lab)\./.test(name) || EXPORTS.has(name);

/** What a module that Kanvas cannot see may export. One of the libraries' leaves the words of an answer alone. */
export function doubtAbout(module: string, isOfLibrary: boolean): Doubt {
  if (module === 'Agda.Builtin.Equality') return (name) => name === 'refl' || name === '_≡_';
  return isOfLibrary && !REDEFINING.test(module) ? (name) => !ANSWER_WORDS.has(name) : () => true;
}

const UNQUALIFIED_ISO_FIELDS: Exports = ISO_FIELDS.map((field) => [field.replace('Iso.', ''), field]);

const namespaceOf = (exports: Exports, doubts: readonly Doubt[]): Namespace => ({
  members: exports.map(([name, library]) => {
    const namespace = library === ISO_MODULE ? namespaceOf(UNQUALIFIED_ISO_FIELDS, []) : undefined;
    return { name, binding: { library, namespace, value: () => UNUSED }, since: -1 };
  }),
  doubts,
});

export const imported = (module: string): Namespace =>
  namespaceOf(EXPORTS.get(module) ?? [], [doubtAbout(module, isLibraryModule(module))]);

/** What a file has before it imports anything. */
export const BARE_SCOPE = EMPTY_SCOPE.opening(namespaceOf(names('Set'), []), -1);

/** A few lines of a file, or a goal display, are taken to have the library's basic path operations. */
export const ASSUMED_SCOPE = BARE_SCOPE.opening(namespaceOf([...EVERYTHING, ...ONE_LAB_PRELUDE], []), -1);

/** What a name means. The name of a sort brings its numbered forms, such as `Type₁`, with it. */
export function meaningOf(name: string, scope: AgdaScope): Binding | undefined {
  const own = scope.find(name);
  // A qualified field is the library's only while its module is.
  if (own?.library && ISO_FIELDS.includes(name) && !scope.find(ISO_MODULE)?.library) return undefined;
  const stem = own ? undefined : scope.find(name.replace(/[\d₀-₉]+$/, ''));
  return stem?.library === 'Type' || stem?.library === 'Set' ? stem : own;
}

/** Why the name is not the library's here, if the library has one like it. */
export const whyNotLibrary = (name: string, scope: AgdaScope): string | undefined =>
  ASSUMED_SCOPE.find(name) && !scope.find(name)?.library
    ? `No import that Kanvas knows gives ${name} its cubical meaning here.`
    : undefined;

export function libraryOf(modules: readonly string[]): Library | undefined {
  if (modules.some((name) => /^(1Lab|Cat)\./.test(name))) return '1lab';
  return modules.some((name) => name.startsWith('Cubical.')) ? 'cubical' : undefined;
}
