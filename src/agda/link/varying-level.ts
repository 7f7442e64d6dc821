import { facets } from '../../kernel/terms/face.js';
import { clauseKey } from '../../kernel/interval/clause.js';
import { range } from '../../util/collections.js';
import type { OpenedGoal } from './goal.js';
import { transportedTo } from './inner-fillers.js';
import type { Level } from './levels.js';
import { abstracted } from './matching.js';
import { asWord, replaced, type Phrase, type Word } from './phrase.js';
import { dimensionName, endpointsOn } from './primitives.js';
import { unlessRefused, type Probe } from './probe.js';
import { acceptedWriting, spell } from './spelling.js';

/** Each face as a point or a path, in the order of the dimensions. Nothing unless the goal has them all. */
async function facesAsArguments(probe: Probe, { arity, faces, type }: OpenedGoal): Promise<Word[] | undefined> {
  const args: Word[] = [];
  for (const [place, where] of facets(arity).entries()) {
    const own = replaced(type, endpointsOn(probe.names, where));
    const face = faces.find((each) => clauseKey(each.where) === clauseKey(where))?.term;
    const value = face && (await unlessRefused(probe.headNormalForm({ term: face, type: own })));
    const spelt = value && (await spell(probe, [value, face], own));
    if (!spelt) return undefined;
    args.push(asWord(abstracted(spelt, range(arity).toSpliced(place >> 1, 1))));
  }
  return args;
}

/** The ways to write the filler, the library's own lemmas first. */
function fillers({ names }: Probe, { arity, type }: OpenedGoal, found: Level, faces: readonly Word[]): Phrase[] {
  const dims = range(arity);
  const over = (term: Phrase) => asWord(abstracted(term, dims));
  const family = (label: string): Word => ({ open: '{', inside: [label, '=', ...abstracted(type, dims)] });
  const asProposition = found.centre
    ? ['isContr→isProp', asWord([asWord(found.centre), ',', asWord(found.proof)])]
    : found.proof;
  if (arity === 2) {
    const asSet = found.level === 2 ? found.proof : ['isProp→isSet', asWord(asProposition)];
    return [['isSet→SquareP', family('A'), over(asSet), ...faces, ...dims.map(dimensionName)]];
  }
  const [place, [start = '_', end = '_']] = [dimensionName(0), faces];
  const backwards = asWord(['~', place]);
  const lines = [type, replaced(type, new Map([[place, backwards]]))].map((each) => abstracted(each, dims));
  const ends = [
    transportedTo(names, 'transp', lines[0] ?? [], start, place),
    transportedTo(names, 'transp', lines[1] ?? [], end, backwards),
  ];
  return [
    ['isProp→PathP', family('B'), over(asProposition), start, end, place],
    [asWord(asProposition), ...ends.map(asWord), place],
  ];
}

/** A path over a line of propositions, or a square over a square of sets, that has the goal's boundary. */
export async function fillerOverLevel(probe: Probe, goal: OpenedGoal, found: Level): Promise<Phrase | undefined> {
  const faces = found.level <= goal.arity && goal.arity <= 2 && (await facesAsArguments(probe, goal));
  for (const term of faces ? fillers(probe, goal, found, faces) : []) {
    const spelt = await acceptedWriting(probe, term, goal.type);
    if (spelt) return spelt;
  }
  return undefined;
}
