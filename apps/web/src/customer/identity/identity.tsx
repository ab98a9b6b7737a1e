import { Hourglass, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../api';
import { LinkButton } from '../../kit/buttons';
import { Time } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { WALLET } from '../../session/paths';
import { Upload } from './upload';

export default function Identity(): ReactNode {
  const result = api.useQuery('get', '/wp-json/wkwc_wallet/v1/kyc');
  const home = <LinkButton to={WALLET}>Back to my wallet</LinkButton>;
  return (
    <Page title="Identity" about="The store may need to know who you are before you move money.">
      <Loaded result={result}>
        {({ status, note, submitted_at }) => (
          <Card>
            {status === 'approved' && (
              <Empty icon={ShieldCheck} title="Your identity is verified">
                <p>{note ?? 'There is nothing more to do.'}</p>
                {home}
              </Empty>
            )}
            {status === 'pending' && (
              <Empty icon={Hourglass} title="We are checking your documents">
                <p>
                  You sent them on <Time at={submitted_at} dateOnly />. We will email you when the
                  check is done.
                </p>
                {home}
              </Empty>
            )}
            {status === 'rejected' && (
              <Notice tone="warning">
                <strong>We could not verify your identity</strong>
                {note && <p>{note}</p>}
                <p>You can try again below.</p>
              </Notice>
            )}
            {(status === 'not_submitted' || status === 'rejected') && <Upload />}
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
