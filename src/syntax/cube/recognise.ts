import { hasVaryingType } from '../../cubical/varying.js';
import { equal } from '../../kernel/check/equal.js';
import { illTyped } from '../../kernel/check/typing.js';
import { members, freshVariable } from '../../kernel/interval/clause.js';
import { literal, ONE } from '../../kernel/interval/dim.js';
import { targetOf } from '../../kernel/terms/filler.js';
import { isFiller } from '../../kernel/terms/head.js';
import { asApplication, type Application } from '../../kernel/terms/instance.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { apply, generic, type Definition, type Filler, type Named, type Term } from '../../kernel/terms/term.js';
import { isTransport, transport, asTransport } from '../../kernel/terms/transport.js';
import { at } from '../../util/collections.js';
import { hasName, instanceHead, headOperand } from './instance-notation.js';
import { PathNotations } from './path-notation.js';

/** Spots an `hcomp` that is a composite or an inverse of paths, so that it can be shown as one. */
export class Recogniser {
  private readonly notations = new PathNotations();
  private readonly known = new Map<Filler, Definition | undefined>();

  constructor(private readonly mayReverse: boolean) {}

  /** The same term, in path notation if there is any for it. */
  fold(term: Term): Term {
    const { head, args } = term;
    const moved = isTransport(head) && asTransport(term, freshVariable(term.variables));
    if (moved)
      return transport({ ...moved, line: this.fold(simplify(moved.line)), point: this.fold(simplify(moved.point)) });
    const application = hasName(head) ? undefined : asApplication(term);
    if (application) return this.foldArguments(application) ?? term;
    if (!isFiller(head) || head.arity !== 2 || head.from !== 0 || targetOf(args) !== ONE) return term;
    if (!this.known.has(head)) this.known.set(head, this.notationFor(head));
    const path = this.known.get(head);
    return path ? apply(path, [at(args, 0)]) : term;
  }

  private foldArguments({ family, values, dims }: Application): Term | undefined {
    const folded = values.map((value) => this.fold(value));
    const heads = folded.map(({ head }) => head).filter(hasName);
    if (heads.length < folded.length) return undefined;
    const head = instanceHead(this.notations, family, heads.map(headOperand));
    return illTyped(generic(head)) ? undefined : apply(head, [...folded.flatMap(({ args }) => args), ...dims]);
  }

  private notationFor(head: Filler): Definition | undefined {
    if (head.sides.length !== 2 || head.line || hasVaryingType(generic(head))) return undefined;
    const [left, right, base] = head.faces.map(({ term }) => this.pathOf(term));
    if (!left || !right || !base) return undefined;
    const guesses: Parameters<PathNotations['define']>[0][] = [
      { form: 'compose', paths: [base, right] },
      { form: 'inv', paths: [left] },
    ];
    if (this.mayReverse) guesses.push({ form: 'compose', paths: [this.reversed(left), base, right] });
    const lid = apply(head, [literal(0), ONE]);
    return guesses.map((guess) => this.notations.define(guess)).find((path) => equal(generic(path), lid));
  }

  private pathOf(given: Term): Named | undefined {
    const term = this.fold(simplify(given));
    const { head, args } = term;
    const [variable] = members(term.variables);
    if (variable === undefined) return this.notations.define({ form: 'refl', point: term });
    if (!hasName(head) || head.arity !== 1) return undefined;
    if (at(args, 0).key === literal(variable).key) return head;
    return at(args, 0).key === literal(variable, 0).key ? this.reversed(head) : undefined;
  }

  private reversed(path: Named): Named {
    const notation = path.kind === 'definition' ? path.notation : undefined;
    if (notation?.form === 'refl') return path;
    return notation?.form === 'sym' ? at(notation.paths, 0) : this.notations.define({ form: 'sym', paths: [path] });
  }
}
