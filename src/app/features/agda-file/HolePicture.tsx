import { useMemo } from 'react';
import { cameraFor, UNTURNED } from '../../../figure/camera.js';
import { inksOf } from '../../../figure/inks.js';
import { DARK, LIGHT } from '../../../figure/palette.js';
import { viewOfBoundary } from '../../../interactive/term-view.js';
import { EVERYWHERE } from '../../../kernel/interval/clause.js';
import { goalsOf } from '../../../kernel/terms/problem.js';
import { readDocument } from '../../../syntax/cube/document.js';
import { at } from '../../../util/collections.js';
import { useIsDark } from '../../ui/hooks.js';
import { figureOf } from '../../ui/picture/figure-of.js';
import { SvgScene } from '../../ui/picture/SvgScene.js';

/** It is drawn at this size and then shrunk, so that lines and arrows shrink with it. */
const SIZE = { width: 112, height: 112 };
const MARGIN = { width: 10, height: 10 };

/** A hole's boundary in small, with no labels. */
export function HolePicture({ source }: { readonly source: string }) {
  const figure = useMemo(() => {
    const { problem } = readDocument(source);
    const { faces, dims } = at(goalsOf(problem), 0);
    return figureOf(viewOfBoundary(faces, dims), { inks: inksOf(problem), held: EVERYWHERE, spread: 0, vacancy: '' });
  }, [source]);
  return (
    <span className="hole-picture" aria-hidden>
      <span style={SIZE}>
        <SvgScene
          figure={figure}
          camera={cameraFor(figure, UNTURNED, SIZE, MARGIN)}
          palette={useIsDark() ? DARK : LIGHT}
        />
      </span>
    </span>
  );
}
