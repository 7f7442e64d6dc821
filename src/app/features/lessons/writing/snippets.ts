const block = (kind: string, text: string): string => `\`\`\`${kind}\n${text}\n\`\`\`\n`;

const PROBLEM = `x : ()[]
y : ()[]
p : (i)[i = 0 -> x | i = 1 -> y]
---
goal : (i)[i = 0 -> x | i = 1 -> y]
  = p(i)`;

export const EXAMPLE = `## A worked example\n\nSay what it shows.\n\n${block('cube', PROBLEM)}`;

export const EXERCISE = `## An exercise\n\nSay what to prove.\n\n${block('cube exercise', PROBLEM)}\n${block('hint', 'Give an idea.')}`;

export const HOMEWORK = block('homework', 'solver: off\nhints: off\nsolutions: off');
