import type { CubeDocument } from '../syntax/cube/document.js';
import type { GoalReport } from './report.js';

const MAY_HOLD =
  'It does not follow from the hypotheses that Kanvas can use, but it may still hold in Agda. With these cells alone:';

/**
 * The report as it holds of the document. One that came from Agda may lack some of what Agda knows, and then a
 * refutation of its cells says nothing about the Agda goal.
 */
export function qualified({ agda }: Pick<CubeDocument, 'agda'>, report: GoalReport): GoalReport {
  if (report.status !== 'impossible' || (agda?.isComplete ?? true)) return report;
  return { ...report, status: 'unknown', reason: `${MAY_HOLD} ${report.reason}` };
}
