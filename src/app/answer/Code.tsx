import { useLayoutEffect, useMemo, useRef, type PointerEvent } from 'react';
import type { Inks } from '../../figure/inks.js';
import { at } from '../../kernel/collections.js';
import type { Mark, MarkedText } from '../../syntax/layout.js';
import { useSize, useWorkbench } from '../shared/hooks.js';
import { goalNumber, resultsOf } from '../store/answers.js';
import { getState, setHover, type State } from '../store/store.js';
import { inksFor } from '../store/subject.js';

/** The width of a character and the padding, as the style sheet sets them. */
const CHARACTER = 7.25;
const PADDING = 30;

const KEYWORDS = new Set(['hcomp', 'hfill', 'fill', 'inS', 'λ', 'def', 'module', 'where', 'open', 'import']);

interface Run {
  readonly text: string;
  /** The goal's number, then the sides that lead here. Empty outside the proof. */
  readonly path: readonly string[];
}

/** Cuts the text where any mark starts or ends. Inner marks come first, so the first to cover a run is the deepest. */
function runsOf(text: string, marks: readonly Mark[]): Run[] {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  return cuts.slice(1).map((to, index) => {
    const from = at(cuts, index);
    return { text: text.slice(from, to), path: marks.find((mark) => mark.from <= from && to <= mark.to)?.path ?? [] };
  });
}

function coloured(text: string, inks: Inks) {
  return text.split(/([^\s(){}[\];,|]+)/).map((word, index) => {
    const ink = inks.get(word);
    if (ink)
      return (
        <span key={index} className="cell-name" style={{ textDecorationColor: ink.colour }}>
          {word}
        </span>
      );
    return KEYWORDS.has(word) ? (
      <span key={index} className="keyword">
        {word}
      </span>
    ) : (
      word
    );
  });
}

interface Props {
  readonly label: string;
  readonly write: (state: State, width: number) => MarkedText;
}

/** Printed text, set to the panel's width, whose sides light up together with the picture's. */
export function Code({ label, write }: Props) {
  const box = useRef<HTMLPreElement>(null);
  const width = Math.max(36, Math.floor((useSize(box).width - PADDING) / CHARACTER));
  const results = useWorkbench(resultsOf);
  const format = useWorkbench((state) => state.preferences.format);
  const goal = useWorkbench((state) => `${goalNumber(state.document, state.selected)}`);
  const inks = useWorkbench((state) => inksFor(state.document));
  const hover = useWorkbench((state) => state.hover);

  const runs = useMemo(() => {
    const { text, marks } = write(getState(), width);
    const own = marks.filter(({ path }) => path[0] === goal);
    return runsOf(text, own).map((run) => ({ ...run, content: coloured(run.text, inks) }));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `write` reads the results and the format from the store
  }, [write, width, goal, inks, results, format]);

  useLayoutEffect(() => {
    const start = box.current?.querySelector<HTMLElement>('.own');
    if (box.current && start) box.current.scrollTop = start.offsetTop - 8;
  }, [runs]);

  const onPointerOver = ({ target }: PointerEvent) => {
    const run = target instanceof Element ? target.closest<HTMLElement>('[data-run]')?.dataset.run : undefined;
    const path = runs[Number(run)]?.path.slice(1);
    setHover(path?.length ? path : undefined);
  };
  const isLit = ({ path }: Run) => !!hover?.every((part, depth) => path[depth + 1] === part);

  return (
    <pre
      ref={box}
      className="code"
      tabIndex={0}
      role="group"
      aria-label={label}
      onPointerOver={onPointerOver}
      onPointerLeave={() => setHover(undefined)}
    >
      {runs.map((run, index) => (
        <span key={index} data-run={index} className={run.path.length ? (isLit(run) ? 'own lit' : 'own') : undefined}>
          {run.content}
        </span>
      ))}
    </pre>
  );
}
