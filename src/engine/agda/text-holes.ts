import { AgdaText } from '../../agda/text/read.js';
import { refused, type Attempt, type FileHole, type HoleOptions } from './attempt.js';

/** The goals of an Agda text, as Kanvas reads them without Agda. */
export class TextHoles {
  readonly reader: AgdaText;
  readonly holes: readonly FileHole[];
  /** Set once a `Square` has been read by a guess at the library. */
  hasGuessedSquare = false;

  /** `code` has no literate prose in it. */
  constructor(code: string) {
    this.reader = new AgdaText(code);
    this.holes = this.reader.sites.map(({ name, span, hole }) => ({
      name,
      span: { from: (hole ?? span).from, to: (hole ?? span).to },
    }));
  }

  /** False for a goal display or a bare signature, which has nowhere to put an answer. */
  get isFile(): boolean {
    return this.reader.sites.length === 0 || this.reader.sites.some(({ hole }) => hole);
  }

  private siteOf = ({ span }: FileHole) =>
    this.reader.sites[this.holes.findIndex((hole) => hole.span.from === span.from)];

  attempt(hole: FileHole, options: HoleOptions): Attempt {
    const site = this.siteOf(hole);
    if (!site) return refused(hole, 'Kanvas cannot read this hole without Agda.');
    const library = options.library ?? this.reader.library;
    const reading = this.reader.read(site, library ?? 'cubical', options.theory);
    this.hasGuessedSquare ||= reading.usesSquare && !library;
    if ('fault' in reading) return { ...refused(hole, reading.fault.message), blamed: reading.fault.span };
    const { document } = reading;
    return { hole, document, report: { ...options.solve(document, options.timeout), name: hole.name } };
  }

  /** Lets later goals see through the definition that this hole is in. */
  fill(hole: FileHole, answer: string): void {
    const site = this.siteOf(hole);
    if (site) this.reader.fill(site, answer);
  }
}
