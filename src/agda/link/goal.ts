import { both, EVERYWHERE, fixing, satisfiable, type Clause, type Endpoint } from '../../kernel/interval/clause.js';
import { NEXT_DIMENSION } from '../../syntax/cube/hole-notes.js';
import { cellNamesFor, DIMENSION_NAMES, freshName } from '../../syntax/names.js';
import type { ShownFace } from './faces.js';
import { applied, namesIn, replaced, showPhrase, type Phrase, type Word } from './phrase.js';
import { dimensionName, endpointsOn, PRIM, readInterval, variablesIn } from './primitives.js';
import { isAlias, unlessRefused, Unsupported, type Probe } from './probe.js';
import { asArgument, asExtensionType, asFunctionType, asPathType, isPartialType } from './types.js';

interface PhraseFace {
  readonly where: Clause;
  readonly term: Phrase;
}

/** A hole's goal as a cube in one type. Its dimensions are the probe's first variables. */
export interface OpenedGoal {
  /** The interval variables of the context that are dimensions of the goal. They come first. */
  readonly bound: readonly string[];
  /** What the answer's λ binds, in order. */
  readonly binders: readonly string[];
  readonly arity: number;
  /** After how many dimensions the answer needs `inS`. */
  readonly extensionAt?: number;
  readonly type: Phrase;
  /** The arguments that the answer binds, with their types. */
  readonly args: readonly { readonly name: string; readonly type: Phrase }[];
  /** A face may come more than once, in different words. */
  readonly faces: readonly PhraseFace[];
  /** The rest of the answer, if this goal is the last part of a pair or a record. */
  readonly frame?: string;
}

/** The interval variables of the context, without those that a `let` or a face has given a value. */
async function intervalVariables(probe: Probe): Promise<string[]> {
  const found = [];
  for (const { alias, type } of probe.context) {
    if (showPhrase(type) !== probe.names.I) continue;
    const value = await unlessRefused(probe.normalForm({ term: [alias] }));
    if (!value || showPhrase(value) === alias) found.push(alias);
  }
  return found;
}

/** Takes a goal's type apart, one function argument or path dimension at a time. */
class Opening {
  binders: string[] = [];
  args: { name: string; type: Phrase }[] = [];
  extensionAt?: number;

  constructor(
    private readonly probe: Probe,
    public arity: number,
    public type: Phrase,
    public faces: PhraseFace[],
  ) {}

  private applyFaces(argument: Word): void {
    this.faces = this.faces.map(({ where, term }) => ({ where, term: applied(term, [argument]) }));
  }

  private newDimension(): string {
    const name = dimensionName(this.arity++);
    this.binders.push(NEXT_DIMENSION);
    this.applyFaces(name);
    return name;
  }

  private async openFunction(type: Phrase): Promise<boolean> {
    const func = asFunctionType(type);
    if (!func) return false;
    const { name: own, visibility, domain, codomain } = func;
    let name;
    if (showPhrase(domain) === this.probe.names.I && visibility === '(') name = this.newDimension();
    else {
      // A function on a type that varies has no argument that would serve for the whole cube.
      if (variablesIn(domain).length) return false;
      const taken = namesIn([
        ...this.probe.context.map((variable) => variable.name),
        ...this.probe.added,
        ...this.binders,
        ...domain,
      ]);
      for (const { term } of this.faces) namesIn(term, taken);
      for (const word of [...DIMENSION_NAMES, ...namesIn(codomain)]) if (word !== own) taken.add(word);
      const stem = own.replace(/[₀-₉]+$/, '');
      name = freshName(
        /^[^._]+$/.test(stem) ? [stem] : cellNamesFor(asPathType(domain, this.probe.pathTypes) ? 1 : 0),
        taken,
      );
      await this.probe.assume([{ open: '(', inside: [name, ':', ...domain] }]);
      const argument = asArgument(visibility, [name]);
      this.binders.push(showPhrase([argument]));
      this.args.push({ name, type: domain });
      this.applyFaces(argument);
    }
    this.type = own === '_' ? codomain : replaced(codomain, new Map([[own, name]]));
    return true;
  }

