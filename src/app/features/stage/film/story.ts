import { heldIn, type Shot, type WholeTerm } from '../../../../figure/film/frame.js';
import { clauseKey, fixing, type Endpoint } from '../../../../kernel/interval/clause.js';
import type { Term } from '../../../../kernel/terms/term.js';
import type { DimNames } from '../../../../syntax/formula.js';
import { listed } from '../../../../syntax/names.js';
import { at } from '../../../../util/collections.js';
import { showLevel } from './screen.js';

/** A sentence that says what a whole proof shows, in pieces. `write` sets a term. */
export function storyOf<T>(whole: WholeTerm, shot: Shot, names: DimNames, write: (term: Term) => T): (string | T)[] {
  const along = shot.time ?? at(shot.shown, 0);
  const faceAt = (end: Endpoint) =>
    whole.faces.filter(({ where }) => clauseKey(where) === clauseKey(fixing(along, end))).map(({ term }) => term);
  const [start, end] = [at(faceAt(0), 0), at(faceAt(1), 0)];
  const held = heldIn(shot, whole.variables).map((each) => `${names[each]} = ${showLevel(shot.levels[each] ?? 0.5)}`);
  return [
    shot.time === undefined ? 'From left to right, ' : `As ${names[along]} runs from 0 to 1, `,
    write(start),
    ...(start.key === end.key ? [' is deformed and comes back to itself'] : [' is deformed into ', write(end)]),
    held.length ? `, seen at ${listed(held)}.` : '.',
  ];
}
