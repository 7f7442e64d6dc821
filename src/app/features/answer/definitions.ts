import { goalsOf, type Problem } from '../../../kernel/terms/problem.js';
import { partsAndArguments } from '../../../kernel/terms/instance.js';
import { headsWithin, type Definition, type Head, type Term } from '../../../kernel/terms/term.js';
import { definitionLayout, termLayout } from '../../../syntax/cube/print.js';
import { joinParagraphs, renderMarked, tagged, type MarkedText } from '../../../syntax/layout.js';
import { at } from '../../../util/collections.js';

/** A declared cell is used by name, so what its faces mention is not part of the proof's text. */
const isWrittenOut = (head: Head): boolean => head.kind !== 'cell' || head.origin.kind !== 'declared';

/** Every definition that a proof's text names, directly or through another: the user's own, and the solver's. */
function definitionsIn(proof: Term): Definition[] {
  const heads = [...headsWithin([proof], isWrittenOut, partsAndArguments)];
  return heads.filter((head) => head.kind === 'definition').filter(({ notation }) => !notation);
}

/** A goal's proof, and under it the definitions that it uses, from the outside in. */
export function proofWithDefinitions(problem: Problem, number: number, width: number): MarkedText {
  const { proof, dims } = at(goalsOf(problem), number);
  if (!proof) return joinParagraphs([]);
  const definitions = definitionsIn(proof).map(definitionLayout).reverse();
  const layouts = [termLayout(proof, dims), ...(definitions.length ? ['-- where', ...definitions] : [])];
  // Only the proof's sides light up with the picture.
  const [first, ...others] = layouts.map((layout) => renderMarked(tagged(`${number}`, layout), width));
  const whole = ({ text, marks }: MarkedText) => ({ text, marks: marks.filter(({ path }) => path.length === 1) });
  return joinParagraphs([...(first ? [first] : []), ...others.map(whole)]);
}

/** Marks the definitions that a proof uses as part of it, in an Agda module that has a paragraph for each. */
export function withDefinitionsMarked(module: MarkedText, problem: Problem, number: number): MarkedText {
  const { proof } = at(goalsOf(problem), number);
  const names = new Set(proof && definitionsIn(proof).map(({ name }) => name));
  const used = [...module.text.matchAll(/^ *(\S+) :\s[^]*?(?=\n\n)/gm)].filter(([, name]) => name && names.has(name));
  const marks = used.map(({ index, 0: text }) => ({ from: index, to: index + text.length, path: [`${number}`] }));
  return { text: module.text, marks: [...module.marks, ...marks] };
}
