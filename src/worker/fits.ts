import { fromFace } from '../cubical/faces.js';
import { inksOf } from '../figure/inks.js';
import { paint } from '../figure/paint.js';
import { compositesFor } from '../interactive/composites.js';
import { faceSite } from '../interactive/face-site.js';
import { fillerFor } from '../interactive/fillers.js';
import { holesOf } from '../interactive/holes.js';
import { hasTypeOf, fitsOverType } from '../interactive/over-types.js';
import { withInstances } from '../interactive/site-instances.js';
import { whatFits } from '../interactive/what-fits.js';
import type { Term } from '../kernel/terms/term.js';
import { isTransport } from '../kernel/terms/transport.js';
import { readDocument } from '../syntax/cube/document.js';
import { hasName } from '../syntax/cube/instance-notation.js';
import { showTerm, showBriefly } from '../syntax/cube/print.js';
import { Recogniser } from '../syntax/cube/recognise.js';
import { at } from '../util/collections.js';
import { sortedBy } from '../util/sequences.js';
import type { Fit, FitsRequest } from './messages.js';

const MAX_CONTORTIONS = 60;

/** What could stand on one face or in one hole, given its neighbours, each with a small picture. */
export function fitsFor({ source, item, where }: FitsRequest): Fit[] {
  const document = readDocument(source);
  const { problem } = document;
  const site = withInstances(
    typeof where === 'number' ? at(holesOf(document, item), where).site : faceSite(problem, item, where),
  );
  const recogniser = new Recogniser(problem.theory === 'demorgan');
  const named = whatFits(site.search, site.named, site.boundary).filter((term) => hasTypeOf(site, term));
  const listed = new Set(named.map((term) => site.search.index.canonical(term).key));
  const contortions = [
    ...named,
    ...fitsOverType(site).filter((term) => !listed.has(site.search.index.canonical(term).key)),
  ]
    .slice(0, MAX_CONTORTIONS)
    // An instance at a composite is shown as f(p ∙ q), and not with the filler written out.
    .map((term) => (term.head.kind === 'cell' ? recogniser.fold(term) : term));
  const isWrittenOut = ({ head }: Term) => head.kind === 'cell' && !hasName(head);
  const known = new Set(contortions.map((term) => site.search.index.canonical(term).key));
  const composites = compositesFor(site).filter(
    (term) => hasTypeOf(site, term) && !known.has(site.search.index.canonical(term).key),
  );
  const inks = inksOf(problem);
  const hidesNotation = problem.items.some(({ name }) => name === 'subst' || name === 'transport');
  // A hole has its own button for the solver, and an exercise must not be offered its answer.
  if (contortions.length + composites.length === 0 && typeof where !== 'number') {
    const [filler, { dims }] = [fillerFor(problem, item, where), at(problem.items, item)];
    if (!filler) return [];
    return [
      {
        text: showTerm(fromFace(filler, where, dims.length), dims),
        patches: paint(inks, filler, [0, 1]),
        isFiller: true,
      },
    ];
  }
  return [...sortedBy(contortions, (term) => Number(isWrittenOut(term))), ...composites].map((term) => ({
    text:
      isTransport(term.head) && !hidesNotation ? showBriefly(term, site.names, Infinity) : showTerm(term, site.names),
    patches: paint(inks, term, [0, 1]),
  }));
}
