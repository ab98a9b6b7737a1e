import type { ReactNode } from 'react';
import { Copyable } from '../kit/buttons';
import { Time } from '../kit/formats';
import { Empty, Loaded } from '../kit/loaded';
import { Card, Page } from '../kit/page';
import { type Mail, useMails } from './queries';

function MailCard({ mail: { to, subject, sentAt, text, code, link } }: { mail: Mail }): ReactNode {
  const about = (
    <>
      To {to} · <Time at={sentAt} />
    </>
  );
  const open = link && (
    <a className="button small" href={link}>
      Open the link
    </a>
  );
  return (
    <Card title={subject} about={about} actions={open}>
      {code && <Copyable label="Code" text={code} />}
      <details>
        <summary>Read the mail</summary>
        <p>{text}</p>
      </details>
    </Card>
  );
}

export default function MailboxPage(): ReactNode {
  const result = useMails();
  return (
    <main className="demo-mailbox">
      <Page title="Mailbox" about="The demo sends no real mail. Everyone’s appears here instead.">
        <Loaded result={result}>
          {(mails) =>
            mails.length > 0 ? (
              mails.map((mail) => <MailCard key={mail.id} mail={mail} />)
            ) : (
              <Empty title="No mail yet">Send some money, and its code will arrive here.</Empty>
            )
          }
        </Loaded>
      </Page>
    </main>
  );
}
