import { useMutation } from '@tanstack/react-query';
import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { client, dataOf, type Resumable, useResumable } from '../../api';
import { AmountField } from '../../kit/amount-field';
import { Button } from '../../kit/buttons';
import { Dialog } from '../../kit/dialogs';
import { TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { Money, Time, useFormats } from '../../kit/formats';
import { ErrorNotice, Notice } from '../../kit/notices';
import { Facts } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { type Customer, nameOf } from './customer';
import { type Wallet, WALLET_ROUTES } from './wallet';

type Direction = 'credit' | 'debit';

interface Adjustment {
  readonly direction: Direction;
  readonly amount: string;
  readonly note: string;
  readonly reference: string;
  readonly lastDay: string;
}

export interface Subject {
  readonly customer: Customer;
  readonly wallet: Wallet;
}

export function Adjust({ customer, wallet }: Subject): ReactNode {
  const { money } = useFormats();
  const [open, setOpen] = useState<Direction>();
  const params = { path: { user_id: customer.user_id } };
  const send = ({ adjustment, ...init }: { adjustment: Adjustment }) => {
    const { direction, lastDay, ...fields } = adjustment;
    const body = { ...fields, expires_at: lastDay || undefined };
    const path = `/wp-json/wkwp-wallet/v1/wallets/{user_id}/${direction}` as const;
    return dataOf(client.POST(path, { ...init, params, body }));
  };
  const mutation = useMutation({ mutationFn: send, meta: { refetch: WALLET_ROUTES } });
  const adjust = useResumable(mutation, {
    request: (adjustment: Adjustment) => ({ adjustment }),
    name: `adjust:${customer.user_id}`,
    onSuccess: ({ balance_after: balance }) => {
      toast(`Done. The balance is now ${money(balance)}.`);
      setOpen(undefined);
    },
  });
  const close = (): void => {
    adjust.reset();
    setOpen(undefined);
  };
  const { inDoubt, error } = adjust;

  return (
    <>
      {!open && <ErrorNotice error={error} />}
      {!open && inDoubt ? (
        <Notice
          tone="warning"
          action={{ label: 'Finish it', onClick: () => adjust.mutate(inDoubt) }}
        >
          A {inDoubt.direction} of {money(inDoubt.amount)} got no answer. Finishing it cannot move
          the money twice.
        </Notice>
      ) : (
        <div className="row">
          <Button tone="primary" onClick={() => setOpen('credit')}>
            <Plus aria-hidden /> Add credit
          </Button>
          <Button onClick={() => setOpen('debit')}>
            <Minus aria-hidden /> Take money out
          </Button>
        </div>
      )}
      {open && (
        <Dialog title={open === 'credit' ? 'Add credit' : 'Take money out'} onClose={close}>
          <Steps customer={customer} wallet={wallet} direction={open} adjust={adjust} />
        </Dialog>
      )}
    </>
  );
}

function Steps({
  customer,
  wallet,
  direction,
  adjust,
}: Subject & { direction: Direction; adjust: Resumable<Adjustment> }): ReactNode {
  const { money, dayOf } = useFormats();
  const { values, bind } = useFields<Adjustment>({
    direction,
    amount: '',
    note: '',
    reference: '',
    lastDay: '',
  });
  const [isReviewing, setReviewing] = useState(false);
  const isCredit = direction === 'credit';
  const change = Number(values.amount) * (isCredit ? 1 : -1);
  const isCovered = wallet.available + change >= 0;

  if (!isReviewing)
    return (
      <Form key="draft" submit="Review" onSubmit={() => setReviewing(true)}>
        <AmountField
          label="Amount"
          hint={!isCredit && `${money(wallet.available)} is available.`}
          isLarge
          required
          autoFocus
          {...bind('amount')}
        />
        <TextField label="Note" hint="The customer sees it." maxLength={1000} {...bind('note')} />
        <TextField
          label="Reference"
          hint="Such as a ticket number. It can never be erased, so keep personal details out."
          {...bind('reference')}
        />
        {isCredit && (
          <TextField
            label="Last day to spend it"
            hint="Leave it empty to follow the store's usual rule."
            type="date"
            min={dayOf()}
            max="9999-12-31"
            {...bind('lastDay')}
          />
        )}
      </Form>
    );

  const back = (): void => {
    adjust.reset();
    setReviewing(false);
  };
  return (
    <Form
      key="review"
      submit={`${isCredit ? 'Add' : 'Take out'} ${money(values.amount)}`}
      mutation={adjust}
      onSubmit={() => adjust.mutate(values)}
      beside={!adjust.inDoubt && <Button onClick={back}>Change</Button>}
    >
      {/* The focus goes to the facts, so that a second Enter does not confirm them unread. */}
      <div tabIndex={-1} ref={takeFocus}>
        <Facts
          facts={{
            Customer: nameOf(customer),
            Amount: <Money amount={change} signed />,
            'Balance now': <Money amount={wallet.balance} />,
            'Balance afterwards': isCovered && <Money amount={wallet.balance + change} />,
            'Last day to spend it': values.lastDay ? <Time at={values.lastDay} dateOnly /> : null,
            Note: values.note || null,
            Reference: values.reference || null,
          }}
        />
      </div>
      {!isCovered && !adjust.error && (
        <Notice tone="warning">Only {money(wallet.available)} is available.</Notice>
      )}
    </Form>
  );
}

const takeFocus = (element: HTMLElement | null): void => element?.focus();
