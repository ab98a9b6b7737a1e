import { type ReactNode, useRef, useState } from 'react';
import { useParams } from 'react-router';
import { useAction } from '../../api/actions';
import { queries, useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { CheckField, TextArea, TextField, useFields } from '../../kit/fields';
import { Form } from '../../kit/form';
import { useSettled } from '../../kit/lists';
import { Loaded } from '../../kit/loaded';
import { Notice } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { labelOf } from '../audit/plain-data';
import './templates.css';

type Template = AnswerTo<'get_email_template'>;
type Wording = Pick<Template, 'subject' | 'body'>;

/** As text: the mail's HTML has inline styles, which the page's security policy forbids. */
function Preview({ template, wording }: { template: Template; wording: Wording }): ReactNode {
  const { id } = template;
  const settled = useSettled(wording);
  const { data = template, error } = useAnswer(
    ['template-preview', id, settled],
    () =>
      A.PUT('/email_templates/{id}', {
        params: { path: { id } },
        body: { ...settled, preview: true },
      }),
    { keepsLast: true },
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

  const change = useAction(
    (edit: typeof values | { reset: true }, headers) =>
      A.PUT('/email_templates/{id}', { params: { path: { id } }, body: edit, headers }),
    {
      refreshes: ['templates'],
      onDone: (saved, edit) => {
        queries.setQueryData(['templates', id], saved);
        set({ subject: saved.subject, body: saved.body, enabled: saved.enabled });
        setResetting(false);
        toast('reset' in edit ? 'Back to the built-in wording' : 'Template saved');
      },
    },
  );
  const insert = (variable: string): void => {
    const field = bodyField.current;
    if (!field) return;
    field.setRangeText(`{{${variable}}}`, field.selectionStart, field.selectionEnd, 'end');
    field.focus();
    set({ body: field.value });
  };
  const askToReset = (): void => {
    change.forgetProblem();
    setResetting(true);
  };

  return (
    <div className="columns template-editor">
      <Card title="Wording">
        <Form
          action={change}
          submit="Save"
          onSubmit={() => change.run(values)}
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
          action={change}
          submit="Reset the mail"
          tone="danger"
          onSubmit={() => change.run({ reset: true })}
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
  const answer = useAnswer(['templates', id], () =>
    A.GET('/email_templates/{id}', { params: { path: { id } } }),
  );
  return (
    <Page
      title={answer.data?.title ?? 'Template'}
      back={{ to: '/admin/templates', label: 'Templates' }}
    >
      <Loaded answer={answer}>
        {(template) => <TemplateEditor key={id} template={template} />}
      </Loaded>
    </Page>
  );
}
