import { AgdaText } from '../agda/text/read.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';

/** The goals of an Agda text, as Kanvas reads them without Agda. */
export class TextHoles {
  readonly text: AgdaText;
  readonly holes: readonly FileHole[];
  /** Set once a `Square` has been read by a guess at the library. */
  hasGuessedSquare = false;

  /** `code` has no literate prose in it. */
  constructor(code: string) {
    this.text = new AgdaText(code);
    this.holes = this.text.sites.map(({ name, span, hole }) => ({
      name,
      span: { from: (hole ?? span).from, to: (hole ?? span).to },
    }));
  }

  /** False for a goal display or a bare signature, which has nowhere to put an answer. */
  get isFile(): boolean {
    return this.text.sites.length === 0 || this.text.sites.some(({ hole }) => hole);
  }

  private siteOf = ({ span }: FileHole) =>
    this.text.sites[this.holes.findIndex((hole) => hole.span.from === span.from)];

  attempt(hole: FileHole, options: HoleOptions): Attempt {
    const site = this.siteOf(hole);
    if (!site) return refused(hole, 'Kanvas cannot read this hole without Agda.');
    const library = options.library ?? this.text.library;
    const reading = this.text.read(site, library ?? 'cubical', options.theory);
    this.hasGuessedSquare ||= reading.usesSquare && !library;
    if ('fault' in reading) return { ...refused(hole, reading.fault.message), blamed: reading.fault.span };
    const { document } = reading;
    return { hole, document, report: { ...options.solve(document, options.timeout), name: hole.name } };
  }

  /** Lets later goals see through the definition that this hole is in. */
  fill(hole: FileHole, answer: string): void {
    const site = this.siteOf(hole);
    if (site) this.text.fill(site, answer);
  }
}
