import { THEORIES, type Theory } from '../../kernel/interval/theory.js';
import type { Problem } from '../../kernel/terms/problem.js';
import type { Head } from '../../kernel/terms/term.js';
import { ParseError, type Diagnostic } from '../diagnostic.js';
import type { Edit } from '../edit.js';
import { elaborating } from './elaborate.js';
import type { WrittenHole } from './environment.js';
import { readNotes, type HoleNotes } from './hole-notes.js';
import { parseDeclarations } from './parse.js';
import { Recovery } from './recovery.js';
import type { FileSyntax, Name } from './surface.js';

/** A .cube text and what it means. `problem.items` and `syntax.declarations` run in step. */
export interface CubeDocument {
  readonly source: string;
  readonly syntax: FileSyntax;
  readonly problem: Problem;
  /** Clashes, and uses of what the theory lacks. A document with any of these can be drawn but not solved. */
  readonly diagnostics: readonly Diagnostic[];
  readonly holes: ReadonlyMap<Head, WrittenHole>;
  /** Present if the document came from an Agda hole. */
  readonly agda?: HoleNotes;
}

const DEFAULT_THEORY: Theory = 'demorgan';

function theoryNamed(name: Name | undefined): Theory {
  if (!name) return DEFAULT_THEORY;
  const theory = THEORIES.find((each) => each === name.text.toLowerCase().replace(/[ -]/, ''));
  if (!theory) throw new ParseError(name, `There is no theory "${name.text}". Choose from ${THEORIES.join(', ')}.`);
  return theory;
}

/** Reads one declaration at a time, for a caller that has other things to do in between. */
export function* readingDocument(source: string, override?: Theory): Generator<void, CubeDocument> {
  const recovery = new Recovery();
  const syntax = parseDeclarations(source, recovery);
  const own = recovery.part(() => theoryNamed(syntax.theory)) ?? DEFAULT_THEORY;
  const agda = recovery.part(() => readNotes(source));
  const meaning = yield* elaborating(syntax, override ?? own, recovery);
  recovery.finish(meaning.diagnostics);
  return { source, syntax, agda, ...meaning };
}

/** @throws ParseError, which lists every fault that does not just follow from another. */
export function readDocument(source: string, override?: Theory): CubeDocument {
  const reading = readingDocument(source, override);
  for (;;) {
    const step = reading.next();
    if (step.done) return step.value;
  }
}

/** The edits that make the text itself ask for a theory. */
export function settingTheory({ theory: comment }: Pick<FileSyntax, 'theory'>, theory: Theory): Edit[] {
  if (comment) return comment.text === theory ? [] : [{ from: comment.from, to: comment.to, insert: theory }];
  return theory === DEFAULT_THEORY ? [] : [{ from: 0, to: 0, insert: `-- theory: ${theory}\n` }];
}

/** The first fault in an item, or in something before it that it may rest on. Another goal's faults do not count. */
export function faultBefore({ syntax, diagnostics }: CubeDocument, item: number): Diagnostic | undefined {
  return diagnostics.find(({ span }) => {
    const owner = declarationAt(syntax, span.from);
    const declaration = syntax.declarations[owner];
    return owner === item || (owner < item && (declaration?.kind !== 'goal' || declaration.isLemma));
  });
}

/** The number of the declaration around an offset, or -1. */
export const declarationAt = ({ declarations }: FileSyntax, offset: number): number =>
  declarations.findIndex(({ from, to }) => from <= offset && offset <= to);
