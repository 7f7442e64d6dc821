import { lazy, Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../ui/ErrorBoundary.js';
import { useWorkbench } from '../ui/hooks.js';

const Stepper = lazy(() => import('../features/stepper/Stepper.js'));
const Playground = lazy(() => import('../features/playground/Playground.js'));

/** The playground or the stepper if one is open, and otherwise the children. */
export function MainView({ children }: { readonly children: ReactNode }) {
  const stepping = useWorkbench((state) => state.stepping);
  const isInPlayground = useWorkbench((state) => state.isInPlayground);
  if (!stepping && !isInPlayground) return children;
  return (
    <main>
      <ErrorBoundary>
        <Suspense>{stepping && !isInPlayground ? <Stepper stepping={stepping} /> : <Playground />}</Suspense>
      </ErrorBoundary>
    </main>
  );
}
