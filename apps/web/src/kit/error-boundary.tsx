import { Component, type ReactNode } from 'react';
import { Button } from './buttons';
import { Empty } from './loaded';

/** The usual cause of a crash is an upgrade, after which an open tab asks for a script that is gone. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <main>
        <Empty title="This page could not be shown">
          <Button onClick={() => location.reload()}>Reload</Button>
        </Empty>
      </main>
    );
  }
}
