import { whyTooLarge } from '../../cubical/too-large.js';
import type { Theory } from '../../kernel/interval/theory.js';
import { familiesOf } from '../../kernel/terms/problem.js';
import { readDocument, type CubeDocument } from '../../syntax/cube/document.js';
import type { Library } from '../../syntax/cube/hole-notes.js';
import { documentText } from '../../syntax/cube/imported-goal.js';
import { ParseError, type Diagnostic } from '../../syntax/diagnostic.js';
import { MAX_AGDA_GOALS, MAX_AGDA_TOKENS, tooLong } from '../../syntax/limits.js';
import { at } from '../../util/collections.js';
import { isBareType, isGoalDisplay } from '../parse/detect.js';
import type { Expression } from '../parse/expression.js';
import { LIBRARY_FIXITIES } from '../parse/operators.js';
import { Parser } from '../parse/parse.js';
import { tokenize, type AgdaToken } from '../parse/tokens.js';
import { siteInDisplay } from './display/read-display.js';
import { Evaluator } from './evaluate.js';
import { Variables } from './generalise.js';
import { translate, type GoalSite } from './goal.js';
import { libraryOf } from './library-modules.js';
import { importsIn, sitesInFile } from './read-file.js';

export type Reading = { readonly usesSquare: boolean } & (
  { readonly document: CubeDocument } | { readonly fault: Diagnostic }
);

function sitesIn(source: string, tokens: readonly AgdaToken[]): GoalSite[] {
  const [excess, surplus] = [tooLong(source), tokens[MAX_AGDA_TOKENS]];
  if (excess) throw new ParseError(excess.span, excess.message);
  if (surplus)
    throw new ParseError(
      surplus,
      `Agda text may have ${MAX_AGDA_TOKENS} names and brackets, and goes on past that here.`,
    );
  const last = tokens.at(-1);
  const isUnclosed = (hole: string) => hole.split('{!').length > hole.split('!}').length;
  if (last?.text === '?' && isUnclosed(source.slice(last.from, last.to)))
    throw new ParseError({ from: last.from, to: last.from + 2 }, 'This hole is never closed.');
  const isDisplay =
    (isGoalDisplay(source) || isBareType(tokens)) && !tokens.some(({ text }) => text === '?' || text === 'module');
  const sites = isDisplay ? siteInDisplay(source) : sitesInFile(tokens);
  const extra = sites[MAX_AGDA_GOALS];
  if (extra) throw new ParseError(extra.span, `Agda text may have ${MAX_AGDA_GOALS} goals.`);
  return sites;
}

/** An Agda file, a few lines of one, or a goal display. Each goal is read on its own, so one fault spoils no other. */
export class AgdaText {
  readonly sites: readonly GoalSite[] = [];
  /** Why the text as a whole is refused. */
  readonly fault?: Diagnostic;
  /** The library that its imports name. */
  readonly library?: Library;
  private readonly fillings = new Map<number, Expression>();

  constructor(text: string) {
    const source = text.replace(/\r(?!\n)/g, '\n');
    const tokens = tokenize(source);
    this.library = libraryOf(importsIn(tokens));
    try {
      this.sites = sitesIn(source, tokens);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.fault = error;
    }
  }

  /** Like Agda, it shares among the names of `variable` blocks only what the goal makes no sense without. */
  read(site: GoalSite, library: Library, theory?: Theory): Reading {
    const occurrences = new Set<string>();
    const sharing = (keys: Iterable<string>) => {
      const [sharedKeys, made]: [Set<string>, Variables[]] = [new Set(keys), []];
      const variables = () => at(made, made.push(new Variables(sharedKeys)) - 1);
      const reading = this.readBest(
        (hasFamilies) => new Evaluator(library, this.fillings, variables(), hasFamilies),
        site,
        theory,
      );
      for (const key of made.flatMap((each) => [...each.occurrences])) occurrences.add(key);
      return reading;
    };
    let reading = sharing([]);
    if ('document' in reading || occurrences.size === 0) return reading;
    let shared = [...occurrences];
    reading = sharing(shared);
    for (const key of 'document' in reading ? shared : []) {
      const fewer = shared.filter((other) => other !== key);
      const looser = sharing(fewer);
      if ('document' in looser) [reading, shared] = [looser, fewer];
    }
    return reading;
  }

  /** Families need the type of every cell. Where the text does not settle those, cells in one type may still do. */
  private readBest(evaluatorFor: (hasFamilies: boolean) => Evaluator, site: GoalSite, theory?: Theory): Reading {
    const first = evaluatorFor(false);
    const plain = this.readWith(first, site, theory);
    if (!first.world.mayHaveFamilies) return plain;
    const second = evaluatorFor(true);
    const typed = this.readWith(second, site, theory);
    if ('fault' in typed) return 'fault' in plain && typed.fault.span.from > plain.fault.span.from ? typed : plain;
    if ('fault' in plain) return typed;
    const isLoss = second.world.leftOut.some(({ name }) => !first.world.leftOut.some((each) => each.name === name));
    const isGain = familiesOf(typed.document.problem).length > 0;
    return isGain && !isLoss ? typed : plain;
  }

  private readWith(evaluator: Evaluator, site: GoalSite, theory?: Theory): Reading {
    const failed = (fault: Diagnostic) => ({ fault, usesSquare: evaluator.world.usesSquare });
    let translation;
    try {
      translation = translate(evaluator, site);
    } catch (error) {
      if (error instanceof ParseError) return failed({ span: error.span, message: error.message });
      const why = whyTooLarge(error);
      if (!why) throw error;
      return failed({ span: site.span, message: `This goal is too large: ${why}.` });
    }
    try {
      const document = readDocument(documentText(translation), theory);
      const [clash] = document.diagnostics;
      if (clash) return failed({ span: site.span, message: clash.message });
      return { document, usesSquare: evaluator.world.usesSquare };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return failed({ span: site.span, message: error.message });
    }
  }

  /** Lets later goals see through a definition whose hole has been filled. */
  fill({ hole }: GoalSite, answer: string): void {
    if (!hole) return;
    const tokens = tokenize(answer).map((token) => ({ ...token, from: hole.from, to: hole.to }));
    this.fillings.set(hole.from, new Parser(tokens, LIBRARY_FIXITIES, hole).wholeExpression());
  }
}
