import type { OpenedGoal } from '../../agda/link/goal.js';
import type { HoleReading } from '../../agda/link/hole-reader.js';
import { unlessRefused, Unsupported } from '../../agda/link/probe.js';
import { AgdaRefusal } from '../../agda/link/protocol.js';
import { render } from '../../syntax/layout.js';
import { withAnswers } from '../answered.js';
import { refused, type Attempt } from './attempt.js';
import { GoalSearch, type HoleTask } from './goal-search.js';
import { expressionForHole } from './proof-for-hole.js';
import { inTime, widening } from './widening.js';

/** A record may hold itself. */
const MAX_NESTING = 5;

/** In characters. An answer this short is not worth the wait for a shorter one. */
const LENGTH_OF_A_SHORT_ANSWER = 50;

const isSolved = (attempt: Attempt | undefined): boolean => attempt?.report.status === 'solved';

/** The answer to a part, on one line. */
function answerOf({ document, report }: Attempt, boxes = false): string | undefined {
  const answered = document && report.status === 'solved' && withAnswers(document, [report]);
  const answer = answered && expressionForHole(answered, 0, answered.agda, { boxes });
  return answer && 'layout' in answer ? render(answer.layout).replace(/\s+/g, ' ') : undefined;
}

/**
 * Solves the fields of a pair or a record in turn. The attempt is that of the last, whose document holds the answers to
 * the others. Nothing if the goal has no parts, or if one cannot be read.
 */
async function attemptParts(reading: HoleReading, task: HoleTask, depth: number): Promise<Attempt | undefined> {
  const parts = depth < MAX_NESTING ? await reading.parts() : undefined;
  if (!parts) return undefined;
  const attemptPart = (goal: OpenedGoal) =>
    unlessRefused(searchFor(new GoalSearch(reading.ofPart(goal), task), task, depth + 1));
  const open = await unlessRefused(parts.withFirstInferred());
  const joint = open && (await attemptPart(open));
  if (isSolved(joint)) return joint;
  const answers: string[] = [];
  for (const name of parts.names) {
    const goal = await unlessRefused(parts.after(answers));
    const attempt = goal && (await attemptPart(goal));
    if (!attempt) return undefined;
    const { report } = attempt;
    const reason = `Nothing was found for its part ${name}.${report.status === 'solved' ? '' : ` ${report.reason}`}`;
    const failure = refused(task.hole, reason, report.ms);
    if (answers.length === parts.names.length - 1) return isSolved(attempt) ? attempt : { ...attempt, ...failure };
    const answer = answerOf(attempt, task.options.boxes);
    if (answer === undefined) return failure;
    answers.push(answer);
  }
  return undefined;
}

/** The search over the types of the cells, begun. Nothing if the goal is plainly in one type. */
async function searchWithTypes(untyped: HoleReading, task: HoleTask): Promise<GoalSearch | undefined> {
  const reading = untyped.withTypes();
  await reading?.readFaces([reading]);
  const search = reading && new GoalSearch(reading, task);
  await search?.begin();
  return search;
}

/** Goes on with more cells and then with more time, with and without the types of the cells. */
async function furthest(plain: GoalSearch, typed: GoalSearch | undefined, isWhole: boolean): Promise<Attempt> {
  const searches = typed ? [plain, typed] : [plain];
  const counts = (search: GoalSearch) => isSolved(search.attempt) && !(typed && search.isDoubtful);
  const lookAtAll = async () => {
    for (const each of searches) if ((await unlessRefused(each.look())) && counts(each)) return true;
    return false;
  };
  await widening(
    searches.map(({ reading }) => reading),
    lookAtAll,
  );
  // The time for asking Agda is better spent on the other parts than on lemmas for one.
  if (isWhole && !searches.some(counts) && (await plain.lookForLemma())) return plain.attempt;
  for (const each of searches) if (!searches.some(({ attempt }) => isSolved(attempt))) each.finish();
  const fullest = typed && plain.reading.hidesTypes && !isSolved(plain.attempt) ? typed : plain;
  return (searches.find(counts) ?? fullest).attempt;
}

/**
 * Reads a goal's faces and searches for its term: as one cube, and failing that part by part.
 * @throws Unsupported, AgdaRefusal or OutOfReadingTime
 */
async function searchFor(search: GoalSearch, task: HoleTask, depth: number): Promise<Attempt> {
  const { reading } = search;
  try {
    await reading.readFaces([reading]);
  } catch (error) {
    // Faces that agree only by η for records cannot be read whole.
    const attempt =
      (error instanceof Unsupported || error instanceof AgdaRefusal) && (await attemptParts(reading, task, depth));
    if (attempt) return attempt;
    throw error;
  }
  const isPlain = await search.begin();
  if (isPlain && !search.isDoubtful) return search.attempt;
  const inParts = isPlain ? undefined : await inTime(attemptParts(reading, task, depth));
  if (inParts && isSolved(inParts)) return inParts;
  const typed = await inTime(unlessRefused(searchWithTypes(reading, task)));
  const whole = await furthest(search, typed, depth === 0);
  return isSolved(whole) || !inParts?.document ? whole : inParts;
}

/**
 * The same, but a long answer gives way to one lemma in scope.
 * @throws Unsupported, AgdaRefusal or OutOfReadingTime
 */
export async function attemptGoal(reading: HoleReading, task: HoleTask): Promise<Attempt> {
  const search = new GoalSearch(reading, task);
  const attempt = await searchFor(search, task, 0);
  const length = task.options.boxes ? 0 : (answerOf(attempt)?.length ?? 0);
  if (length <= LENGTH_OF_A_SHORT_ANSWER || !(await search.lookForLemma())) return attempt;
  return (answerOf(search.attempt)?.length ?? Infinity) < length ? search.attempt : attempt;
}
