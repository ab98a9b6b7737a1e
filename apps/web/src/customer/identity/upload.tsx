import type { ReactNode } from 'react';
import { useAction } from '../../api/actions';
import { C } from '../../api/client';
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

interface Documents {
  readonly full_name: string;
  readonly document_type: string;
  readonly document_number: string;
  readonly files: readonly File[];
}

function send({ files, ...identity }: Documents, headers: Record<string, string>) {
  const form = new FormData();
  for (const [name, text] of Object.entries(identity)) form.append(name, text);
  for (const file of files) form.append('files', file);
  const body = { ...identity, files: files.map(({ name }) => name) };
  return C.POST('/kyc', { body, bodySerializer: () => form, headers });
}

export function Upload(): ReactNode {
  const { values, bind } = useFields<Documents>({
    full_name: '',
    document_type: 'passport',
    document_number: '',
    files: [],
  });
  const action = useAction(send, { onDone: () => toast('Documents sent') });
  return (
    <Form action={action} submit="Send for review" onSubmit={() => action.run(values)}>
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
