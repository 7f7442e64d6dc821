import { familyOf } from './family.js';
import { isVariable } from './matching.js';
import { hasMeta, namesIn, type Phrase } from './phrase.js';
import { MAX_CONTEXT_SHOWN, unlessRefused, type Probe } from './probe.js';
import { hasNoModule } from './records.js';

/** Agda takes long to show a context, and longer to answer a question for each of many variables. */
const MAX_SINGLE_QUESTIONS = 12;

/** The type of each variable, in normal form as far as its faces go. Nothing for one whose type Agda will not give. */
export async function typesOfVariables(
  probe: Probe,
  variables: readonly { readonly name: string; readonly type: Phrase }[],
): Promise<Map<string, Phrase | undefined>> {
  const names = new Set(variables.map(({ name }) => name));
  // A type that is made of variables cannot be unfolded.
  const isSettled = (type: Phrase) => {
    const { faces, type: own } = familyOf(probe, [], type);
    const [head] = own;
    const isBuiltIn = typeof head === 'string' && !names.has(head) && hasNoModule(probe, head);
    if (hasMeta(type)) return false;
    return (
      (isBuiltIn && faces.length === 0 && !own.includes('→')) ||
      [...namesIn([...own, ...faces.flat()])].every((name) => names.has(name) || isVariable(name))
    );
  };
  const open = new Set(variables.filter(({ type }) => !isSettled(type)));
  // Agda may misname the binders in a single type, so the context is preferred where it is cheap.
  const mostAskedSingly = variables.length > MAX_CONTEXT_SHOWN ? MAX_SINGLE_QUESTIONS : 0;
  const shown = open.size > mostAskedSingly ? await probe.normalContext() : undefined;
  const types = new Map<string, Phrase | undefined>();
  for (const variable of variables) {
    const { name, type } = variable;
    types.set(name, open.has(variable) ? (shown?.get(name) ?? (await unlessRefused(probe.normalType([name])))) : type);
  }
  return types;
}
