import { Line } from '@react-three/drei/core/Line.js';
import { Canvas } from '@react-three/fiber';
import { memo, useEffect, useMemo } from 'react';
import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute, Vector3 } from 'three';
import { arrowhead, type Camera } from '../../figure/camera.js';
import { onPanel, type Dot, type Panel, type Stroke } from '../../figure/figure.js';
import type { Vec2 } from '../../figure/geometry.js';
import { at, range } from '../../kernel/collections.js';
import { OPACITIES, STROKE_WIDTHS, strokeColour, type ScenePalette } from './palette.js';
import type { SceneProps } from './SvgScene.js';

interface Props<T> {
  readonly shape: T;
  readonly palette: ScenePalette;
}

const DASHES = { dashSize: 0.032, gapSize: 0.024 };
const WHOLE: Vec2[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const CIRCLE = range(33).map((n) => new Vector3(Math.cos((n * Math.PI) / 16), Math.sin((n * Math.PI) / 16), 0));

function geometryOf(panel: Panel, ghost: string): BufferGeometry {
  const [positions, colours]: [number[], number[]] = [[], []];
  for (const { polygon, colour } of panel.patches ?? [{ polygon: WHOLE, colour: ghost }]) {
    const corners = polygon.map((point) => onPanel(panel, point));
    const { r, g, b } = new Color(colour);
    for (let last = 2; last < corners.length; last++) {
      positions.push(...at(corners, 0), ...at(corners, last - 1), ...at(corners, last));
      colours.push(r, g, b, r, g, b, r, g, b);
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 3));
}

const PanelMesh = memo(function PanelMesh({ shape, palette }: Props<Panel>) {
  const geometry = useMemo(() => geometryOf(shape, palette.ghost), [shape, palette]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  const isGhost = !shape.patches;
  const opacity = isGhost ? OPACITIES.ghost : shape.isGlass ? OPACITIES.glass : 1;
  const outline = [...shape.corners, at(shape.corners, 0)].map((corner) => new Vector3(...corner));
  return (
    <group key={opacity}>
      <mesh geometry={geometry}>
        <meshBasicMaterial
          vertexColors
          side={DoubleSide}
          transparent={opacity < 1}
          opacity={opacity}
          depthWrite={opacity === 1}
          polygonOffset
          polygonOffsetFactor={2}
          polygonOffsetUnits={2}
        />
      </mesh>
      <Line points={outline} color={palette.ghost} lineWidth={STROKE_WIDTHS.outline} dashed={isGhost} {...DASHES} />
    </group>
  );
});

const StrokeLine = memo(function StrokeLine({ shape: { from, to, style }, palette }: Props<Stroke>) {
  const points = [new Vector3(...from), new Vector3(...to)];
  const colour = strokeColour(style, palette);
  return (
    <Line
      key={style}
      points={points}
      color={colour}
      lineWidth={STROKE_WIDTHS[style]}
      dashed={style === 'dashed'}
      {...DASHES}
    />
  );
});

/** It faces the viewer, so it is placed in pixels and does not turn with the figure. */
function Arrowhead({ shape, camera, palette }: Props<Stroke> & { readonly camera: Camera }) {
  const geometry = useMemo(() => {
    const corners = arrowhead(camera, shape).map(
      ([x, y, z]) => new Vector3(x - camera.width / 2, camera.height / 2 - y, z),
    );
    return new BufferGeometry().setFromPoints(corners);
  }, [shape, camera]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <mesh geometry={geometry}>
      <meshBasicMaterial color={strokeColour(shape.style, palette)} side={DoubleSide} />
    </mesh>
  );
}

function DotMesh({
  shape: {
    at: [x, y],
    radius,
    colour,
    isClash,
  },
  palette,
}: Props<Dot>) {
  const fill = isClash ? palette.clash : colour;
  // Dots belong to flat figures, where nearer just means on top.
  return (
    <group key={`${!fill}`} position={[x, y, isClash ? 0.2 : 0.1]} scale={radius}>
      <mesh visible={!!fill}>
        <circleGeometry args={[1, 32]} />
        <meshBasicMaterial color={fill} />
      </mesh>
      <Line
        points={CIRCLE}
        position={[0, 0, 0.1]}
        color={fill ? palette.edge : palette.ghost}
        lineWidth={STROKE_WIDTHS.edge}
        dashed={!fill}
        dashSize={0.45}
        gapSize={0.33}
      />
    </group>
  );
}

interface Lifecycle {
  readonly onReady: () => void;
  readonly onLost: () => void;
}

/** Draws only when something changes. The camera is fixed and counts in pixels; the figure is what turns. */
export default function WebGlScene({ figure, camera, palette, onReady, onLost }: SceneProps & Lifecycle) {
  return (
    <Canvas
      className="layer"
      style={{ position: 'absolute' }}
      data-scene="webgl"
      frameloop="demand"
      orthographic
      flat
      resize={{ debounce: 0 }}
      camera={{ position: [0, 0, 10_000], near: 1, far: 20_000 }}
      onCreated={({ gl }) => {
        gl.domElement.addEventListener('webglcontextlost', onLost);
        onReady();
      }}
    >
      <group rotation={[camera.pitch, camera.yaw, 0]} scale={camera.scale}>
        {figure.panels.map((shape, n) => (
          <PanelMesh key={n} shape={shape} palette={palette} />
        ))}
        <group position={[0, 0, figure.kind === 'flat' ? 0.05 : 0]}>
          {figure.strokes.map((shape, n) => (
            <StrokeLine key={n} shape={shape} palette={palette} />
          ))}
        </group>
        {figure.dots.map((shape, n) => (
          <DotMesh key={n} shape={shape} palette={palette} />
        ))}
      </group>
      {figure.strokes.map(
        (shape, n) => shape.hasArrow && <Arrowhead key={n} shape={shape} camera={camera} palette={palette} />,
      )}
    </Canvas>
  );
}
