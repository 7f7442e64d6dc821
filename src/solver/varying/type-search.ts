import { applyFamily, asApplication, parametersOf, typeOfParameter } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import type { Term } from '../../kernel/terms/term.js';
import { at } from '../../util/collections.js';
import type { DependentProblem, DependentSolver } from './dependent-problem.js';

/**
 * Where every face of a cube of types is an instance of one family, its arguments are filled instead. B(p ∙ q) is a type
 * that Agda leaves alone, while B(p) ∙ B(q) makes it compute a Glue type.
 */
export function inArguments({ arity, faces }: DependentProblem, solve: DependentSolver): Term | undefined {
  const applications = faces.flatMap(({ term }) => asApplication(reduce(term)) ?? []);
  const family = applications[0]?.family;
  if (!family || family.arity || applications.length < faces.length) return undefined;
  if (applications.some((each) => each.family !== family)) return undefined;
  const values: Term[] = [];
  for (const place of parametersOf(family).keys()) {
    const value = solve({
      type: typeOfParameter({ family, values }, place),
      arity,
      faces: faces.map(({ where }, index) => ({ where, term: at(at(applications, index).values, place) })),
    });
    if (!value) return undefined;
    values.push(value);
  }
  return applyFamily({ family, values, dims: [] });
}
