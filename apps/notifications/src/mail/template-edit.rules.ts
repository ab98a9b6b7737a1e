import { invalidParams, ok, type Result, type TemplateChange } from '@wallet/contracts';
import type { Template } from './template';
import { problemWith } from './wording';

/** What a merchant has made of a template. Null follows the built-in wording, also in upgrades. */
export interface Edit {
  readonly subject: string | null;
  readonly body: string | null;
  readonly enabled: boolean;
}

export const UNEDITED: Edit = { subject: null, body: null, enabled: true };

export const edited = (template: Template, edit: Edit): Template & { enabled: boolean } => ({
  ...template,
  subject: edit.subject ?? template.subject,
  body: edit.body ?? template.body,
  enabled: edit.enabled || template.essential === true,
});

export function applyChange(
  template: Template,
  before: Edit,
  change: TemplateChange,
): Result<Edit, 'rest_invalid_param'> {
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
