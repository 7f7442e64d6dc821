import { freshVariable, only } from '../../kernel/interval/clause.js';
import { literal, type Contortion } from '../../kernel/interval/dim.js';
import { asApplication } from '../../kernel/terms/instance.js';
import { reduce } from '../../kernel/terms/reduce.js';
import { substitute, type Term } from '../../kernel/terms/term.js';
import { binding, type DimNames } from '../../syntax/formula.js';
import { BINDER_NAMES, freshName } from '../../syntax/names.js';
import { range } from '../../util/collections.js';
import { application, atom, lambda, type PrintedTerm } from './expression.js';
import type { LevelOwner } from './identifiers.js';
import type { LevelUse } from './level-proof.js';
import { dimExpression, library, type Writer } from './writer.js';

/** `isSet A`, or from the 2-groupoids on, what that unfolds to. */
export function levelType(
  writer: Writer,
  { level = 1 }: LevelOwner,
  name: string,
  bound: readonly string[],
): PrintedTerm {
  const known = writer.format === '1lab' ? ['is-prop', 'is-set', 'is-groupoid'] : ['isProp', 'isSet', 'isGroupoid'];
  writer.used.add('_≡_');
  const own = known[level - 1];
  if (own) return application(library(writer, own), [atom(name)]);
  const taken: string[] = [];
  const fresh = () =>
    taken[
      taken.push(
        freshName(['a', 'b'], { has: (each) => writer.identifiers.has(each) || [...bound, ...taken].includes(each) }),
      ) - 1
    ];
  let type = name;
  const binders = range(level).map(() => {
    const [first, second] = [fresh(), fresh()];
    const binder = `(${first} ${second} : ${type})`;
    type = `${first} ≡ ${second}`;
    return binder;
  });
  return { layout: `${binders.join(' ')} → ${type}`, binding: 'lambda' };
}

/** The declared type, cell or family that gives a type its level, and the arguments at which it does. */
function declarationOfLevel(type: Term): { owner: LevelOwner; values: readonly Term[]; dims: Contortion } {
  const { head, args } = type;
  const reduced = reduce(type);
  if (head.kind !== 'cell' || head.level === undefined)
    return reduced.key === type.key ? { owner: { name: '' }, values: [], dims: [] } : declarationOfLevel(reduced);
  const instance = asApplication(type);
  if (instance) return { owner: instance.family, ...instance };
  return { owner: head.origin.kind === 'type' ? head.origin.type : head, values: [], dims: args };
}

/** The proof of a type's level, applied. `write` prints an argument. */
export function levelUseExpression(
  writer: Writer,
  { type, args, own }: LevelUse,
  term: Term,
  names: DimNames,
  write: (term: Term, names: DimNames) => PrintedTerm,
): PrintedTerm {
  const { owner, values, dims } = declarationOfLevel(type);
  const { proof, centre = '_' } = writer.levelWitness(owner);
  const leading = [...values.map((value) => write(value, [])), ...dims.map((dim) => dimExpression(writer, dim, []))];
  if (own === 0) return application(atom(centre), leading);
  const written = args.map(({ term: value, binds }) => {
    let [used, inner, contortion] = [term.variables, names, term.args];
    const binders = binds.map((variable) => {
      const [fresh, name] = [
        freshVariable(used),
        freshName(BINDER_NAMES, { has: (each) => writer.identifiers.has(each) || inner.includes(each) }),
      ];
      [used, inner, contortion] = [
        used | only(fresh),
        binding(inner, fresh, name),
        contortion.with(variable, literal(fresh)),
      ];
      return value.variables & only(variable) ? name : '_';
    });
    const body = write(substitute(value, contortion), inner);
    return binders.length ? lambda(binders, body.layout) : body;
  });
  return application(atom(proof), [
    ...leading,
    ...written,
    ...term.args.slice(-own).map((dim) => dimExpression(writer, dim, names)),
  ]);
}
