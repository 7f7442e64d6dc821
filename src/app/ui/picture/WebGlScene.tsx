import { Canvas } from '@react-three/fiber';
import { useEffect, useMemo, useState } from 'react';
import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { at } from '../../../util/collections.js';
import { arrowheadsOf, batchesOf, type Facet, type Lines } from './batches.js';
import type { SceneProps } from './SvgScene.js';

// There is one object for each kind of thing, and it lasts as long as the canvas. Only its geometry is replaced, for a
// new material would mean compiling a shader in the middle of a keystroke.

function useDisposed<T extends { dispose(): void }>(resource: T): T {
  useEffect(() => () => resource.dispose(), [resource]);
  return resource;
}

function triangulate(facets: readonly Facet[]): BufferGeometry {
  const [positions, colours]: [number[], number[]] = [[], []];
  for (const { corners, colour } of facets) {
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

function FacetMesh({ facets, opacity }: { readonly facets: readonly Facet[]; readonly opacity: number }) {
  const geometry = useDisposed(useMemo(() => triangulate(facets), [facets]));
  return (
    <mesh geometry={geometry} frustumCulled={false}>
      <meshBasicMaterial
        vertexColors
        side={DoubleSide}
        forceSinglePass
        transparent={opacity < 1}
        opacity={opacity}
        depthWrite={opacity === 1}
        polygonOffset
        polygonOffsetFactor={2}
        polygonOffsetUnits={2}
      />
    </mesh>
  );
}

function LineMesh({ lines: { ends, colour, width, isDashed } }: { readonly lines: Lines }) {
  const [material] = useState(() => new LineMaterial({ dashed: true, dashSize: 0.032 }));
  const object = useMemo(
    () => new LineSegments2(new LineSegmentsGeometry().setPositions(ends.flat()), material).computeLineDistances(),
    [ends, material],
  );
  useDisposed(material);
  useDisposed(object.geometry);
  return (
    <primitive object={object} visible={ends.length > 0} frustumCulled={false}>
      <primitive object={material} attach="material" color={colour} linewidth={width} gapSize={isDashed ? 0.024 : 0} />
    </primitive>
  );
}

interface Lifecycle {
  readonly onReady: () => void;
  readonly onLost: () => void;
}

/** Draws only when something changes. The camera is fixed and counts in pixels; the figure is what turns. */
export default function WebGlScene({ figure, camera, palette, onReady, onLost }: SceneProps & Lifecycle) {
  const { surfaces, lines } = useMemo(() => batchesOf(figure, palette), [figure, palette]);
  const arrowheads = useMemo(() => arrowheadsOf({ figure, camera, palette }), [figure, camera, palette]);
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
        {surfaces.map((surface, kind) => (
          <FacetMesh key={kind} {...surface} />
        ))}
        {lines.map((batch, kind) => (
          <LineMesh key={kind} lines={batch} />
        ))}
      </group>
      <FacetMesh facets={arrowheads} opacity={1} />
    </Canvas>
  );
}
