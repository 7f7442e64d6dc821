import { partsAndArguments } from '../kernel/terms/instance.js';
import { goalsOf, type Goal, type Problem } from '../kernel/terms/problem.js';
import { headsWithin } from '../kernel/terms/term.js';

/** For each goal that has a proof: the lemmas with none on which it rests, directly or through other lemmas. */
export function unprovedLemmas(problem: Problem): Map<Goal, Goal[]> {
  const goals = goalsOf(problem);
  const lemmas = new Map(goals.flatMap((goal) => (goal.lemma ? [[goal.lemma, goal] as const] : [])));
  const gaps = new Map<Goal, Goal[]>();
  for (const goal of goals) {
    if (!goal.proof || goal.proof.head.hasHoles) continue;
    const heads = [...headsWithin([goal.proof, ...goal.faces.map(({ term }) => term)], undefined, partsAndArguments)];
    const used = heads.flatMap((head) => (head.kind === 'cell' && lemmas.get(head)) || []);
    gaps.set(goal, [...new Set(used.flatMap((lemma) => gaps.get(lemma) ?? lemma))]);
  }
  return gaps;
}
