import { TEMPLATES } from './templates';
import { problemWith } from './wording';

const problem = (body) => problemWith(body, 'body', TEMPLATES.transfer_code);

test.each(Object.entries(TEMPLATES))('%s would pass as an edit of itself', (_, template) => {
  expect(problemWith(template.subject, 'subject', template)).toBeUndefined();
  expect(problemWith(template.body, 'body', template)).toBeUndefined();
  expect(problemWith(template.sms ?? template.body, 'body', template)).toBeUndefined();
});

test('takes variables, conditions and comments', () => {
  const body = '{{! why }}{{code}} {{#if fee}}{{fee}}{{else if amount}}free{{else}}-{{/if}}';
  expect(problem(body)).toBeUndefined();
});

test.each([
  ['{{constructor}}', /not one of/],
  ['{{__proto__}}', /not one of/],
  ['{{store.constructor.name}}', /not one of/],
  ['{{@root}} {{this}}', /not one of/],
  ['{{lookup this "constructor"}}', /may use only/],
  ['{{log code}}', /may use only/],
  ['{{"code"}}', /may use only/],
  ['{{#with store}}x{{/with}}', /may use only/],
  ['{{#if (lookup store "length")}}x{{/if}}', /may use only/],
  ['{{#if fee as |store|}}x{{/if}}', /may use only/],
  ['{{#if}}x{{/if}}', /may use only/],
  ['{{> other}}', /may use only/],
  ['{{#*inline "x"}}x{{/inline}}', /may use only/],
  ['{{#if fee}}', /does not compile/],
  ['{{#if fee}}'.repeat(20) + '{{/if}}'.repeat(20), /too deeply/],
  ['\0', /control characters/],
])('refuses %j', (source, reason) => expect(problem(`{{code}} ${source}`)).toMatch(reason));

test.each(['No code', '{{#if fee}}{{code}}{{/if}}', '{{! {{code}}', '\\{{code}}'])(
  'refuses %j, which may not show the code',
  (body) => expect(problem(body)).toMatch(/must show \{\{code\}\}/),
);

test('keeps a link out of the subject', () => {
  expect(problemWith('{{link}}', 'subject', TEMPLATES.password_reset)).toMatch(/must not show/);
});
