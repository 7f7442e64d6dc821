import { ErrorBoundary } from '../ui/ErrorBoundary.js';
import './lone-stage.css';
import { MainView } from './MainView.js';
import { StageOrAttempt } from './StageOrAttempt.js';

/** The picture with no panels beside it, or the stepper in its place. */
export function LoneStage() {
  return (
    <MainView>
      <main className="lone-stage">
        <ErrorBoundary>
          <StageOrAttempt />
        </ErrorBoundary>
      </main>
    </MainView>
  );
}
