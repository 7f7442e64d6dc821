import type { AgdaSession } from '../../agda/link/session.js';
import { codeOfLiterate } from '../../agda/parse/literate.js';
import { tokenize, type AgdaToken } from '../../agda/parse/tokens.js';
import { placed, unplaced, type Placed } from '../../agda/print/placement.js';
import type { CubeDocument } from '../../syntax/cube/document.js';
import type { Diagnostic } from '../../syntax/diagnostic.js';
import type { Answered } from '../answered.js';
import type { Attempt, FileHole, HoleOptions } from './attempt.js';
import { LinkedHoles } from './linked-holes.js';
import { expressionForHole } from './proof-for-hole.js';
import { TextHoles } from './text-holes.js';

/** In seconds. Someone is waiting to see the holes, and will search in earnest afterwards. */
const BRIEF_SEARCH = 0.15;
/** Only holes that have to agree use all of this, to settle the faces that they share. */
const SECONDS_TO_STATE = 3;

/** An Agda text with holes, read by Agda where Agda can load it, and otherwise by Kanvas alone. */
export class AgdaFile {
  readonly text: TextHoles;
  linked?: LinkedHoles;
  /** The words of the text outside comments and prose. */
  readonly words: readonly AgdaToken[];

  constructor(
    readonly source: string,
    fileName: string,
  ) {
    const code = codeOfLiterate(source, fileName).replace(/\r(?!\n)/g, '\n');
    this.words = tokenize(code);
    this.text = new TextHoles(code);
  }

  get holes(): readonly FileHole[] {
    return (this.linked ?? this.text).holes.toSorted((a, b) => a.span.from - b.span.from);
  }

  /**
   * Has Agda load the text. Gives the fault that stops it, if there is one.
   * @throws AgdaFailure
   */
  async link(session: AgdaSession): Promise<Diagnostic | undefined> {
    const opened = await LinkedHoles.open(session, this.source, this.words);
    if ('fault' in opened) return opened.fault;
    this.linked = opened;
    return undefined;
  }

  /**
   * Each hole as a boundary problem, as it becomes known. A brief search decides how many cells the problem needs.
   * @throws AgdaFailure
   */
  async *statements(given: Omit<HoleOptions, 'timeout'>): AsyncGenerator<Attempt, void, void> {
    const solve: HoleOptions['solve'] = (document, seconds) => given.solve(document, Math.min(seconds, BRIEF_SEARCH));
    const options = { ...given, library: given.library ?? this.text.reader.library, timeout: SECONDS_TO_STATE, solve };
    if (!this.linked) for (const hole of this.holes) yield this.text.attempt(hole, options);
    else
      for await (const group of this.linked.attempts(new Map(this.holes.map((hole) => [hole, new Set()])), [], options))
        yield* group;
  }

  /** The proof of the hole's own document, fitted into the hole. The proof may hold comments, so the notes are those stated. */
  place(
    hole: FileHole,
    answered: Answered,
    stated: CubeDocument,
    boxes = false,
  ): Placed | { readonly refusal: string } {
    const answer = expressionForHole(answered, 0, stated.agda, { knowsColumn: this.text.isFile, boxes });
    if (!answer) return { refusal: 'The kernel does not accept the answer as a proof of this hole’s goal.' };
    if ('refusal' in answer) return answer;
    return this.text.isFile ? placed(this.source, this.words, hole.span, answer) : unplaced(hole.span, answer);
  }
}
