import { equations, satisfiable } from '../../kernel/interval/clause.js';
import { freshName } from '../../syntax/names.js';
import { asComposition, asTransportPhrase, type Composition } from './outline.js';
import { applied, asWord, baseName, namesIn, replaced, type Phrase, type Word } from './phrase.js';
import { placesIn } from './places.js';
import { dimensionName, endpointsOn, OWN_BINDERS, PRIM, readInterval, variablesIn } from './primitives.js';
import type { PrimitiveNames } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { spell } from './spelling.js';
import { withSystemsRepaired } from './systems.js';

const infix = (name: string, left: Phrase, right: Phrase): Word =>
  asWord(
    name === baseName(name)
      ? [asWord(left), name.replaceAll('_', ''), asWord(right)]
      : [name, asWord(left), asWord(right)],
  );

const reversed = ({ '~_': name }: PrimitiveNames, dim: Word): Phrase => [name === '~_' ? '~' : name, dim];

/** The transport of `point` as far as `place` along a line of types, which is given as a function. */
export function transportedTo(names: PrimitiveNames, transp: string, line: Phrase, point: Word, place: Word): Phrase {
  const along = freshName(OWN_BINDERS, namesIn(line));
  const part = ['λ', along, '→', ...applied(line, [infix(names['_∧_'], [place], [along])])];
  return [transp, asWord(part), asWord(reversed(names, place)), point];
}

function transportFiller(names: PrimitiveNames, term: Phrase, place: string): Phrase[] {
  const { transp, line = [], extent, point, args = [] } = asTransportPhrase(term) ?? {};
  return transp && point && extent === names.i0 ? [[...transportedTo(names, transp, line, point, place), ...args]] : [];
}

/** With the library's `hfill`, and then with nothing but `hcomp`. */
async function boxFiller(probe: Probe, { type, extent, sides, base }: Composition, place: string): Promise<Phrase[]> {
  const { names } = probe;
  const along = freshName(OWN_BINDERS, namesIn([...sides, ...base]));
  const tidied = async (term: Phrase, own: Phrase) => {
    const value = await unlessRefused(probe.headNormalForm({ term, type: own }));
    return value && ((await spell(probe, [value], own)) ?? value);
  };
  const clauses: { faces: Phrase; side: Phrase }[] = [];
  for (const where of readInterval(names, extent)?.clauses.filter(satisfiable) ?? []) {
    const ends = endpointsOn(names, where);
    const system = withSystemsRepaired(names, replaced(sides, ends));
    const side = await tidied(replaced(applied(system, [place, `${PRIM}.itIsOne`]), ends), replaced(type, ends));
    if (!side) return [];
    const faces = equations(where).map(([each, end]) => asWord([dimensionName(each), '=', end ? names.i1 : names.i0]));
    clauses.push({ faces, side });
  }
  const bottom = asWord((await tidied(base, type)) ?? base);
  const system = (value: Word, ...more: Phrase[]): Word => {
    const rows = clauses.map(({ faces, side }) => [...faces, '→', ...replaced(side, new Map([[place, value]]))]);
    const inside = [...rows, ...more].flatMap((row, index) => (index ? [';', ...row] : row));
    return asWord(['λ', along, '→', 'λ', inside.length ? { open: '{', inside } : { open: '(', inside }]);
  };
  // On a face the system no longer shows its extent.
  const stated = (value: Phrase): Word => ({ open: '{', inside: ['φ', '=', ...value] });
  return [
    ['hfill', stated(extent), system(along), asWord(['inS', bottom]), place],
    [
      names.hcomp,
      stated([infix(names['_∨_'], extent, reversed(names, place))]),
      system(infix(names['_∧_'], [place], [along]), [asWord([place, '=', names.i0]), '→', bottom]),
      bottom,
    ],
  ];
}

/**
 * A function of a composite is joined to the function of its parts by the function of the composite's filler, and a
 * transport has a filler too. Gives each such cube of a term in normal form, as the ways to write it.
 */
export async function* innerFillers(probe: Probe, normal: Phrase): AsyncGenerator<Phrase[], void, void> {
  const place = dimensionName(Math.max(-1, ...variablesIn(normal)) + 1);
  const isComposite = (part: Phrase) => !!asComposition(probe.names, part);
  for (const { part, put } of placesIn(normal, (each) => !isComposite(each))) {
    const box = part === normal ? undefined : asComposition(probe.names, part);
    const ways = box ? await boxFiller(probe, box, place) : transportFiller(probe.names, part, place);
    if (ways.length) yield ways.map(put);
  }
}
