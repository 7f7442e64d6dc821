import { Component, type ReactNode } from 'react';
import { store } from '../state/store.js';

interface Props {
  readonly children: ReactNode;
  /** Shown for good in place of the children. Without one, they are tried again when the text or selection changes. */
  readonly fallback?: ReactNode;
}

/** Keeps a fault in one panel from taking down the page, and the user's text with it. */
export class ErrorBoundary extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override componentDidMount(): void {
    this.unsubscribe = store.subscribe((now, before) => {
      const hasMoved = now.document !== before.document || now.selected !== before.selected;
      if (hasMoved && this.state.error && !this.props.fallback) this.setState({ error: undefined });
    });
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      this.props.fallback ?? <p className="placeholder">This cannot be shown: {error.message}. Your text is safe.</p>
    );
  }
}
