import { Fragment } from 'react';
import { useStore } from 'zustand';
import { ifSuited, type WholeTerm } from '../../../../figure/film/frame.js';
import { reelStore } from '../../../state/reel.js';
import { namerOf, type Subject } from '../../../state/subject.js';
import { useWorkbench } from '../../../ui/hooks.js';
import { rootOf, subtermAt } from './regions.js';
import { storyOf } from './story.js';

/** Characters for a term, so that two of them and the words between fit in two lines. */
const ROOM = 44;

/** What the whole proof shows or, while a region is pointed at, which subterm that is. */
export function WholeLegend({ subject, whole }: { readonly subject: Subject; readonly whole: WholeTerm }) {
  const { names, route, filler } = subject;
  const namer = useWorkbench(namerOf);
  const hover = useWorkbench((state) => state.hover);
  const shot = useStore(reelStore, (reel) => ifSuited(reel.shot, whole));
  const path = hover && route.every((part, depth) => hover[depth] === part) ? hover.slice(route.length) : [];
  const pointed = path.length ? subtermAt(rootOf(subject, whole), path) : undefined;
  if (pointed)
    return (
      <>
        At <code>{path.slice(-4).join(' › ')}</code> the proof is{' '}
        <code>{namer.name(pointed.term, pointed.names, ROOM)}</code>.
      </>
    );
  if (!shot) return null;
  const story = storyOf(whole, shot, names, (term) => <code>{namer.name(term, names, ROOM)}</code>);
  return (
    <>
      {story.map((piece, index) => (
        <Fragment key={index}>{piece}</Fragment>
      ))}{' '}
      {filler ? (
        <span className="hover-tip">Hover to see the subterms.</span>
      ) : (
        <>
          The term is <code>{namer.name(whole.term, names, ROOM)}</code>.
        </>
      )}
    </>
  );
}
