import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { ifSuited, levelsAt, type Shot, type WholeTerm } from '../../../../figure/film/frame.js';
import { overlap, type Vec2 } from '../../../../figure/geometry.js';
import { at } from '../../../../util/collections.js';
import type { Screenplay } from '../../../../worker/projection.js';
import { useFilmExhibit } from '../../../actions/on-show.js';
import { rememberLast } from '../../../state/memo.js';
import { cue } from '../../../state/playing.js';
import { enterSide, hoveredPart, pickPart } from '../../../state/pointing.js';
import { loadReel, reelStore, unloadReel } from '../../../state/reel.js';
import { setHover } from '../../../state/store.js';
import { inksFor, namerOf, type Subject } from '../../../state/subject.js';
import { useWorkbench } from '../../../ui/hooks.js';
import type { KeyEntry } from '../../../ui/picture/picture-key.js';
import { Picture, type Backdrop } from '../../../ui/picture/Picture.js';
import { FamilyKey } from '../FamilyKey.js';
import { filmOnShow } from './film-drawings.js';
import './film.css';
import { Projected } from './Projected.js';
import { regionsOf, rootOf } from './regions.js';
import { screenFigure, showLevel, withFrame } from './screen.js';
import { HeldLevels, TimeChoice } from './ShotControls.js';
import { storyOf } from './story.js';
import { Transport } from './Transport.js';

/** A picture tells its handlers of one part, so a region's path is joined into one. */
const THEN = ' › ';

/** The shot on the screen, once there is one. */
function useReel({ source, item, route }: Screenplay, whole: WholeTerm): Shot | undefined {
  const wanted = useWorkbench(({ view: { shot } }) => ifSuited(shot, whole));
  const sides = route.join(THEN);
  useEffect(
    () => loadReel({ source, item, route: sides ? sides.split(THEN) : [] }, wanted, cue),
    [source, item, sides, wanted],
  );
  useLayoutEffect(() => unloadReel, []);
  const loaded = useStore(reelStore, (reel) => ifSuited(reel.shot, whole));
  return wanted ?? loaded;
}

interface Props {
  readonly subject: Subject;
  readonly whole: WholeTerm;
  readonly screenplay: Screenplay;
  readonly keyEntries: readonly KeyEntry[];
  readonly formToggle: ReactNode;
}

function Screen({ subject, whole, shot, keyEntries }: Props & { readonly shot: Shot }) {
  const { names, route, item } = subject;
  const inks = useWorkbench((state) => inksFor(state.document));
  const namer = useWorkbench(namerOf);
  const pacing = useStore(reelStore, (reel) => reel.pacing);
  const screen = useMemo(() => screenFigure(inks, whole, shot.shown, names), [inks, whole, shot.shown, names]);
  const title = `Picture of ${item.name}`;
  const story = useMemo(
    () => storyOf(whole, shot, names, (term) => namer.name(term, names)).join(''),
    [whole, shot, names, namer],
  );
  const momentText = (moment: number) => (shot.time === undefined ? '' : `${names[shot.time]} = ${showLevel(moment)}`);
  useFilmExhibit(
    shot.time === undefined
      ? undefined
      : filmOnShow({ title, figure: screen, names, namer, keyEntries, caption: story, momentText }),
  );

  const regionsAt = useMemo(() => {
    const root = rootOf(subject, whole);
    return rememberLast((position: number) =>
      regionsOf(root, shot.shown, levelsAt(shot, pacing?.moments[position] ?? 0)),
    );
  }, [subject, whole, shot, pacing]);
  const backdrop: Backdrop = {
    draw: (camera, fontSize) => <Projected {...{ screen, camera, fontSize, route, regionsAt }} />,
    partAt: ([x, y]) => {
      const point: Vec2 = [x + 0.5, y + 0.5];
      const region = regionsAt(reelStore.getState().position).find(({ polygon }) => overlap(polygon, [point]));
      return region?.path.join(THEN) || undefined;
    },
    exported: () => {
      const { onShow, position } = reelStore.getState();
      const notes = [momentText(pacing?.moments[position] ?? 0), story].filter(Boolean);
      return { figure: onShow ? withFrame(screen, onShow) : screen, notes };
    },
  };
  const handlers = {
    onHover: (part?: string) => setHover(part === undefined ? undefined : [...route, ...part.split(THEN)]),
    onPick: (part?: string) => pickPart(part?.split(THEN)[0]),
    onEnter: (part?: string) => enterSide(part?.split(THEN)[0]),
  };
  const hovered = useWorkbench(hoveredPart);
  return (
    <Picture
      {...{ figure: screen, names, title, hovered, handlers, keyEntries, backdrop }}
      advice={`${story} The list of sides says the same in words.`}
    />
  );
}

/** A proof painted whole: one picture for a square, and a film for a cube. */
export function Whole(props: Props) {
  const { subject, whole, screenplay, keyEntries, formToggle } = props;
  const shot = useReel(screenplay, whole);
  const pacing = useStore(reelStore, (reel) => reel.pacing);
  const failure = useStore(reelStore, (reel) => reel.failure);
  const controls = shot && { shot, variables: whole.variables, names: subject.names };
  return (
    <>
      {controls && <HeldLevels {...controls} />}
      {shot && !failure ? (
        <Screen {...props} shot={shot} />
      ) : (
        <p className="placeholder blank" role={failure && 'alert'}>
          {failure ? `Kanvas could not paint this proof: ${failure}.` : 'Painting the proof…'}
        </p>
      )}
      <FamilyKey entries={keyEntries} />
      <div className="stage-controls">
        {formToggle}
        {shot?.time !== undefined && <Transport time={at(subject.names, shot.time)} pacing={pacing} />}
        {controls && <TimeChoice {...controls} />}
      </div>
    </>
  );
}
