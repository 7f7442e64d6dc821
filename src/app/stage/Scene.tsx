import { lazy, memo, Suspense, useState } from 'react';
import { Fence } from '../common/Fence.js';
import { SvgScene, type SceneProps } from './SvgScene.js';

const WebGlScene = lazy(() => import('./WebGlScene.js'));

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return !!context;
}

/** WebGL where there is any, and SVG until it has loaded or once it is lost. */
export const Scene = memo(function Scene(props: SceneProps) {
  const [webGl, setWebGl] = useState<'loading' | 'ready' | 'absent'>(() => (hasWebGl() ? 'loading' : 'absent'));
  return (
    <Fence fallback={<SvgScene {...props} />}>
      {webGl !== 'ready' && <SvgScene {...props} />}
      {webGl !== 'absent' && (
        <Suspense>
          <WebGlScene {...props} onReady={() => setWebGl('ready')} onLost={() => setWebGl('absent')} />
        </Suspense>
      )}
    </Fence>
  );
});
