import type { Goal, Problem } from '../../kernel/terms/problem.js';
import { simplify } from '../../kernel/terms/reduce.js';
import type { Definition, Term } from '../../kernel/terms/term.js';
import { group, indent, line, render, type Layout } from '../../syntax/layout.js';
import { lambda } from './expression.js';
import { identifiersFor, levelWitnessIn } from './identifiers.js';
import type { AgdaFormat } from './preamble.js';
import { bodyExpression } from './print-term.js';
import { scopeOfImports, shortestProof, type ProofToWrite } from './shortest-proof.js';
import type { Writer } from './writer.js';

/** For a term with no module of ours around it. */
export const inlineWriter = (
  identifiers: Writer['identifiers'],
  format: AgdaFormat,
  settle: Writer['settle'],
): Writer => ({
  identifiers,
  type: '_',
  format,
  place: 'inline',
  hasInv: false,
  used: new Set(),
  settle,
  nameOfType: () => '_',
  levelWitness: (type) => levelWitnessIn(identifiers, type),
  plainDimensions: () => 0,
});

/** Its lines go well past its name, which `let` demands, even while an editor has `{!` and a bracket before it. */
export function letBinding(writer: Writer, helper: Definition, type?: string): Layout {
  const names = writer.identifiers.binders(helper.dims);
  const [name, interval] = [writer.identifiers.of(helper), names.length ? (writer.nameFor?.('I') ?? 'I') : ''];
  const binders = names.length ? ` λ ${type ? names.join(' ') : `(${names.join(' ')} : ${interval})`} →` : '';
  const signature = type ? `${name} : ${[...names.map(() => interval), type].join(' → ')} ; ` : '';
  const body = bodyExpression(writer, helper.body, names).layout;
  return group(`let ${signature}${name} =${binders}`, indent(indent(indent(indent(line, body)))), ' in');
}

/** One answer as an Agda expression that mentions only the user's names and the library's. */
export function printAnswer(
  problem: Problem,
  goal: Goal,
  helpers: readonly Definition[],
  proof: Term,
  format: AgdaFormat = 'agda',
  withLemmas = false,
): string {
  const identifiers = identifiersFor(problem, helpers);
  const writer = inlineWriter(identifiers, format, simplify);
  const all = identifiers.binders(goal.dims);
  const task: ProofToWrite = {
    ...{ problem, goal, proof, helpers, names: all, ownBinders: all.length },
    writeHelper: (own, helper) => letBinding(own, helper),
    writeBox: (own) => bodyExpression(own, proof, all),
  };
  const { names, ...written } = shortestProof(writer, task, withLemmas ? scopeOfImports(writer, all) : undefined);
  const body = [written.helpers.map((binding) => [binding, ' ']), written.body.layout];
  return render(names.length ? lambda(names, body).layout : body);
}
