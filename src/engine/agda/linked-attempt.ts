import { Program, readHoles, type HoleReading, type ShownHole } from '../../agda/link/hole-reader.js';
import { Unsupported, withoutAliases } from '../../agda/link/probe.js';
import { AgdaRefusal } from '../../agda/link/protocol.js';
import type { AgdaSession } from '../../agda/link/session.js';
import { whyTooLarge } from '../../cubical/too-large.js';
import type { Face } from '../../kernel/terms/term.js';
import { boundariesForLinkedHoles } from '../../solver/linked-holes.js';
import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import { documentText, type ImportedGoal } from '../../syntax/cube/imported-goal.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';

export interface HoleToAttempt {
  readonly hole: FileHole;
  readonly shown: ShownHole;
  /** Cells that an answer used and Agda then refused. */
  readonly banned: ReadonlySet<string>;
}

/** Each round adds instances at the cells of the round before. A third rarely helps, and swamps the search. */
const ROUNDS_OF_INSTANCES = 2;
/** Most goals are solved at once or not at all, so each set of cells gets this share of the time before more are added. */
const SHARE_OF_A_GLANCE = 0.07;
/** Asking Agda may take as long as the search may, but gets at least this many seconds. */
const MIN_SECONDS_TO_READ = 10;

const VARYING =
  'Its type varies along the cube, and no contortion of one cell fits. Kanvas builds boxes only in one type.';

class OutOfReadingTime extends Error {}

const secondsSince = (start: number): number => (Date.now() - start) / 1000;

function documentFrom(goal: ImportedGoal, { theory }: HoleOptions): CubeDocument {
  const document = readDocument(documentText(goal), theory);
  const [fault] = document.diagnostics;
  if (fault) throw new Unsupported(fault.message);
  return document;
}

/** Calls `visit` with ever more cells in the readings, until it gives true. */
async function widening(readings: readonly HoleReading[], visit: () => Promise<boolean>): Promise<void> {
  if (await visit()) return;
  try {
    for (let round = 0; round < ROUNDS_OF_INSTANCES; round++) {
      for (const reading of readings) await reading.widen(round);
      if (await visit()) return;
    }
  } catch (error) {
    // The cells so far are still worth the rest of the search.
    if (!(error instanceof OutOfReadingTime)) throw error;
  }
}

interface Search extends Required<Pick<Attempt, 'document' | 'report'>> {
  readonly ranOutOfTime: boolean;
}

async function attemptAlone(
  { hole, banned }: HoleToAttempt,
  reading: HoleReading,
  options: HoleOptions,
): Promise<Attempt> {
  const glance = options.timeout * SHARE_OF_A_GLANCE;
  let ms = 0;
  const search = (document: CubeDocument, seconds: number): Search => {
    const report = options.solve(document, seconds);
    ms = Math.round((ms + report.ms) * 100) / 100;
    return {
      document,
      report: { ...report, ms },
      ranOutOfTime: report.status === 'unknown' && report.ms >= seconds * 1000,
    };
  };
  // A refutation settles nothing, for more cells may come. In a type that varies, a box is no answer.
  const isSettled = ({ report }: Search) =>
    report.status === 'solved' && (!reading.hasVaryingType || report.method === 'split');

  // What two faces have in common need not be looked into, and the answer is shorter if it is not.
  const folded = await reading.writeFolded(banned);
  const short = folded && readDocument(documentText(folded), options.theory);
  const first = short?.diagnostics.length === 0 ? search(short, glance) : undefined;
  if (first && isSettled(first)) return { hole, ...first };

  const searches: Search[] = [];
  await widening([reading], async () => {
    const document = documentFrom(await reading.write(banned), options);
    if (document.source !== searches.at(-1)?.document.source) searches.push(search(document, glance));
    return searches.some(isSettled);
  });
  // The fewest cells make for the quickest search, and the most for the likeliest.
  const unfinished = reading.hasVaryingType ? [] : searches.filter(({ ranOutOfTime }) => ranOutOfTime);
  const longer = unfinished.filter((_, place) => place === 0 || place === unfinished.length - 1);
  for (const [place, earlier] of longer.entries()) {
    const seconds = Math.max(glance, (options.timeout - ms / 1000) / (longer.length - place));
    if (!searches.some(isSettled)) searches[searches.indexOf(earlier)] = search(earlier.document, seconds);
  }

  const last = searches.find(isSettled) ?? at(searches, searches.length - 1);
  const { document, report, ranOutOfTime } = last;
  if (!isSettled(last) && reading.hasVaryingType) return { ...refused(hole, VARYING, ms), document };
  if (!ranOutOfTime) return { hole, document, report: { ...report, ms }, isFinal: report.status === 'impossible' };
  const reason = `No proof was found in ${options.timeout} s. A lemma that may help can be named in the hole, as in {! lemma !}.`;
  return { ...refused(hole, reason, ms), document, isFinal: true };
}

