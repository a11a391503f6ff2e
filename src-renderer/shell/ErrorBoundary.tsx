import { Component, type ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { describeFailure } from '../state/notice.ts';

/** Keeps an error in one screen from blanking the whole window. React offers this to classes only. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: describeFailure(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    return (
      <section className="empty-state">
        <p role="alert">{this.state.message}</p>
        <TextButton look="primary" label={t('shell.reload')} onClick={() => location.reload()} />
      </section>
    );
  }
}
