export const METHODS = [
  'split',
  'box',
  'contract',
  'words',
  'cosets',
  'spheres',
  'degrees',
  'refute',
  'paper',
  'level',
  'over',
] as const;

export type MethodName = (typeof METHODS)[number];
