import Handlebars from 'handlebars';
import type { Template } from './template';

const SECRETS = ['code', 'link'];
const DEEPEST_NESTING = 10;
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}]/u;
const ONLY_PLAIN_TAGS = 'may use only {{name}}, {{#if name}}, {{#unless name}} and {{else}}';

export const variablesOf = ({ sample }: Template): string[] => [
  ...new Set([...Object.keys(sample), 'store', 'firstName', 'expires', 'registerLink']),
];

export const secretsOf = ({ sample }: Template): string[] =>
  SECRETS.filter((name) => name in sample);

interface Use {
  readonly name: string;
  /** Printed, and outside every condition. */
  readonly isAlwaysShown: boolean;
}

class InvalidWording extends Error {}

function nameIn(expression: hbs.AST.Expression | undefined): string {
  if (expression?.type !== 'PathExpression') throw new InvalidWording(ONLY_PLAIN_TAGS);
  return (expression as hbs.AST.PathExpression).original;
}

/** Accepts only plain variables and conditions, so no helper, partial or path is ever run. */
function usesIn(program: hbs.AST.Program | undefined, depth: number): Use[] {
  if (depth > DEEPEST_NESTING) throw new InvalidWording('nests its conditions too deeply');
  if (program?.blockParams) throw new InvalidWording(ONLY_PLAIN_TAGS);
  return (program?.body ?? []).flatMap((statement): Use[] => {
    if (['ContentStatement', 'CommentStatement'].includes(statement.type)) return [];
    const { path, params, hash, program: then, inverse } = statement as hbs.AST.BlockStatement;
    if (statement.type === 'MustacheStatement' && params.length === 0 && !hash)
      return [{ name: nameIn(path), isAlwaysShown: depth === 0 }];
    const isCondition =
      statement.type === 'BlockStatement' && ['if', 'unless'].includes(nameIn(path));
    if (!isCondition || params.length !== 1 || hash) throw new InvalidWording(ONLY_PLAIN_TAGS);
    return [
      { name: nameIn(params[0]), isAlwaysShown: false },
      ...usesIn(then, depth + 1),
      ...usesIn(inverse, depth + 1),
    ];
  });
}

/** What is wrong with a merchant's or a plugin's wording for a part of the template, if anything. */
export function problemWith(
  source: string,
  part: 'subject' | 'body',
  template: Template,
): string | undefined {
  if (source.trim() === '') return 'must not be empty';
  if (UNPRINTABLE.test(source)) return 'must not hold control characters';
  let uses: Use[];
  try {
    uses = usesIn(Handlebars.parse(source), 0);
  } catch (error) {
    if (error instanceof InvalidWording) return error.message;
    return `does not compile: ${(error as Error).message.split('\n')[0]?.replace(/:$/, '')}`;
  }
  const variables = variablesOf(template);
  const unknown = uses.find(({ name }) => !variables.includes(name));
  if (unknown) return `uses {{${unknown.name}}}, which is not one of ${variables.join(', ')}`;
  for (const secret of secretsOf(template)) {
    const found = uses.filter(({ name }) => name === secret);
    if (part === 'subject' && found.length > 0) return `must not show {{${secret}}}`;
    if (part === 'body' && !found.some((use) => use.isAlwaysShown))
      return `must show {{${secret}}}, outside any condition`;
  }
  return undefined;
}
