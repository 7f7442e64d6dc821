import type { Step } from './step.js';

type Kind = Step['kind'] | 'restrict-to-goal' | `${'contort' | 'narrow' | 'contorted'}-list`;

export interface Listing<K extends Kind = Kind> {
  readonly title: string;
  /** Leading spaces indent a line. The kinds are those of the steps that it stands for. */
  readonly lines: readonly (readonly [text: string, ...kinds: K[]])[];
}

/** The same listings, but it is a type error if some kind of step has no line in them. */
const coveringEveryKind = <K extends Kind>(
  listings: readonly Listing<K>[] & ([Kind] extends [K] ? unknown : { readonly missing: Exclude<Kind, K> }),
): readonly Listing[] => listings;

const LISTINGS = coveringEveryKind([
  {
    title: 'Algorithm 1: contort one cell',
    lines: [
      ['start with every map', 'contort'],
      ['for each face, largest cell first:'],
      ['  if it shows this cell, take its map', 'same-cell'],
      ['  else unfold the maps on the face', 'unfold'],
      ['  keep only values that give the face,', 'narrow'],
      ['  then only what stays monotone', 'narrow'],
      ['search what is left for a map that fits', 'contorted'],
    ],
  },
  {
    title: 'Contort one cell, by listing',
    lines: [
      ['list every contortion', 'contort-list'],
      ['for each face, largest cell first:'],
      ['  keep only those that give the face', 'narrow-list'],
      ['take the first that is left', 'contorted-list'],
    ],
  },
  {
    title: 'KanCSP: make the sides agree',
    lines: [
      ['give each side every contortion', 'csp'],
      ['use natural fillers where they fit', 'natural-side'],
      ['make each side end in the goal', 'restrict-to-goal'],
      ['until every side is chosen:'],
      ['  make neighbours agree on ridges', 'restrict'],
      ['  choose a term for one side', 'choose'],
      ['  at a dead end, take a choice back', 'backtrack'],
      ['hand over the box', 'box'],
    ],
  },
  {
    title: 'Algorithms 2 and 3: nest boxes',
    lines: [
      ['try to contort each cell'],
      ['for depth = 1, 2, 3, …:', 'deepen'],
      ['  try a natural filler', 'natural-filler'],
      ['  for each choice of open sides:'],
      ['    find the other sides by KanCSP'],
      ['    solve each open side, less deeply', 'subgoal', 'known-to-fail'],
      ['    the lid is an answer', 'lid'],
      ['  give up at this depth', 'exhausted'],
    ],
  },
  {
    title: 'Box: best first',
    lines: [
      ['until the goal has an answer:'],
      ['  take the lightest subgoal'],
      ['  list its boxes and their subgoals', 'expand'],
      ['  close any box that is complete', 'assembled'],
    ],
  },
  {
    title: 'Box: the boxes that worked',
    lines: [
      ['if one term fits, take it', 'box-whole'],
      ['else plan a box with the goal as lid', 'box-plan'],
      ['give the tightest side a term, in turn', 'box-side'],
      ['for each side that is left open:', 'box-open'],
      ['  solve it as a goal of its own', 'box-subgoal'],
      ['the lid is the answer', 'box-lid'],
    ],
  },
  {
    title: 'Contract: shrink to a point',
    lines: [
      ['flatten cells through free faces', 'collapse'],
      ['pull each face in along the paths', 'cone'],
      ['those are the sides, the point the base'],
    ],
  },
  {
    title: 'Words: rewrite the boundary',
    lines: [
      ['read the boundary as a word, and', 'word'],
      ['cross squares until it is empty', 'word'],
      ['let Contract do the rebracketing'],
    ],
  },
  {
    title: 'Spheres: go to the loop space',
    lines: [
      ['leave out the constant dimensions', 'loop-space'],
      ['solve what is left as a word problem'],
      ['prove each lemma that this needs', 'lemma'],
    ],
  },
  {
    title: 'A box over types that vary',
    lines: [
      ['find a cube of types for the inside', 'inside'],
      ['find each side over its face of that cube', 'lies-over'],
    ],
  },
  {
    title: 'The solver',
    lines: [
      ['for each method in turn:', 'method'],
      ['  let it search', 'split'],
      ['  if it finds nothing, go on', 'method-ended'],
      ['make the proof shorter', 'shortened'],
      ['have the kernel check the answer'],
    ],
  },
  {
    title: 'Building the answer',
    lines: [
      ['build the boxes inside this one'],
      ['lay the base, then each side', 'place'],
      ['hand the result to the box around', 'close'],
      ['the outermost is the answer', 'answer'],
    ],
  },
]);

function lineOf(step: Step): Kind {
  if (step.kind === 'restrict' && typeof step.cause === 'string') return 'restrict-to-goal';
  if (step.kind === 'narrow' && step.before.kind === 'list') return 'narrow-list';
  if ((step.kind === 'contort' || step.kind === 'contorted') && step.pool.kind === 'list') return `${step.kind}-list`;
  return step.kind;
}

/** The listing that a step belongs to, and which of its lines the step is. */
export function listingOf(step: Step): { listing: Listing; marked: boolean[] } | undefined {
  const kind = lineOf(step);
  const marks = (listing: Listing) => listing.lines.map(([, ...kinds]) => kinds.includes(kind));
  const listing = LISTINGS.find((each) => marks(each).includes(true));
  return listing && { listing, marked: marks(listing) };
}
