import type { Camera } from '../../../figure/camera.js';
import type { Figure } from '../../../figure/figure.js';
import type { ScenePalette } from '../../../figure/palette.js';
import { sceneMarks } from '../../../figure/scene-marks.js';
import { svgElement } from '../../../figure/svg.js';

export interface SceneProps {
  readonly figure: Figure;
  readonly camera: Camera;
  readonly palette: ScenePalette;
}

/** The same figure without WebGL, painted from back to front. It also stands in while three is loading. */
export function SvgScene({ figure, camera, palette }: SceneProps) {
  return (
    <svg className="layer" data-scene="svg" strokeLinejoin="round">
      {sceneMarks(figure, camera, palette)
        .map(svgElement)
        .map(({ tag: Tag, attributes }, n) => (
          <Tag key={n} {...attributes} />
        ))}
    </svg>
  );
}
