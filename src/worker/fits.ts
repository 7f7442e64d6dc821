import { inksOf } from '../figure/inks.js';
import { paint } from '../figure/paint.js';
import { faceSite, type FaceSite } from '../interactive/face-site.js';
import { holesOf } from '../interactive/holes.js';
import { whatFits } from '../interactive/what-fits.js';
import { generic, type Term } from '../kernel/terms/term.js';
import { Chainer } from '../syntax/cube/chains.js';
import { readDocument } from '../syntax/cube/document.js';
import { PathNotations } from '../syntax/cube/path-notation.js';
import { showTerm } from '../syntax/cube/print.js';
import { at } from '../util/collections.js';
import { take } from '../util/sequences.js';
import type { Fit, FitsRequest } from './messages.js';

const MAX_CONTORTIONS = 60;
const MAX_CHAINS = 24;

function chainsFor({ named, boundary, search }: FaceSite): Term[] {
  if (boundary.arity !== 1) return [];
  const [start, end] = (['zeros', 'ones'] as const).map(
    (side) => boundary.constraints.find(({ where }) => where[side])?.term,
  );
  const paths = named.filter(({ arity }) => arity === 1);
  return take(new Chainer(new PathNotations(), paths, search.theory).chains(start, end), MAX_CHAINS).map(generic);
}

/** What could stand on one face or in one hole, given its neighbours, each with a small picture. */
export function fitsFor({ source, item, where }: FitsRequest): Fit[] {
  const document = readDocument(source);
  const { problem } = document;
  const site = typeof where === 'number' ? at(holesOf(document, item), where).site : faceSite(problem, item, where);
  const contortions = whatFits(site.search, site.named, site.boundary).slice(0, MAX_CONTORTIONS);
  const known = new Set(contortions.map((term) => site.search.index.canonical(term).key));
  const chains = chainsFor(site).filter((term) => !known.has(site.search.index.canonical(term).key));
  const inks = inksOf(problem);
  return [...contortions, ...chains].map((term) => ({
    text: showTerm(term, site.names),
    patches: paint(inks, term, [0, 1]),
  }));
}
