import { typeOf } from '../../kernel/terms/level.js';
import { ONLY_TYPE, type BaseType, type Term } from '../../kernel/terms/term.js';
import type { Span } from '../diagnostic.js';
import { suggestion } from '../names.js';
import type { Findings } from './findings.js';
import { UnknownName } from './recovery.js';
import type { Name } from './surface.js';

/** The types of a document, by name. One that declares none has a single type. */
export class Types {
  constructor(readonly all: readonly BaseType[] = []) {}

  /** The type of whatever does not say or show its own. */
  get usual(): BaseType {
    return this.all[0] ?? ONLY_TYPE;
  }

  named(name: Name): BaseType {
    const names = this.all.map((type) => type.name);
    const type = this.all[names.indexOf(name.text)];
    if (type) return type;
    throw new UnknownName(
      name,
      `There is no type ${name.text}.${suggestion(name.text, names) || ` Declare it with "type ${name.text}".`}`,
    );
  }
}

/** A term, where it was written, and what to call it in a message. */
export interface TypedPart {
  readonly term: Term;
  readonly span: Span;
  readonly title: string;
}

/**
 * Reports each part that is not in the wanted type, or else in the type of the first. Gives that type.
 * `wanted.title` goes before the type's name, as in "p is declared in".
 */
export function requireOneType(
  findings: Findings | undefined,
  parts: readonly TypedPart[],
  wanted?: { readonly type: BaseType; readonly title: string },
): BaseType | undefined {
  let expected = wanted;
  for (const { term, span, title } of parts) {
    const type = typeOf(term);
    if (type) expected ??= { type, title: `${title} is in` };
    if (type && expected && type !== expected.type)
      findings?.add(span, `Type error: ${title} is in ${type.name}, but ${expected.title} ${expected.type.name}.`);
  }
  return expected?.type;
}
