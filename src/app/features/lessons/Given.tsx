import { useStore } from 'zustand';
import { facesOfTerm } from '../../../interactive/term-view.js';
import { implies } from '../../../kernel/interval/clause.js';
import { facets } from '../../../kernel/terms/face.js';
import { parametersOf } from '../../../kernel/terms/instance.js';
import type { Item } from '../../../kernel/terms/problem.js';
import { generic, type Cell } from '../../../kernel/terms/term.js';
import { statedType, UNIVERSE } from '../../../kernel/terms/universe.js';
import { showBriefly, showTerm } from '../../../syntax/cube/print.js';
import { showWhere } from '../../../syntax/formula.js';
import { LEVEL_NAMES, listed, SHAPES } from '../../../syntax/names.js';
import { sortedBy } from '../../../util/sequences.js';
import { openLesson, type Place } from '../../state/course.js';
import { lemmasOf } from '../../state/exercise.js';
import { keyOf, lessonStore } from '../../state/lesson-store.js';
import { headOf } from '../../state/subject.js';
import { useWorkbench } from '../../ui/hooks.js';
import { TermSwatch } from '../../ui/TermSwatch.js';

function Credit({ lemma: { id, number, step } }: { readonly lemma: Place }) {
  const isProved = useStore(lessonStore, (state) => state.done[keyOf(id, number)]);
  return (
    <span className="muted">
      {isProved ? 'your lemma from ' : 'a lemma, lent until you prove '}
      <button className="link" onClick={() => openLesson(id, number)}>
        {step.heading}
      </button>
    </span>
  );
}

const typeName = (cell: Cell): string => showBriefly(statedType(cell), cell.dims);

function kindOf(item: Item): string {
  const shape = SHAPES[item.dims.length] ?? `${item.dims.length}-cube`;
  if (item.kind !== 'cell') return `a ${shape}`;
  const each = parametersOf(item).map((parameter) => `${parameter.name} in ${typeName(parameter)}`);
  const place = `${statedType(item).variables ? 'over' : 'in'} ${typeName(item)}`;
  const kind = item.type === UNIVERSE && !item.dims.length ? 'a type' : `a ${shape} ${place}`;
  return each.length ? `for each ${listed(each)}, ${kind}` : item.over ? kind : `a ${shape}`;
}

const endsOf = ({ faces, dims }: Cell): (string | undefined)[] =>
  facets(1).map((end) => {
    const face = faces.find(({ where }) => implies(end, where));
    return face && showBriefly(face.term, dims);
  });

function GivenCell({ item, lemma }: { readonly item: Item; readonly lemma?: Place }) {
  const head = headOf(item);
  if (!head) return null;
  const stated = item.kind === 'definition' ? facesOfTerm(item.body, [...item.dims.keys()]) : item.faces;
  const faces = stated.map(({ where, term }) => [`${showWhere(where, item.dims)} →`, showBriefly(term, item.dims)]);
  const [start, end] = item.kind === 'cell' && item.dims.length === 1 && !lemma ? endsOf(item) : [];
  return (
    <li>
      <TermSwatch term={generic(head)} variables={[...item.dims.keys()]} />
      <div>
        <code>{showTerm(generic(head), item.dims)}</code>{' '}
        {lemma ? <Credit lemma={lemma} /> : <span className="muted">{kindOf(item)}</span>}
        {start && end && (
          <>
            <span className="muted"> from</span> <code>{start}</code> <span className="muted">to</span>{' '}
            <code>{end}</code>
          </>
        )}
        <div className="given-faces" hidden={!!start && !!end}>
          {faces.map(([where, term]) => (
            <span key={where}>
              <span className="muted">{where}</span> <code>{term}</code>
            </span>
          ))}
        </div>
      </div>
    </li>
  );
}

const isPoint = (item: Item): boolean => item.kind === 'cell' && !item.dims.length && !parametersOf(item).length;

/** What a proof may use, each cell with its boundary. */
export function Given({ place }: { readonly place: Place }) {
  const { items, types = [], hasVaryingTypes } = useWorkbench((state) => state.document.problem);
  const lemmas = lemmasOf(place);
  const given = items.slice(
    0,
    items.findLastIndex(({ kind }) => kind === 'goal'),
  );
  const named = (item: Item) =>
    (types.length > 1 || hasVaryingTypes) && item.kind === 'cell' ? `${item.name} in ${typeName(item)}` : item.name;
  const points = given.filter(isPoint).map(named);
  // The largest come first, for they are the hardest to keep in mind.
  const cells = sortedBy(
    given.filter((item) => !isPoint(item)),
    ({ dims }) => -dims.length,
  );
  const levels = types.flatMap(({ name, level }) =>
    level === undefined ? [] : ` ${name} has the h-level “${LEVEL_NAMES[level] ?? level}”.`,
  );
  const goal = items.findLast((item) => item.kind === 'goal');
  const target = hasVaryingTypes && goal && statedType(goal);
  return (
    <>
      {target && (
        <p className="goal-type">
          The goal lies {target.variables ? 'over' : 'in'} <code>{showBriefly(target, goal.dims)}</code>.
        </p>
      )}
      <h4>Given</h4>
      <p>
        {points.length > 0 && `The ${points.length > 1 ? 'points' : 'point'} ${listed(points)}.`}
        {levels}
      </p>
      <ul className="given" aria-label="Given">
        {cells.map((item, index) => (
          <GivenCell key={index} item={item} lemma={lemmas.get(item.name)} />
        ))}
      </ul>
    </>
  );
}
