import { compareClauses } from '../../kernel/interval/clause.js';
import type { BaseType, Definition, Face, Term } from '../../kernel/terms/term.js';
import { showWhere } from '../formula.js';
import { render } from '../layout.js';
import { listed, LEVEL_NAMES } from '../names.js';
import { writeNotes, type HoleNotes } from './hole-notes.js';
import { definitionLayout, showTerm } from './print.js';

const WIDTH = 100;

/** A cell or a goal, with its faces as they are to be written. */
export interface Stated {
  readonly name: string;
  readonly dims: readonly string[];
  readonly faces: readonly Face[];
  /** In a document that has `types`. */
  readonly typeName?: string;
  /** The cube of types that it lies over, where types vary. */
  readonly over?: Term;
  /** For a cell of the universe. */
  readonly level?: number;
  /** For a family. */
  readonly parameters?: readonly { readonly name: string; readonly type: string }[];
}

/** What either reader makes of an Agda hole. */
export interface ImportedGoal {
  readonly notes: HoleNotes;
  /** The hypotheses that did not become cells. */
  readonly leftOut: readonly string[];
  /** Of the goal's type: 0 if it is contractible, 1 for a proposition, 2 for a set, and so on. `notes` has its proof. */
  readonly level?: number;
  /** In place of `level`, if the cells say which type they are in. */
  readonly types?: readonly BaseType[];
  readonly context: readonly (Stated | Definition)[];
  readonly goal: Stated;
}

const levelMark = (level: number | undefined): string =>
  level === undefined ? '' : ` : ${LEVEL_NAMES[level] ?? `level ${level}`}`;

const typeDeclaration = ({ name, level }: BaseType): string => `type ${name}${levelMark(level)}`;

function declaration({ name, dims, faces, typeName, over, level, parameters = [] }: Stated): string {
  const taken = parameters.map((parameter) => `${parameter.name} : ${parameter.type}`).join(', ');
  const type = over?.head.kind === 'cell' && !over.variables ? showTerm(over, []) : typeName;
  const subject = `${name}${taken && `(${taken})`} :${type ? ` ${type}` : ''}`;
  if (type && dims.length === 0) return subject + levelMark(level);
  const [start, end] = [`${subject} (${dims.join(' ')})[`, over && !type ? `] over ${showTerm(over, dims)}` : ']'];
  const entries = faces
    .toSorted((a, b) => compareClauses(a.where, b.where))
    .map(({ where, term }) => `${showWhere(where, dims)} -> ${showTerm(term, dims)}`);
  const flat = `${start}${entries.join(' | ')}${end}`;
  return flat.length <= WIDTH ? flat : `${start}\n    ${entries.join('\n  | ')}${end}`;
}

/** The goal as a .cube document. Text is the only form that the workbench stores, so here the notes become comments. */
export function documentText({ notes, leftOut, level, types, context, goal }: ImportedGoal): string {
  const lines = [
    ...writeNotes(notes),
    ...(leftOut.length ? [`-- Left out, for they are not cells: ${listed(leftOut)}.`] : []),
    ...(notes.isComplete
      ? []
      : ['-- Agda knows more than these cells, so what is impossible here may still hold there.']),
    ...(types ?? (level === undefined ? [] : [{ name: 'A', level }])).map(typeDeclaration),
    ...context.map((item) => ('body' in item ? render(definitionLayout(item), WIDTH) : declaration(item))),
    '---',
    declaration(goal),
  ];
  return `${lines.join('\n')}\n`;
}