async function attemptTogether(
  holes: readonly HoleToAttempt[],
  readings: readonly HoleReading[],
  options: HoleOptions,
): Promise<Attempt[]> {
  const banned = new Set(holes.flatMap((hole) => [...hole.banned]));
  const allCells = () => [...new Set(readings.flatMap(({ cells }) => cells))];
  const plan = (seconds: number): Face[][] | undefined => {
    const [start, cells] = [Date.now(), allCells().filter(({ name }) => !banned.has(name))];
    return boundariesForLinkedHoles(
      { theory: options.theory ?? 'demorgan', cells },
      readings,
      () => secondsSince(start) > seconds,
    );
  };
  let boundaries: Face[][] | undefined;
  await widening(readings, () => Promise.resolve(!!(boundaries = plan(options.timeout / (ROUNDS_OF_INSTANCES + 1)))));
  const attempts: Attempt[] = [];
  for (const [index, { hole }] of holes.entries()) {
    const document = documentFrom(await at(readings, index).write(banned, boundaries?.[index], allCells()), options);
    const failure = () =>
      refused(
        hole,
        `It has to agree with ${holes.length === 2 ? 'another hole' : `${holes.length - 1} other holes`}, and no terms were found for all at once.`,
      );
    attempts.push(
      boundaries
        ? { hole, document, report: options.solve(document, options.timeout) }
        : { ...failure(), document, isFinal: true },
    );
  }
  return attempts;
}

function whyUnread(error: unknown, seconds: number): string {
  if (error instanceof OutOfReadingTime)
    return `Its goal is too large: Agda was still unfolding it after ${seconds} s.`;
  if (error instanceof Unsupported) return withoutAliases(error.message);
  if (error instanceof AgdaRefusal) {
    const said = withoutAliases(error.message)
      .replace(/^[\d,.-]+\s*/, '')
      .replace(/\s+/g, ' ')
      .replace(/ when (scope )?checking .*/, '');
    return `Agda cannot read its own display of this goal back, so Kanvas cannot take it apart. Agda says: ${said.slice(0, 200)}`;
  }
  const why = error instanceof ParseError ? error.message : whyTooLarge(error);
  if (!why) throw error;
  return `Its goal is too large: ${why}`;
}

/**
 * Reads holes that have to agree with each other, or mostly just one, and searches for their terms.
 * @throws AgdaFailure
 */
export async function attemptLinked(
  session: AgdaSession,
  holes: readonly HoleToAttempt[],
  options: HoleOptions,
): Promise<Attempt[]> {
  const [start, seconds] = [Date.now(), Math.max(options.timeout, MIN_SECONDS_TO_READ)];
  const checkTime = () => {
    if (secondsSince(start) > seconds) throw new OutOfReadingTime();
  };
  let waitsOnHoles = false;
  const onMeta = () => void (waitsOnHoles = true);
  let attempts: Attempt[];
  try {
    const readings = await readHoles(
      session,
      holes.map(({ shown }) => shown),
      options.library ?? 'cubical',
      { checkTime, onMeta },
    );
    attempts =
      holes.length > 1
        ? await attemptTogether(holes, readings, options)
        : [await attemptAlone(at(holes, 0), at(readings, 0), options)];
  } catch (error) {
    attempts = holes.map(({ hole }) => ({
      ...refused(hole, whyUnread(error, seconds)),
      isFinal: error instanceof Program,
      isUnreadable: error instanceof AgdaRefusal,
    }));
  }
  return attempts.map((attempt) => ({
    ...attempt,
    waitsOnHoles,
    report: { ...attempt.report, name: attempt.hole.name },
  }));
}
