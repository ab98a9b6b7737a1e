import type { ReactNode } from 'react';
import { CheckField, type Fields, SelectField, TextField } from '../../kit/fields';
import type { Choices, Report } from './upload';

const PROFILE_COLUMNS = {
  username: 'Username',
  name: 'Full name',
  first_name: 'First name',
  last_name: 'Last name',
  phone: 'Phone',
  billing_email: 'Billing email',
  roles: 'Roles',
  kyc_status: 'Identity check',
  locked: 'Locked',
};
const MONEY_COLUMNS = {
  amount: 'Amount',
  currency: 'Currency',
  type: 'Credit or debit',
  expires_at: 'Expiry date',
  note: 'Note',
  reference: 'Reference',
};
const KEYS = {
  ignore: 'Ignored',
  email: 'Email',
  user_id: 'Customer number',
  external_id: 'Id in another system',
};

const COLUMNS: Record<Choices['kind'], Record<string, string>> = {
  customers: { ...KEYS, ...PROFILE_COLUMNS },
  balances: { ...KEYS, ...MONEY_COLUMNS, ...PROFILE_COLUMNS },
  credits: { ...KEYS, ...MONEY_COLUMNS },
};

/** The server's messages name command-line options. These are the matching fields of this page. */
const OPTION_NAMES: readonly (readonly [RegExp, string])[] = [
  [/--decimal point or --decimal comma/, '“Decimal mark”'],
  [/--date-order dmy or --date-order mdy/, '“Order of dates”'],
  [/--map(?: "[^"]*")?(?:, or "[^"]*")?/, '“Columns”'],
  [/--encoding/, '“Encoding”'],
  [/--skip-negative/, '“Skip negative amounts”'],
  [/--skip-invalid/, '“Skip faulty rows”'],
  [/--round/, '“Round amounts”'],
  [/--sheet/, '“Sheet”'],
  [/--adjust/, '“Correct changed balances”'],
  [/--batch/, '“Batch name”'],
  [/user_id/, 'customer number'],
];

export const causeInWords = (cause: string): string =>
  OPTION_NAMES.reduce((text, [option, name]) => text.replace(option, name), cause);

const ENCODINGS = {
  '': 'Work it out',
  'utf-16': 'Unicode (UTF-16)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  shift_jis: 'Japanese',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
};

/** For a file whose row of headers was not recognised, so that there are none to choose from. */
function NamedHeaders({ fields: { values, set } }: { fields: Fields<Choices> }): ReactNode {
  const meanings = Object.entries(values.meanings);
  const needed = values.kind === 'customers' ? ['email'] : ['email', 'amount'];
  return needed.map((column) => (
    <TextField
      key={column}
      label={`Header of the ${column} column`}
      placeholder={column}
      value={meanings.find(([, meant]) => meant === column)?.[0] ?? ''}
      onChange={(header) => {
        const others = Object.fromEntries(meanings.filter(([, meant]) => meant !== column));
        set({ meanings: header ? { ...others, [header]: column } : others });
      }}
    />
  ));
}

export function Options({
  fields,
  columns,
}: {
  fields: Fields<Choices>;
  columns: Report['columns'];
}): ReactNode {
  const { values, bind, set } = fields;
  const { kind, meanings } = values;
  return (
    <>
      <div className="columns">
        <SelectField
          label="Decimal mark"
          choices={{
            '': 'Work it out',
            point: 'Point, as in 1,250.50',
            comma: 'Comma, as in 1.250,50',
          }}
          {...bind('decimal')}
        />
        <SelectField
          label="Order of dates"
          choices={{ '': 'Work it out', dmy: 'Day, month, year', mdy: 'Month, day, year' }}
          {...bind('date_order')}
        />
        <SelectField<string> label="Encoding" choices={ENCODINGS} {...bind('encoding')} />
        {/\.xlsx$/i.test(values.file?.name ?? '') && (
          <TextField label="Sheet" placeholder="Work it out" {...bind('sheet')} />
        )}
      </div>
      {kind === 'credits' && (
        <TextField
          label="Batch name"
          hint="Each row is paid once in a batch. An earlier batch’s name pays only the new rows, and a new name pays them all."
          {...bind('batch')}
        />
      )}
      <div className="columns">
        {kind === 'balances' && (
          <CheckField
            label="Correct changed balances"
            hint="Posts the difference from an opening balance that was imported earlier."
            {...bind('adjust')}
          />
        )}
        {kind !== 'customers' && (
          <>
            <CheckField
              label="Skip negative amounts"
              hint="Leaves those rows out, and lists them."
              {...bind('skip_negative')}
            />
            <CheckField
              label="Skip faulty rows"
              hint="Leaves out rows that are unreadable or match no customer, and lists them."
              {...bind('skip_invalid')}
            />
            <CheckField
              label="Round amounts"
              hint="Rounds those with too many decimals, and reports the difference."
              {...bind('round')}
            />
          </>
        )}
        <CheckField
          label="Send notifications"
          hint="Webhooks, and mails about identity checks."
          {...bind('notify')}
        />
      </div>
      <h3>Columns</h3>
      <div className="columns">
        {columns.length === 0 && <NamedHeaders fields={fields} />}
        {columns.map(({ header, read_as, undecided }, index) => (
          <SelectField<string>
            key={index}
            label={`“${header}” is`}
            choices={{ ...(undecided && !meanings[header] && { '': 'Choose…' }), ...COLUMNS[kind] }}
            value={meanings[header] ?? read_as ?? (undecided ? '' : 'ignore')}
            onChange={(column) => set({ meanings: { ...meanings, [header]: column } })}
          />
        ))}
      </div>
    </>
  );
}
