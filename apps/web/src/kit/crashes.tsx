import { Component, type ReactNode } from 'react';
import { Button } from './buttons';
import { Empty } from './loaded';

/** Mostly met after an upgrade, when an open tab asks for a script that has been replaced. */
export class Crashes extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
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
