import { ParseError } from '../../syntax/diagnostic.js';
import type { AgdaDeclaration, Module, Signature } from '../parse/declaration.js';
import { peeled } from '../parse/expression.js';
import { definitionValue, type Exported } from './call.js';
import { declareData } from './declare-data.js';
import type { Evaluator } from './evaluate.js';
import { generalisedIn } from './generalise.js';
import { effectOfOpening, extended, holding, memberAt, merged, moduleMember, namesOf, offsetOf } from './namespaces.js';
import type { Effect } from './namespaces.js';
import { bindAll } from './scope.js';
import { attempt, lazily, opaque, type Binding, type Namespace, type AgdaScope } from './values.js';

const declaring = (declared: Namespace): Effect => ({ declared, exported: declared });

/** One way to read a declaration, given the scope before it and its place in its block. */
type Reader = (declaration: AgdaDeclaration, scope: AgdaScope, index: number) => Effect;

/** Brings the declarations of a file into scope for one goal. */
export class Declarer {
  /** `unfinished` has the definitions that would make the goal's answer circular. */
  constructor(
    readonly evaluator: Evaluator,
    private readonly unfinished: ReadonlySet<Signature>,
    private readonly isAllLibrary: boolean,
  ) {}

  declare(scope: AgdaScope, declarations: readonly AgdaDeclaration[]): AgdaScope {
    return this.block(scope, declarations, this.meaning).scope;
  }

  /** Takes up their names, but gives them no meaning. */
  shadow(scope: AgdaScope, declarations: readonly AgdaDeclaration[]): AgdaScope {
    return this.block(scope, declarations, this.namesOnly).scope;
  }

  private block(outer: AgdaScope, declarations: readonly AgdaDeclaration[], read: Reader) {
    const exports: Namespace[] = [];
    const scope = declarations.reduce((before, declaration, index) => {
      const effect = read(declaration, before, index);
      // `private` has no effect on a public `open`.
      const isPrivate = declaration.isPrivate && !(declaration.kind === 'opening' && declaration.isPublic);
      if (effect.exported && !isPrivate) exports.push(effect.exported);
      return extended(before, effect, offsetOf(declaration));
    }, outer);
    return { scope, exports: merged(exports) };
  }

  private module({ name, body }: Module, scope: AgdaScope, read: Reader): Effect {
    const { exports } = this.block(scope, body, read);
    return name.text === '_' ? { opened: exports, exported: exports } : declaring(holding(moduleMember(name, exports)));
  }

  private readonly namesOnly: Reader = (declaration, scope) => {
    if (declaration.kind === 'opening') {
      // The library's names mean the same wherever they are opened.
      const hasArguments = declaration.hasArguments || !declaration.isImport;
      return effectOfOpening({ ...declaration, hasArguments }, scope, this.isAllLibrary);
    }
    if (declaration.kind === 'module') return this.module(declaration, scope, this.namesOnly);
    return declaring(namesOf(declaration));
  };

  private readonly meaning: Reader = (declaration, scope, index) => {
    switch (declaration.kind) {
      case 'opening':
        return effectOfOpening(declaration, scope, this.isAllLibrary);
      case 'module': {
        if (declaration.isRecord || declaration.isErased) return this.namesOnly(declaration, scope, index);
        const top = { parameters: () => [], enter: () => scope };
        const read = declaration.hasParameters ? this.fromOutside(declaration, scope, top) : this.meaning;
        return this.module(declaration, scope, read);
      }
      case 'data':
        return declaring(declaration.isErased ? namesOf(declaration) : declareData(this.evaluator, declaration, scope));
      case 'opaque':
      case 'notation':
        return this.namesOnly(declaration, scope, index);
      case 'definition':
      case 'variable':
      case 'hypothesis':
        return declaring(holding(memberAt(declaration.name, this.bindingOf(declaration, scope))));
    }
  };

  /** Seen from outside a module, its definitions take its parameters too. The rest of it is not read. */
  private fromOutside(module: Module, top: AgdaScope, outer: Omit<Exported, 'signature'>): Reader {
    const parameters = () => [...outer.parameters(), ...module.parameters()];
    return (declaration, scope, index) => {
      const enter: Exported['enter'] = (bindingOf) =>
        this.declare(bindAll(outer.enter(bindingOf), module.parameters(), bindingOf), module.body.slice(0, index));
      if (declaration.kind === 'module' && !declaration.isRecord && !declaration.isErased)
        return this.module(declaration, scope, this.fromOutside(declaration, top, { parameters, enter }));
      if (declaration.kind !== 'definition' || this.unfinished.has(declaration) || declaration.isRestricted)
        return this.namesOnly(declaration, scope, index);
      const binding = lazily(() => this.unfolded(top, { signature: declaration, parameters, enter }));
      return declaring(holding(memberAt(declaration.name, { ...binding, origin: 'definition' })));
    };
  }

  private bindingOf(signature: Signature, scope: AgdaScope): Binding {
    const { kind, name, type, isRestricted } = signature;
    const { evaluator } = this;
    if (kind === 'variable') return this.variable(signature, scope);
    if (kind === 'hypothesis') {
      const isPolymorphic = !!attempt(() => generalisedIn(type(), scope).length);
      const manner = { origin: 'postulate', isRestricted, isPolymorphic } as const;
      return evaluator.world.assume(name, () => evaluator.type(type(), scope), manner);
    }
    if (isRestricted) return opaque(`${name.text} is irrelevant or erased, so Kanvas does not use it.`);
    if (this.unfinished.has(signature))
      return opaque(`${name.text} is defined together with this goal, so Kanvas does not use it.`);
    return this.definition(signature, scope);
  }

  private unfolded(scope: AgdaScope, exported: Exported) {
    const local = exported.signature.clauses[0]?.local ?? [];
    return definitionValue(this.evaluator, scope, exported, (inner) => this.declare(inner, local));
  }

  /** One with no arguments is also a lemma: a cell that has its type, which stands in if it cannot be unfolded. */
  private definition(signature: Signature, scope: AgdaScope): Binding {
    const { evaluator } = this;
    const unfold = () => this.unfolded(scope, { signature, parameters: () => [], enter: () => scope });
    const type = attempt(signature.type);
    const binding: Binding = { ...lazily(unfold), origin: 'definition' };
    if (!type || attempt(() => generalisedIn(type, scope))?.length !== 0) return binding;
    if (peeled('pi', type).binders.length) {
      evaluator.world.offer(signature.name, () => evaluator.type(type, scope), binding);
      return binding;
    }
    return evaluator.world.lemma(
      signature.name,
      () => evaluator.type(type, scope),
      () => attempt(unfold) ?? (evaluator.isSort(type, scope) ? unfold() : undefined),
    );
  }

  private variable({ name, type, isRestricted }: Signature, scope: AgdaScope): Binding {
    const generalised = {
      name,
      isImplicit: true,
      isRestricted,
      scope,
      get type() {
        return type();
      },
    };
    const value = () => {
      if (this.evaluator.isSort(type(), scope)) return this.evaluator.world.spaces.parameter(generalised);
      throw new ParseError(name, `The variable ${name.text} is used outside a signature.`);
    };
    return { generalised, value };
  }
}
