import { Fence } from '../ui/ErrorBoundary.js';
import { Centrepiece } from './MainView.js';
import { Stage } from '../features/stage/Stage.js';

/** The picture with no panels beside it, or the stepper in its place. */
export function LoneStage() {
  return (
    <Centrepiece>
      <main>
        <Fence>
          <Stage />
        </Fence>
      </main>
    </Centrepiece>
  );
}
