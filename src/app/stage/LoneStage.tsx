import { Fence } from '../common/Fence.js';
import { Centrepiece } from './Centrepiece.js';
import { Stage } from './Stage.js';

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
