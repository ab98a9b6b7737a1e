import type { ReactNode } from 'react';
import { isFinalRefusal } from '../../../api';
import { Button } from '../../../kit/buttons';
import { Form } from '../../../kit/form';
import { Money, useFormats } from '../../../kit/formats';
import { Loaded } from '../../../kit/loaded';
import { Notice } from '../../../kit/notices';
import { Card, Facts, Page } from '../../../kit/page';
import type { Draft, Payment } from './payment';
import { type Price, Shortfall, useQuote } from './price';
import { Summary } from './summary';

export function Review<Own extends Draft>({
  draft,
  isFree,
  payment: { mutation, goTo },
}: {
  draft: Own;
  isFree: boolean;
  payment: Payment<Own>;
}): ReactNode {
  const { money } = useFormats();
  const quote = useQuote({ ...draft, amount: isFree ? '' : draft.amount });
  const back = <Button onClick={() => goTo({ step: 'form' })}>Go back</Button>;

  const form = ({ fee, total }: Omit<Price, 'amount'>): ReactNode => (
    <Form
      mutation={mutation}
      onSubmit={() => mutation.mutate({ ...draft, fee })}
      submit={`Send ${money(draft.amount)}`}
      beside={back}
    >
      <Facts
        facts={{
          Note: draft.note || null,
          Fee: fee > 0 ? money(fee) : 'Free',
          Total: (
            <strong>
              <Money amount={total} />
            </strong>
          ),
        }}
      />
      {!mutation.error && <Shortfall total={total} />}
      <p className="muted">Money arrives at once, and cannot be taken back.</p>
    </Form>
  );

  return (
    <Page title="Review and send">
      <Card>
        <Summary amount={draft.amount}>to {draft.to}</Summary>
        {isFree ? (
          form({ fee: 0, total: Number(draft.amount) })
        ) : quote.error && isFinalRefusal(quote.error) ? (
          <Notice tone="bad" action={back}>
            {(mutation.error ?? quote.error).message}
          </Notice>
        ) : (
          <Loaded result={quote}>{form}</Loaded>
        )}
      </Card>
    </Page>
  );
}
