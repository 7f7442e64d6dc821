import { checked } from '../engine/answered.js';
import { inksOf } from '../figure/inks.js';
import { paint } from '../figure/paint.js';
import { Outlook } from '../interactive/outlook.js';
import { hasTypeOf } from '../interactive/over-types.js';
import { equal } from '../kernel/check/equal.js';
import { readDocument } from '../syntax/cube/document.js';
import { at } from '../util/collections.js';
import { sortedBy } from '../util/sequences.js';
import { fitsFor } from './fits.js';
import type { Fit, OutlookRequest, Reply } from './messages.js';

// Round guesses. Larger numbers mark more of the list, while the user waits for it.
const MAX_FITS_FOLLOWED = 16;
const STEPS_FOR_A_PLAN = 150_000;
const MAX_SECONDS = 10;

/** Warns of a stranded hole at once. Then it lists what fits the chosen hole, with what leads to a proof first. */
export function lookAhead(request: OutlookRequest, reply: (reply: Reply) => void): void {
  const { source, item, guide, wantsFits } = request;
  const document = checked(readDocument(source));
  const outlook = new Outlook(document, item, MAX_SECONDS, guide);
  const warning = outlook.warning();
  if (warning) reply({ kind: 'warning', warning });
  if (!wantsFits) return;

  const hole = at(outlook.holes, request.hole);
  const read = (text: string) => outlook.read(text, hole.site.names);
  const text = outlook.planFor(hole, STEPS_FOR_A_PLAN);
  const planned = text === undefined ? undefined : read(text);
  const fits = fitsFor({ kind: 'fits', source, item, where: request.hole }).map((fit) => ({
    fit,
    term: read(fit.text),
  }));
  const same = fits.find(({ term }) => term && planned && equal(term, planned))?.fit;
  const best =
    same ?? (text && planned ? { text, patches: paint(inksOf(document.problem), planned, [0, 1]) } : undefined);
  const others = fits
    .filter(({ fit, term }) => fit !== best && term && hasTypeOf(hole.site, term))
    .map(({ fit, term }, place): Fit => {
      return { ...fit, finishes: !!term && place < MAX_FITS_FOLLOWED && outlook.finishesWith(hole, term) };
    });
  const ranked = sortedBy(others, ({ finishes }) => Number(!finishes));
  reply({ kind: 'fits', fits: best ? [{ ...best, finishes: true }, ...ranked] : ranked });
}
