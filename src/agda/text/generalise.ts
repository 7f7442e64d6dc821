import { cached } from '../../util/collections.js';
import { freeNames, type Expression } from '../parse/expression.js';
import { bindAll } from './scope.js';
import { SOME_VARIABLE } from './spaces.js';
import { given, type Binding, type Generalised, type Type, type AgdaScope } from './values.js';
import { World } from './world.js';

/** The names of `variable` blocks that a type mentions itself. */
export const mentionedVariables = (type: Expression | undefined, scope: AgdaScope): Generalised[] => [
  ...new Set((type ? freeNames(type) : []).flatMap((name) => scope.find(name)?.generalised ?? [])),
];

/** Those too that their types mention, each after those that its own type does. */
export function generalisedIn(type: Expression | undefined, scope: AgdaScope): Generalised[] {
  const found = new Set<Generalised>();
  const visit = (variable: Generalised): void => {
    if (found.has(variable)) return;
    mentionedVariables(variable.type, variable.scope).forEach(visit);
    found.add(variable);
  };
  mentionedVariables(type, scope).forEach(visit);
  return [...found];
}

/** The part of the evaluator that this needs. The evaluator in turn holds the variables. */
interface TypeReader {
  readonly world: World;
  isSort(type: Generalised['type'], scope: AgdaScope): boolean;
  domainOf(binder: Generalised, scope: AgdaScope): Type;
}

/**
 * With `variable p : x ≡ y`, Agda gives `p` an `x` and a `y` of its own, and makes them one with others only where the
 * signature forces it. Each such occurrence has a key, by which the reader says whether to share it.
 */
export class Variables {
  readonly occurrences = new Set<string>();
  /** The hypothesis that each variable stands for in the goal. */
  readonly instances = new Map<Generalised, Binding>();
  private readonly copies = new Map<string, Binding>();

  constructor(private readonly shared: ReadonlySet<string>) {}

  typeOf(evaluator: TypeReader, variable: Generalised, path = `${variable.name.from}`): Type {
    const inner = bindAll(variable.scope, mentionedVariables(variable.type, variable.scope), (nested) => {
      evaluator.world.usesRestricted ||= !!nested.isRestricted;
      if (evaluator.isSort(nested.type, nested.scope)) return given(SOME_VARIABLE);
      const key = `${path} ${nested.name.from}`;
      const assume = () => evaluator.world.assume(nested.name, () => this.typeOf(evaluator, nested, key));
      this.occurrences.add(key);
      return this.shared.has(key) ? cached(this.instances, nested, assume) : cached(this.copies, key, assume);
    });
    return evaluator.domainOf(variable, inner);
  }
}
