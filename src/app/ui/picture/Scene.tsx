import { lazy, memo, Suspense, useState } from 'react';
import { ErrorBoundary } from '../ErrorBoundary.js';
import { useWorkbench } from '../hooks.js';
import { SvgScene, type SceneProps } from './SvgScene.js';

const WebGlScene = memo(lazy(() => import('./WebGlScene.js')));

function webGlOnOffer(): 'hardware' | 'software' | undefined {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) return undefined;
  const info = context.getExtension('WEBGL_debug_renderer_info');
  const renderer: unknown = context.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER);
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(String(renderer)) ? 'software' : 'hardware';
}

/**
 * WebGL where there is any, and SVG until it has loaded or once it is lost. With no graphics card WebGL takes longer
 * than a keystroke may, so there SVG also stands in while the user types.
 */
export const Scene = memo(function Scene(props: SceneProps) {
  const [offer] = useState(webGlOnOffer);
  const [webGl, setWebGl] = useState<'loading' | 'ready' | 'absent'>(offer ? 'loading' : 'absent');
  const [lifecycle] = useState({ onReady: () => setWebGl('ready'), onLost: () => setWebGl('absent') });
  const isPaused = useWorkbench((state) => !!state.isTyping && offer === 'software');
  const [drawn, setDrawn] = useState(props);
  if (!isPaused && drawn !== props) setDrawn(props);
  return (
    <ErrorBoundary fallback={<SvgScene {...props} />}>
      {(webGl !== 'ready' || isPaused) && <SvgScene {...props} />}
      {webGl !== 'absent' && (
        <div className="layer" style={{ visibility: isPaused ? 'hidden' : undefined }}>
          <Suspense>
            <WebGlScene {...drawn} {...lifecycle} />
          </Suspense>
        </div>
      )}
    </ErrorBoundary>
  );
});
