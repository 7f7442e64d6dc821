import { equal } from '../../kernel/check/equal.js';
import { EVERYWHERE, type Clause } from '../../kernel/interval/clause.js';
import { ONLY_TYPE, restrict, type BaseType, type Cell, type Term } from '../../kernel/terms/term.js';
import { pointOf, typeUnder, UNIVERSE } from '../../kernel/terms/universe.js';
import type { Span } from '../diagnostic.js';
import type { DimNames } from '../formula.js';
import { suggestion } from '../names.js';
import type { Findings } from './findings.js';
import { showBriefly } from './print.js';
import { UnknownName } from './recovery.js';
import type { Name } from './surface.js';

/** The types of a document, by name. One that declares none has a single type. */
export class Types {
  /** Set once the document has shown a cell of the universe, a `transp` or a `comp`. */
  vary = false;

  constructor(readonly all: readonly BaseType[] = []) {}

  /** The type of whatever does not say or show its own. */
  get usual(): BaseType {
    return this.all[0] ?? ONLY_TYPE;
  }

  /** Whether every term so far is in the same type. */
  get areOne(): boolean {
    return this.all.length < 2 && !this.vary;
  }

  find(name: string): BaseType | undefined {
    const type = this.all.find((each) => each.name === name) ?? (name === UNIVERSE.name ? UNIVERSE : undefined);
    if (type === UNIVERSE) this.vary = true;
    return type;
  }

  named(name: Name): BaseType {
    const type = this.find(name.text);
    if (type) return type;
    const names = this.all.map((each) => each.name);
    throw new UnknownName(
      name,
      `There is no type ${name.text}.${suggestion(name.text, names) || ` Declare it with "type ${name.text}".`}`,
    );
  }

  /** A declared type where a term is expected. */
  asTerm(name: string): Cell | undefined {
    const type = this.all.find((each) => each.name === name);
    if (type) this.vary = true;
    return type && pointOf(type);
  }
}

/** A term, where it was written, and what to call it in a message. */
export interface TypedPart {
  readonly term: Term;
  readonly span: Span;
  readonly title: string;
  /** The face that it stands on, if not the whole cube. */
  readonly where?: Clause;
}

/** `title` goes before the type in a message, as in "p is declared in". */
export interface WantedType {
  readonly type: Term;
  readonly title: string;
}

/** A message for a mismatch shows much of each type, for the two may differ only deep inside. */
const LENGTH_OF_A_TYPE = 160;

/** Reports each part that does not lie over the wanted type, or else over the type of the first. Gives that type. */
export function requireOneType(
  findings: Findings | undefined,
  parts: readonly TypedPart[],
  names: DimNames,
  wanted?: WantedType,
  advice = '',
): Term | undefined {
  const shown = (type: Term) => showBriefly(type, names, LENGTH_OF_A_TYPE);
  let expected = wanted;
  for (const { term, span, title, where = EVERYWHERE } of parts) {
    const type = typeUnder(term);
    if (!type) continue;
    expected ??= { type, title: `${title} is in` };
    const here = restrict(expected.type, where);
    if (equal(type, here)) continue;
    const there = here.key === expected.type.key ? '' : `, which there is ${shown(here)}`;
    const other = `${expected.title} ${shown(expected.type)}${there}`;
    findings?.add(span, `Type error: ${title} is in ${shown(type)}, but ${other}.${wanted ? '' : advice}`);
  }
  return expected?.type;
}
