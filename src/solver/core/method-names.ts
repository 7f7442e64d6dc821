export const METHODS = ['split', 'box', 'contract', 'words', 'spheres', 'refute', 'paper', 'level', 'over'] as const;

export type MethodName = (typeof METHODS)[number];
