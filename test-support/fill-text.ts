import { holeOptions } from '../src/cli/agda/commands.js';
import { AgdaFile } from '../src/engine/agda/agda-file.js';
import { fillFromText } from '../src/engine/agda/fill-holes.js';
import { applyEdits } from '../src/syntax/edit.js';

/** What the text reader and the solver make of each goal, and the text with the answers in its holes. */
export function fillText(source, timeout = 5) {
  const file = new AgdaFile(source, 'Proof.agda');
  const { sites, fault } = file.text.reader;
  const outcomes = file.text.holes.map((hole) => fillFromText(file, hole, holeOptions({ timeout })));
  const goals = outcomes.map(({ report }, index) => ({ site: sites[index], ...report, answer: report.agda }));
  const edits = outcomes.flatMap(({ edit }) => (file.text.isFile && edit) || []);
  return { goals, filled: applyEdits(source, edits), fault };
}
