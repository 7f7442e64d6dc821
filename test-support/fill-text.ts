import { AgdaText } from '../src/agda/text/read.js';
import { goalsOf } from '../src/kernel/problem.js';
import { proofForHole } from '../src/library/agda-holes.js';
import { withAnswers } from '../src/library/answered.js';
import { Run } from '../src/library/run.js';
import { applyEdits } from '../src/syntax/edit.js';

/** What the text reader and the solver make of each goal, and the text with the answers in its holes. */
export function fillText(source, timeout = 5) {
  const text = new AgdaText(source);
  const goals = text.sites.map((site) => {
    const { document, fault } = text.read(site, text.library ?? 'cubical');
    if (fault) return { site, status: 'unknown', reason: fault.message };
    const report = new Run(document, { timeout }).solve(goalsOf(document.problem)[0]);
    if (report.status !== 'solved') return { site, ...report };
    const { text: answer, refusal } = proofForHole(withAnswers(document, [report]), 0, 100, site.hole?.margin);
    if (refusal) return { site, status: 'unknown', reason: refusal };
    text.fill(site, answer);
    return { site, status: 'solved', answer };
  });
  const edits = goals.flatMap(({ site, answer }) =>
    site.hole && answer ? { ...site.hole, insert: text.fitted(site, answer) } : [],
  );
  return { goals, filled: applyEdits(source, edits), fault: text.fault };
}
