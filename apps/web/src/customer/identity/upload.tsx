import type { ReactNode } from 'react';
import { api, useResumable } from '../../api';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { toast } from '../../kit/toasts';
import { FilesField } from './files-field';

const DOCUMENTS = {
  passport: 'Passport',
  identity_card: 'Identity card',
  driving_licence: 'Driving licence',
  residence_permit: 'Residence permit',
};

const BLANK = {
  full_name: '',
  document_type: 'passport',
  document_number: '',
  files: [] as readonly File[],
};

function requestOf({ files, ...identity }: typeof BLANK) {
  const form = new FormData();
  for (const [name, text] of Object.entries(identity)) form.append(name, text);
  for (const file of files) form.append('files', file);
  const body = { ...identity, files: files.map(({ name }) => name) };
  return { body, bodySerializer: () => form };
}

export function Upload(): ReactNode {
  const { values, bind } = useFields(BLANK);
  const mutation = useResumable(api.useMutation('post', '/wp-json/wkwc_wallet/v1/kyc'), {
    request: requestOf,
    onSuccess: () => toast('Documents sent'),
  });
  return (
    <Form mutation={mutation} submit="Send for review" onSubmit={() => mutation.mutate(values)}>
      <TextField
        label="Full name"
        hint="As it is written on the document."
        autoComplete="name"
        required
        {...bind('full_name')}
      />
      <SelectField<string>
        label="Type of document"
        choices={DOCUMENTS}
        {...bind('document_type')}
      />
      <TextField
        label="Document number"
        autoComplete="off"
        maxLength={64}
        required
        {...bind('document_number')}
      />
      <FilesField {...bind('files')} />
      <p className="muted">Your documents are stored encrypted. Only the store's staff see them.</p>
    </Form>
  );
}
