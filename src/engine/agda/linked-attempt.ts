import { Program, STEPS_OF_WIDENING, type HoleReading } from '../../agda/link/hole-reader.js';
import { Unsupported, withoutAliases } from '../../agda/link/probe.js';
import { AgdaRefusal } from '../../agda/link/protocol.js';
import { readHoles } from '../../agda/link/read-holes.js';
import type { AgdaSession } from '../../agda/link/session.js';
import type { ShownHole } from '../../agda/link/shown-hole.js';
import { whyTooLarge } from '../../cubical/too-large.js';
import type { Face } from '../../kernel/terms/term.js';
import { boundariesForLinkedHoles } from '../../solver/linked-holes.js';
import { ParseError } from '../../syntax/diagnostic.js';
import { at } from '../../util/collections.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';
import { attemptGoal } from './part-attempt.js';
import { documentFrom, OutOfReadingTime, widening } from './widening.js';

export interface HoleToAttempt {
  readonly hole: FileHole;
  readonly shown: ShownHole;
  /** Cells that an answer used and Agda then refused. */
  readonly banned: ReadonlySet<string>;
}

/** Asking Agda may take as long as the search may, but gets at least this many seconds. */
const MIN_SECONDS_TO_READ = 10;
/** When that time is up, the cells that have been read by then still have to be spelt. */
const SHARE_TO_FINISH_READING = 0.3;

const secondsSince = (start: number): number => (Date.now() - start) / 1000;

async function attemptTogether(
  holes: readonly HoleToAttempt[],
  readings: readonly HoleReading[],
  options: HoleOptions,
): Promise<Attempt[]> {
  for (const reading of readings) await reading.readFaces(readings);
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
  await widening(readings, () => Promise.resolve(!!(boundaries = plan(options.timeout / (STEPS_OF_WIDENING + 1)))));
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
  given: HoleOptions,
): Promise<Attempt[]> {
  const seconds = Math.max(given.timeout, MIN_SECONDS_TO_READ);
  let start = Date.now();
  // The searches between the questions have a time of their own.
  const solve: HoleOptions['solve'] = (document, timeout) => {
    const report = given.solve(document, timeout);
    start += report.ms;
    return report;
  };
  const options = { ...given, solve };
  let limit = seconds;
  const checkTime = () => {
    if (secondsSince(start) <= limit) return;
    limit = seconds * (1 + SHARE_TO_FINISH_READING);
    throw new OutOfReadingTime();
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
        : [await attemptGoal(at(readings, 0), { ...at(holes, 0), options })];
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
