import { freshVariable } from '../../kernel/interval/clause.js';
import { joinOf, ONE, type Dim, type Contortion } from '../../kernel/interval/dim.js';
import { facesOfBox, openBox, targetOf } from '../../kernel/terms/filler.js';
import { isLeaf } from '../../kernel/terms/head.js';
import type { Application } from '../../kernel/terms/instance.js';
import { simplify } from '../../kernel/terms/reduce.js';
import { substitute, type Definition, type Filler, type Named, type Term, type Cell } from '../../kernel/terms/term.js';
import { isTransport, asTransport, type Transport } from '../../kernel/terms/transport.js';
import { UNIVERSE } from '../../kernel/terms/universe.js';
import { BASE, binding, showFormula, showWhere, type DimNames, type Spelling } from '../formula.js';
import { group, indent, line, render, separated, softLine, tagged, type Layout } from '../layout.js';
import { BINDER_NAMES, freshName } from '../names.js';
import { placeholderIn } from '../placeholder.js';
import { hasName, writtenApplication } from './instance-notation.js';
import { asSubstitution } from './transport-notation.js';

const CUBE: Spelling = { ends: ['0', '1'], reverse: '~', meet: ' ∧ ', join: ' ∨ ' };

export const showDim = (dim: Dim, names: DimNames): string => showFormula(dim, names, CUBE);

/** A cell or definition by its name, or path notation as it would stand between brackets. */
export function showHead(head: Named): string {
  if (head.kind === 'cell' || !head.notation) return head.name;
  const { notation } = head;
  if (notation.form === 'instance') {
    const operands = notation.args.map((arg) =>
      arg.variables && hasName(arg.head) ? showHead(arg.head) : showTerm(arg, []),
    );
    return `${notation.family.name}(${operands.join(', ')})`;
  }
  if (notation.form === 'refl') return `refl ${showTerm(notation.point, [])}`;
  const { form, paths } = notation;
  const operands = paths.map((path) => {
    const inner = path.kind === 'definition' ? path.notation?.form : undefined;
    const loose = form === 'compose' ? inner === 'compose' : inner !== undefined && inner !== 'instance';
    return loose ? `(${showHead(path)})` : showHead(path);
  });
  return form === 'compose' ? operands.join(paths.length > 2 ? ' ∙∙ ' : ' ∙ ') : `${form} ${operands.join('')}`;
}

function fillerKeyword({ from, line: types }: Filler, term: Term, names: DimNames): string {
  const to = targetOf(term.args);
  const target = showDim(to, names);
  return from === 0 && to === ONE
    ? types
      ? 'comp'
      : 'hcomp'
    : `fill ${from} -> ${target.includes(' ') ? `(${target})` : target}`;
}

function fillerLayout(head: Filler, term: Term, names: DimNames): Layout {
  const bound = freshVariable(term.variables);
  const name = freshName(BINDER_NAMES, new Set(names));
  const inner = binding(names, bound, name);
  const box = openBox(head, term.args, bound);
  const base = termLayout(simplify(box.base), names);
  const sides = [
    ...box.sides.map(({ where, term: side }) =>
      tagged(
        showWhere(where, names),
        group(showWhere(where, names), ' ->', indent(indent(line, termLayout(simplify(side), inner)))),
      ),
    ),
    ...box.vacuous.map((clause) => [
      showDim(joinOf([clause]), names),
      ' = 1 -> ',
      termLayout(placeholderIn(box), names),
    ]),
  ];
  const system = group('[', separated(sides, [line, '| ']), ']');
  const direction = box.line ? lineLayout(name, box.line, inner) : `(${name})`;
  return group(`${fillerKeyword(head, term, names)} `, direction, indent(softLine, system, line, tagged(BASE, base)));
}

const lineLayout = (name: string, types: Term, names: DimNames): Layout =>
  group(`(${name} ->`, indent(indent(line, termLayout(simplify(types), names))), ')');

function transportLayout({ bound, line: types, extent, point }: Transport, names: DimNames): Layout {
  const name = freshName(BINDER_NAMES, new Set(names));
  const along = lineLayout(name, types, binding(names, bound, name));
  return group(
    'transp ',
    along,
    ` ${showDim(extent, names).replace(/^.*[~ ].*$/, '($&)')}`,
    indent(line, termLayout(simplify(point), names)),
  );
}

