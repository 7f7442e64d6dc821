import { ParseError } from '../syntax/diagnostic.js';
import { entailment, satisfiability, type Generated } from './boolean-reductions.js';
import { readFormula } from './formula.js';
import { readGenerators, readRelations, readWord, wordProblem } from './group-reduction.js';
import type { GeneratorKind } from './lesson.js';

export const FIELDS: Record<GeneratorKind, readonly string[]> = {
  sat: ['Formula'],
  entailment: ['First formula', 'Second formula'],
  group: ['Generators', 'Relations', 'First word', 'Second word'],
};

/** The problem for what was typed into a generator's fields, or what is wrong with that and where. */
export function generate(kind: GeneratorKind, inputs: readonly string[]): Generated | { readonly error: string } {
  let reading: number | undefined;
  const field = <T>(index: number, read: (text: string) => T): T => {
    reading = index;
    const result = read(inputs[index] ?? '');
    reading = undefined;
    return result;
  };
  const formula = (index: number) => field(index, (text) => readFormula(text, kind === 'sat'));
  try {
    if (kind === 'sat') return satisfiability(formula(0));
    if (kind === 'entailment') return entailment(formula(0), formula(1));
    const generators = field(0, readGenerators);
    const word = (index: number) => field(index, (text) => readWord(text, generators));
    return {
      source: wordProblem(
        generators,
        field(1, (text) => readRelations(text, generators)),
        [word(2), word(3)],
      ),
    };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const place = reading === undefined ? '' : `${FIELDS[kind][reading]}, column ${error.span.from + 1}: `;
    return { error: place + error.message };
  }
}