  private async openPath(type: Phrase): Promise<boolean> {
    // The name says little: a library may rename paths, and an inductive equality is called _≡_ too.
    const path = asPathType(type, { has: () => true });
    if (!path || !(await this.probe.accepts(`λ (⌟p : ${showPhrase(type)}) → ⌟p ${PRIM}.i0`))) return false;
    this.probe.pathTypes.add(showPhrase(type.slice(0, 1)));
    this.type = path.at(this.newDimension());
    path.ends.forEach((term, end) => this.faces.push({ where: fixing(this.arity - 1, end as Endpoint), term }));
    return true;
  }

  private openExtension(type: Phrase): boolean {
    const extension = asExtensionType(type);
    const extent = extension && readInterval(this.probe.names, extension.extent);
    if (!extent || this.extensionAt !== undefined) return false;
    // What the context says of the extension itself follows from its system.
    this.faces = extent.clauses.filter(satisfiable).map((where) => ({
      where,
      term: [{ open: '(', inside: extension.system }, `${PRIM}.itIsOne`],
    }));
    [this.type, this.extensionAt] = [extension.inner, this.arity];
    return true;
  }

  async openAll(): Promise<void> {
    for (;;) {
      const type = await this.probe.headNormalForm({ term: this.type });
      if (isPartialType(type))
        throw new Unsupported(
          'It stands for a whole system. Write its faces, as λ { (i = i0) → ? ; … }, and Kanvas fills those.',
        );
      if (!((await this.openFunction(type)) || this.openExtension(type) || (await this.openPath(type))))
        return void (this.type = type);
    }
  }
}

/** Takes apart the type of a field. What the goal around it binds is bound already. */
export async function openPart(probe: Probe, part: OpenedGoal): Promise<OpenedGoal> {
  const opening = new Opening(probe, part.arity, part.type, [...part.faces]);
  await opening.openAll();
  const { binders, arity, extensionAt, type } = opening;
  return {
    ...{ ...part, binders, arity, extensionAt, type },
    args: [...part.args, ...opening.args],
    faces: opening.faces.map(({ where, term }) => ({ where, term: replaced(term, endpointsOn(probe.names, where)) })),
  };
}

/** With `keepsAll`, every interval variable in the context is a dimension, and not only those that the goal mentions. */
export async function openGoal(
  probe: Probe,
  printedType: string,
  shown: readonly ShownFace[],
  keepsAll: boolean,
): Promise<OpenedGoal> {
  const aliasOf = (name: string) => probe.context.find((variable) => variable.name === name)?.alias ?? name;
  const type = probe.received(printedType);
  const terms = shown.map(({ term }) => probe.received(term));
  const fixed = new Set(shown.flatMap(({ equations }) => [...equations.keys()].map(aliasOf)));
  const mentioned = namesIn([...type, ...terms.flat(), ...fixed]);
  const variables = (await intervalVariables(probe)).filter((name) => keepsAll || mentioned.has(name));
  // The context does not list a variable that is called _.
  const bound = [...variables, ...[...fixed].filter((name) => !variables.includes(name))];
  const renaming = new Map(variables.map((name, variable) => [name, dimensionName(variable)]));
  const faces = shown.map(({ equations }, index) => ({
    where: [...equations].reduce(
      (where, [name, end]) => both(where, fixing(bound.indexOf(aliasOf(name)), end)),
      EVERYWHERE,
    ),
    term: replaced(terms[index] ?? [], renaming),
  }));
  const opening = new Opening(probe, bound.length, replaced(type, renaming), faces);
  await opening.openAll();
  const { binders, arity, extensionAt, args } = opening;
  return {
    bound: bound.map((name) => (isAlias(name) ? '_' : name)),
    ...{ binders, arity, extensionAt, args, type: opening.type },
    faces: opening.faces.map(({ where, term }) => ({ where, term: replaced(term, endpointsOn(probe.names, where)) })),
  };
}