const dimsLayout = (dims: Contortion, names: DimNames): string =>
  dims.length ? `(${dims.map((dim) => showDim(dim, names)).join(', ')})` : '';

function applicationLayout({ family, values, dims }: Application, names: DimNames): Layout {
  const operands = separated(
    values.map((value) => termLayout(family.type === UNIVERSE ? simplify(value) : value, names)),
    [',', line],
  );
  return [group(`${family.name}(`, indent(operands), ')'), dimsLayout(dims, names)];
}

function levelLayout({ dims, faces }: Cell, type: Term): Layout {
  const written = faces.map(({ where, term }) =>
    group(showWhere(where, dims), ' ->', indent(indent(line, termLayout(term, dims)))),
  );
  return group(
    `level ${showTerm(type, [])} (${dims.join(' ')})`,
    indent(softLine, '[', separated(written, [line, '| ']), ']'),
  );
}

/** An instance that is written with its dimensions inside its arguments. A type reads best so, as B(p(i)). */
function spelledApplication(term: Term): Application | undefined {
  const application = writtenApplication(term);
  return application && (application.family.type === UNIVERSE || !hasName(term.head)) ? application : undefined;
}

export function termLayout(term: Term, names: DimNames): Layout {
  const { head, args } = term;
  switch (head.kind) {
    case 'hole':
      return '?';
    case 'filler':
      return fillerLayout(head, term, names);
    case 'cell':
    case 'definition': {
      const application = spelledApplication(term);
      if (application) return applicationLayout(application, names);
      const moved = isTransport(head) && asTransport(term, freshVariable(term.variables));
      if (moved) return transportLayout(moved, names);
      if (head.kind === 'cell' && head.origin.kind === 'level')
        return [levelLayout(head, head.origin.witness), dimsLayout(args, names)];
      const isPath = head.kind === 'definition' && head.notation && head.notation.form !== 'instance';
      return (isPath ? `(${showHead(head)})` : showHead(head)) + dimsLayout(args, names);
    }
  }
}

export const showTerm = (term: Term, names: DimNames, width?: number): string => render(termLayout(term, names), width);

export function definitionLayout({ name, dims, body }: Definition): Layout {
  const binders = dims.length ? `(${dims.join(' ')})` : '';
  return group(`def ${name}${binders} =`, indent(line, termLayout(body, dims)));
}

/** It stops counting once it is past `enough`. */
function fillersWritten({ head, args, variables }: Term, enough: number): number {
  if (isLeaf(head)) return 0;
  const parts = facesOfBox(openBox(head, args, freshVariable(variables)));
  return parts.reduce(
    (count, { term }) => (count > enough ? count : count + fillersWritten(simplify(term), enough - count)),
    1,
  );
}

function abridged(term: Term, names: DimNames, length: number): string {
  const { head, args } = term;
  if (head.kind === 'cell' && head.origin.kind === 'level') return `level ${showTerm(head.origin.witness, [])} […]`;
  const substitution = isTransport(head) && asSubstitution(term);
  if (substitution) {
    const { family, path, point } = substitution;
    const start = `${family ? `subst(${family.name}, ` : 'transport('}${showHead(path)}, `;
    return `${start}${abridged(simplify(point), names, length - start.length - 1)})`;
  }
  const application = spelledApplication(term);
  if (application) {
    const { family, values, dims } = application;
    const room = (length - family.name.length - 2) / values.length;
    return `${family.name}(${values.map((value) => abridged(simplify(value), names, room)).join(', ')})${dimsLayout(dims, names)}`;
  }
  if (isLeaf(head)) return showTerm(term, names);
  // Each filler takes at least ten characters, so a large term need not be written out to be found too long.
  const whole = fillersWritten(term, length / 10) > length / 10 ? undefined : showTerm(term, names);
  if (whole && whole.length <= length) return whole;
  const keyword = fillerKeyword(head, term, names);
  const text = `${keyword} […] ${showBriefly(simplify(substitute(head.base, args)), names, length)}`;
  return text.length > length ? `${keyword} …` : text;
}

/** A term for a message or a label. A long filler loses its sides first, for its start and base say more. */
export function showBriefly(term: Term, names: DimNames, length = 80): string {
  const text = abridged(term, names, length);
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}
