import {
  invalidParams,
  ok,
  type Result,
  type MailTemplate,
  type TemplateChange,
  type TemplateEdit,
} from '@wallet/contracts';
import type { Template } from './template';
import { problemWith, secretsOf, variablesOf } from './wording';

export const UNEDITED: TemplateEdit = { subject: null, body: null, enabled: true };

export const edited = (
  template: Template,
  edit: TemplateEdit,
): Template & { enabled: boolean } => ({
  ...template,
  subject: edit.subject ?? template.subject,
  body: edit.body ?? template.body,
  enabled: edit.enabled || template.essential === true,
});

export function applyChange(
  template: Template,
  before: TemplateEdit,
  change: TemplateChange,
): Result<TemplateEdit, 'rest_invalid_param'> {
  const start = change.reset ? UNEDITED : before;
  const after = { ...start, enabled: change.enabled ?? start.enabled };
  const problems: Record<string, string> = {};
  for (const part of ['subject', 'body'] as const) {
    const source = change[part]?.replace(/\r\n?/g, '\n');
    if (source === undefined) continue;
    const problem = problemWith(source, part, template);
    if (problem) problems[part] = `${part} ${problem}.`;
    after[part] = source === template[part] ? null : source;
  }
  if (template.essential && change.enabled === false)
    problems.enabled = 'Customers depend on this mail, so it cannot be switched off.';
  return Object.keys(problems).length > 0 ? invalidParams(problems) : ok(after);
}

export function viewOf(id: string, template: Template, edit: TemplateEdit): MailTemplate {
  const { title, subject, body, enabled, essential = false } = edited(template, edit);
  return {
    id,
    title,
    subject,
    body,
    enabled,
    essential,
    customized: edit.subject !== null || edit.body !== null,
    variables: variablesOf(template),
    requiredVariables: secretsOf(template),
  };
}
