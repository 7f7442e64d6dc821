import type { AgdaDeclaration } from '../parse/declaration.js';
import type { AgdaName } from '../parse/expression.js';
import type { Opening } from '../parse/opening.js';
import { doubtAbout, imported } from './library-modules.js';
import { opaque, UNUSED, type Binding, type Member, type Namespace, type AgdaScope } from './values.js';

export const memberAt = (name: AgdaName, binding: Binding): Member => ({ name: name.text, binding, since: name.from });

export const moduleMember = (name: AgdaName, namespace: Namespace): Member =>
  memberAt({ ...name, text: `module ${name.text}` }, { namespace, value: () => UNUSED });

export const holding = (...members: readonly Member[]): Namespace => ({ members, doubts: [] });

export const merged = (parts: readonly Namespace[]): Namespace => ({
  members: parts.flatMap(({ members }) => members),
  doubts: parts.flatMap(({ doubts }) => doubts),
});

/** The same names, with their meanings withheld. */
const veiled = ({ members, doubts }: Namespace): Namespace => ({
  members: members.map((member) => {
    const { namespace, isConstructor } = member.binding;
    return { ...member, binding: { ...opaque(), isConstructor, namespace: namespace && veiled(namespace) } };
  }),
  doubts,
});

function moduleNamed(name: string, scope: AgdaScope): Namespace | undefined {
  const whole = scope.find(`module ${name}`)?.namespace;
  const dot = name.lastIndexOf('.');
  if (whole || dot < 0) return whole;
  const inner = `module ${name.slice(dot + 1)}`;
  return moduleNamed(name.slice(0, dot), scope)?.members.findLast((member) => member.name === inner)?.binding.namespace;
}

/** What `using`, `hiding` and `renaming` leave of a module. */
function directed({ members, doubts }: Namespace, { using, hiding, renaming, unclear }: Opening): Namespace {
  const isKept = (name: string) => !renaming.has(name) && (using ? using.includes(name) : !hiding.includes(name));
  const unknown = [...(using ?? []), ...renaming.keys()].filter((name) => !members.some((each) => each.name === name));
  const all = [...members, ...unknown.map((name) => ({ name, binding: opaque(), since: -1 }))];
  return {
    members: [
      ...all.filter(({ name }) => isKept(name)),
      ...all.flatMap((member) => {
        const name = renaming.get(member.name);
        if (name === undefined) return [];
        // An operator keeps its fixity under a new name, and the parser goes by the name.
        const keepsFixity = !member.name.includes('_') || !name.includes('_');
        return { name, binding: keepsFixity ? member.binding : opaque(), since: -1 };
      }),
      ...unclear.map((name) => ({ name, binding: opaque(), since: -1 })),
    ],
    doubts: using ? [] : doubts.map((doubt) => (name) => isKept(name) && doubt(name)),
  };
}

/** What a declaration adds to the scope that it stands in, and to what its module exports. */
export interface Effect {
  readonly declared?: Namespace;
  readonly opened?: Namespace;
  readonly exported?: Namespace;
}

/** `isAllLibrary` says that every module that the file imports is a library's. */
export function effectOfOpening(opening: Opening, scope: AgdaScope, isAllLibrary: boolean): Effect {
  const { module, alias, isImport, isOpen, isPublic, hasArguments } = opening;
  const found = isImport ? imported(module.text) : moduleNamed(module.text, scope);
  const source = found ?? { members: [], doubts: [doubtAbout(module.text, isAllLibrary)] };
  const whole = hasArguments ? veiled(source) : source;
  const chosen = directed(whole, opening);
  const name = alias ?? (isImport ? module.text : undefined);
  const declared = holding(...(name ? [moduleMember({ ...module, text: name }, isOpen ? whole : chosen)] : []));
  const opened = isOpen || alias === '_' ? chosen : holding();
  return { declared, opened, exported: merged([...(isImport ? [] : [declared]), ...(isPublic ? [opened] : [])]) };
}

/** The names that a declaration makes, other than by opening a module. */
export function namesOf(declaration: AgdaDeclaration): Namespace {
  const members = (names: readonly AgdaName[], isConstructor?: boolean) =>
    names.map((name) => memberAt(name, { ...opaque(), isConstructor }));
  switch (declaration.kind) {
    case 'opening':
    case 'module':
      return holding();
    case 'opaque':
      return holding(...members(declaration.names, declaration.isConstructor));
    case 'notation': {
      const words = declaration.words.map(({ text }) => text).join('');
      return { members: [], doubts: [(name) => name.replaceAll('_', '') === words] };
    }
    case 'data': {
      const names = declaration.constructors.map(({ name }) => name);
      return holding(
        ...members([declaration.name]),
        moduleMember(declaration.name, holding()),
        ...members(names, true),
      );
    }
    case 'definition':
    case 'variable':
    case 'hypothesis':
      return holding(...members([declaration.name]));
  }
}

export function extended(scope: AgdaScope, { declared, opened }: Effect, at: number): AgdaScope {
  const named = (declared?.members ?? []).reduce((inner, { name, binding }) => inner.with(name, binding), scope);
  return named.opening(merged([{ members: [], doubts: declared?.doubts ?? [] }, opened ?? holding()]), at);
}

export function offsetOf(declaration: AgdaDeclaration): number {
  if (declaration.kind === 'opening') return declaration.module.from;
  if (declaration.kind === 'opaque') return declaration.names[0]?.from ?? 0;
  return (declaration.kind === 'notation' ? declaration.words[0] : declaration.name)?.from ?? 0;
}
