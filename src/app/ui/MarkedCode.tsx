import { clsx } from 'clsx';
import { useDeferredValue, useLayoutEffect, useMemo, useRef, type PointerEvent } from 'react';
import type { Inks } from '../../figure/inks.js';
import type { TaggedSpan, MarkedText } from '../../syntax/layout.js';
import { at } from '../../util/collections.js';
import { inksFor } from '../state/subject.js';
import { useSize, useWorkbench } from './hooks.js';

/** The style sheet's padding, and room for a scroll bar. */
const PADDING = 36;
const RULER_LENGTH = 20;

const KEYWORDS = new Set(['hcomp', 'hfill', 'fill', 'inS', 'λ', 'def', 'module', 'where', 'open', 'import']);

interface Run {
  readonly text: string;
  /** The proof's tag, then the sides that lead here. Empty outside the proof. */
  readonly path: readonly string[];
}

/** Cuts the text where any mark starts or ends. Inner marks come first, so the first to cover a run is the deepest. */
function runsOf(text: string, marks: readonly TaggedSpan[]): Run[] {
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
  /** Sets the text to a width in characters. */
  readonly write: (width: number) => MarkedText;
  /** The tag of the proof that matters here. */
  readonly tag: string;
  /** The sides that lead to the part to light up. */
  readonly lit?: readonly string[];
  readonly onHover?: (path: readonly string[] | undefined) => void;
}

/** Printed text, set to the panel's width, whose sides light up together with the picture's. */
export function MarkedCode({ label, write, tag, lit, onHover }: Props) {
  const box = useRef<HTMLPreElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  const character = useSize(ruler).width / RULER_LENGTH || 8;
  const room = useSize(box).width;
  // Deferred, so that setting a long text never falls in one task with drawing its picture.
  const width = useDeferredValue(room && Math.max(36, Math.floor((room - PADDING) / character)));
  const inks = useWorkbench((state) => inksFor(state.document));

  const runs = useMemo(() => {
    if (!width) return [];
    const { text, marks } = write(width);
    const own = marks.filter(({ path }) => path[0] === tag);
    return runsOf(text, own).map((run) => ({ ...run, content: run.path.length ? coloured(run.text, inks) : run.text }));
  }, [write, width, tag, inks]);

  useLayoutEffect(() => {
    const start = box.current?.querySelector<HTMLElement>('.own');
    if (box.current && start) box.current.scrollTop = start.offsetTop - 8;
  }, [runs]);

  // What is pointed at in the picture must not light up out of sight.
  const litPath = lit?.join();
  useLayoutEffect(() => {
    const [code, start] = [box.current, box.current?.querySelector<HTMLElement>('.lit')];
    if (!code || !start || code.matches(':hover')) return;
    const below = start.offsetTop - code.scrollTop;
    if (below < 0 || below > code.clientHeight - 2 * PADDING) code.scrollTop = start.offsetTop - PADDING;
  }, [litPath]);

  const onPointerOver = ({ target }: PointerEvent) => {
    const run = target instanceof Element ? target.closest<HTMLElement>('[data-run]')?.dataset.run : undefined;
    const path = runs[Number(run)]?.path.slice(1);
    onHover?.(path?.length ? path : undefined);
  };
  const isLit = ({ path }: Run) => !!lit?.length && lit.every((part, depth) => path[depth + 1] === part);

  return (
    <pre
      ref={box}
      className="code"
      tabIndex={0}
      role="group"
      aria-label={label}
      onPointerOver={onPointerOver}
      onPointerLeave={() => onHover?.(undefined)}
    >
      <span ref={ruler} className="ruler" style={{ width: `${RULER_LENGTH}ch` }} />
      {runs.map((run, index) => (
        <span key={index} data-run={index} className={clsx(run.path.length > 0 && 'own', isLit(run) && 'lit')}>
          {run.content}
        </span>
      ))}
    </pre>
  );
}
