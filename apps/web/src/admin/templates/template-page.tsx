import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { useParams } from 'react-router';
import { api, KEEP_PREVIOUS, queryClient, type ResponseOf, useIdempotent } from '../../api';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { CheckField, TextArea, TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { useDebounced } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { labelOf } from '../audit/plain-data';
import './templates.css';

type Template = ResponseOf<'get_email_template'>;
type Wording = Pick<Template, 'subject' | 'body'>;

const templateQuery = (id: string) =>
  api.queryOptions('get', '/wp-json/wkwp-wallet/v1/email_templates/{id}', {
    params: { path: { id } },
  });

/** As text: the mail's HTML has inline styles, which the page's security policy forbids. */
function Preview({ template, wording }: { template: Template; wording: Wording }): ReactNode {
  const { id } = template;
  const debounced = useDebounced(wording);
  const { data = template, error } = api.useQuery(
    'put',
    '/wp-json/wkwp-wallet/v1/email_templates/{id}',
    { params: { path: { id } }, body: { ...debounced, preview: true } },
    KEEP_PREVIOUS,
  );
  return (
    <Card title="Preview" about="With sample facts. Customers also get it laid out as HTML.">
      {error ? (
        <Notice tone="warning">{error.message}</Notice>
      ) : (
        <div className="mail-preview">
          <strong>{data.preview.subject}</strong>
          <p>{data.preview.text}</p>
        </div>
      )}
    </Card>
  );
}

function TemplateEditor({ template }: { template: Template }): ReactNode {
  const { id, subject, body, enabled, essential, variables } = template;
  const { values, bind, set } = useFields({ subject, body, enabled });
  const [isResetting, setResetting] = useState(false);
  const bodyField = useRef<HTMLTextAreaElement>(null);

  const change = useIdempotent(
    api.useMutation('put', '/wp-json/wkwp-wallet/v1/email_templates/{id}', {
      meta: { refetch: [] },
      onSuccess: (saved, { body: edit }) => {
        queryClient.setQueryData(templateQuery(id).queryKey, saved);
        set({ subject: saved.subject, body: saved.body, enabled: saved.enabled });
        setResetting(false);
        toast(edit?.reset ? 'Back to the built-in wording' : 'Template saved');
      },
    }),
  );
  const insert = (variable: string): void => {
    const field = bodyField.current;
    if (!field) return;
    field.setRangeText(`{{${variable}}}`, field.selectionStart, field.selectionEnd, 'end');
    field.focus();
    set({ body: field.value });
  };
  const askToReset = (): void => {
    change.reset();
    setResetting(true);
  };

  return (
    <div className="columns wide">
      <Card title="Wording">
        <Form
          mutation={change}
          submit="Save"
          onSubmit={() => change.mutate({ params: { path: { id } }, body: values })}
          beside={template.customized && <Button onClick={askToReset}>Reset</Button>}
        >
          <CheckField
            role="switch"
            label="Send this mail"
            hint={essential && 'Accounts depend on this mail, so it cannot be switched off.'}
            disabled={essential}
            {...bind('enabled')}
          />
          <TextField label="Subject" required maxLength={200} {...bind('subject')} />
          <TextArea
            label="Message"
            hint="Plain text. What is between {{#if name}} and {{/if}} shows only when that fact is there."
            required
            rows={12}
            maxLength={10_000}
            ref={bodyField}
            {...bind('body')}
          />
          <div className="field" role="group" aria-label="Variables">
            <span className="label">Insert a variable</span>
            <div className="row">
              {variables.map((variable) => (
                <Button key={variable} size="small" onClick={() => insert(variable)}>
                  {labelOf(variable.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`))}
                  {template.required_variables.includes(variable) && ' (required)'}
                </Button>
              ))}
            </div>
          </div>
        </Form>
      </Card>
      <Preview template={template} wording={{ subject: values.subject, body: values.body }} />
      {isResetting && (
        <FormDialog
          title="Reset this mail?"
          mutation={change}
          submit="Reset the mail"
          tone="danger"
          onSubmit={() => change.mutate({ params: { path: { id } }, body: { reset: true } })}
          onClose={() => setResetting(false)}
        >
          <p>Your wording is replaced by the built-in one, and the mail is switched on.</p>
        </FormDialog>
      )}
    </div>
  );
}

export default function TemplatePage(): ReactNode {
  const { id = '' } = useParams();
  const result = useQuery(templateQuery(id));
  return (
    <Page
      title={result.data?.title ?? 'Template'}
      back={{ to: '/admin/templates', label: 'Templates' }}
    >
      <Loaded result={result}>
        {(template) => <TemplateEditor key={id} template={template} />}
      </Loaded>
    </Page>
  );
}
