/** From the least that a student can be given to the most. */
export const HELPS = ['suggestions', 'hint', 'solver', 'solution'] as const;

export type Help = (typeof HELPS)[number];

export const HELP_NAMES: Record<Help, string> = {
  suggestions: 'suggestions',
  hint: 'a hint',
  solver: 'the solver',
  solution: 'the solution',
};
