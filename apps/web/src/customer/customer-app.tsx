import type { ReactNode } from 'react';
import { Money } from '../kit/formats';
import { Card, Page } from '../kit/page';
import { SignedIn, useMe } from '../session/me';

function Home(): ReactNode {
  return (
    <main>
      <Page title="My wallet">
        <Card title="Balance">
          <Money amount={useMe().balance} />
        </Card>
      </Page>
    </main>
  );
}

export default function CustomerApp(): ReactNode {
  return (
    <SignedIn>
      <Home />
    </SignedIn>
  );
}
