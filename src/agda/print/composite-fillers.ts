import { equal } from '../../kernel/check/equal.js';
import { literal, ONE, ZERO } from '../../kernel/interval/dim.js';
import { targetOf } from '../../kernel/terms/filler.js';
import { isFiller } from '../../kernel/terms/head.js';
import { reduce, simplify } from '../../kernel/terms/reduce.js';
import { apply, substitute, type Head } from '../../kernel/terms/term.js';
import { at, cached } from '../../util/collections.js';
import { unless } from '../../util/unless.js';
import { isInScope, LAWS, type LemmaScope } from '../lemmas/laws.js';
import { isCompositeFiller, PathAlgebra, termOf, TooLongForLemmas, type Path } from '../lemmas/paths.js';
import { application } from './expression.js';
import { lawExpression } from './print-equation.js';
import { pathExpression } from './print-path.js';
import { dimExpression, type Writer } from './writer.js';

// Beyond these many paths a composite reads no better than its box, or than the name of a helper. Round guesses.
const MAX_PATHS_FOR_A_BOX = 12;
const MAX_PATHS_FOR_A_HELPER = 4;

const composites = new WeakMap<Head, Path | undefined>();

/** The composite that is the lid of this filler, if the kernel finds it so. */
function compositeOf(head: Head): Path | undefined {
  return cached(composites, head, () => {
    const algebra = new PathAlgebra();
    const path = unless(TooLongForLemmas, () => algebra.compose(...algebra.partsOfBox(head)));
    const isLid = (lid: Path) => equal(substitute(termOf(lid), [ZERO, literal(0)]), apply(head, [literal(0), ONE]));
    return path && path.size <= MAX_PATHS_FOR_A_BOX && isLid(path) ? path : undefined;
  });
}

/** A writer that says `compPath-filler p q j i` for the filler of a composite, also where one of `helpers` names it. */
export function withCompositeFillers(writer: Writer, scope: LemmaScope, helpers: readonly Head[]): Writer {
  const byLemma: Writer['byLemma'] = (own, given, names) => {
    const written = simplify(given).head;
    if (!isFiller(written) && !helpers.includes(written)) return undefined;
    const { head, args } = reduce(given);
    const path = isCompositeFiller(head) ? compositeOf(head) : undefined;
    if (!path || (!isFiller(written) && path.size > MAX_PATHS_FOR_A_HELPER)) return undefined;
    const law = path.parts.length > 2 ? LAWS.doubleFiller : LAWS.filler;
    const along = () => dimExpression(own, at(args, 0), names);
    if (targetOf(args) === ONE) return application(pathExpression(own, path, names), [along()]);
    if (!isInScope(law, scope)) return undefined;
    const filler = lawExpression(own, { law, paths: path.parts }, names);
    return application(filler, [dimExpression(own, targetOf(args), names), along()]);
  };
  return { ...writer, byLemma };
}
