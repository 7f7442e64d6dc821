import type { Binder } from '../parse/expression.js';
import type { Binding, Member, Doubt, AgdaScope, Namespace } from './values.js';

/** Only a name that an `open` brought in has `since`. It shadows nothing, so a second meaning makes it ambiguous. */
type Entry = (Omit<Member, 'since'> & { readonly since?: number }) | { readonly doubt: Doubt; readonly at: number };

const isSame = (a: Binding, b: Binding): boolean => a === b || (!!a.library && a.library === b.library);

class ScopeChain implements AgdaScope {
  constructor(private readonly last?: { readonly entry: Entry; readonly outer: ScopeChain }) {}

  with(name: string, binding: Binding): ScopeChain {
    return name === '_' ? this : new ScopeChain({ entry: { name, binding }, outer: this });
  }

  /** `at` is the offset of the `open`. */
  opening({ members, doubts }: Namespace, at: number): ScopeChain {
    const entries = [...doubts.map((doubt) => ({ doubt, at })), ...members];
    return entries.reduce<ScopeChain>((outer, entry) => new ScopeChain({ entry, outer }), this);
  }

  /** What a name in the text means. Agda refuses an ambiguous name, so any one meaning will do. */
  find(wanted: string): Binding | undefined {
    for (let link = this.last; link; link = link.outer.last)
      if ('name' in link.entry && link.entry.name === wanted) return link.entry.binding;
    return undefined;
  }

  /** Whether an answer may use the name, for it is sure to mean what `find` gives and nothing else. */
  isSure(wanted: string): boolean {
    let found: { binding: Binding; since: number } | undefined;
    let lastDoubt = -Infinity;
    for (let link = this.last; link; link = link.outer.last) {
      const { entry } = link;
      if ('doubt' in entry) {
        if (entry.doubt(wanted)) lastDoubt = Math.max(lastDoubt, entry.at);
      } else if (entry.name === wanted) {
        if (found && !isSame(found.binding, entry.binding)) return false;
        if (entry.since === undefined) return lastDoubt === -Infinity;
        found = { binding: entry.binding, since: entry.since };
      }
    }
    return !!found && lastDoubt < found.since;
  }

  /** Names that the text uses here are not ambiguous, whatever has been opened. */
  vouchingFor(names: readonly string[]): ScopeChain {
    return [...new Set(names)].reduce<ScopeChain>((scope, name) => {
      const binding = this.find(name);
      return binding ? scope.with(name, binding) : scope;
    }, this);
  }

  /** What is not shadowed. */
  visible(): Map<string, Binding> {
    const found = new Map<string, Binding>();
    for (let link = this.last; link; link = link.outer.last)
      if ('name' in link.entry && !found.has(link.entry.name)) found.set(link.entry.name, link.entry.binding);
    return found;
  }
}

export const EMPTY_SCOPE: AgdaScope = new ScopeChain();

export const bindAll = <B extends Binder>(
  scope: AgdaScope,
  binders: readonly B[],
  bindingOf: (binder: B, before: AgdaScope) => Binding,
): AgdaScope => binders.reduce((inner, binder) => inner.with(binder.name.text, bindingOf(binder, inner)), scope);
