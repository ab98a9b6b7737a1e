import { Type } from '@sinclair/typebox';
import { IsFlag, IsOptionalText, IsText } from '../input/validators';
import { PageQuery } from '../lists/list.dto';

export class TemplateParams {
  @IsText() id!: string;
}

/** One page holds them all, unless the caller asks for less. */
export class EmailTemplatesQuery extends PageQuery {
  override per_page = 100;
}

export class UpdateEmailTemplateDto {
  @IsOptionalText({ max: 200 }) subject?: string;
  @IsOptionalText({ max: 10_000, description: 'Plain text. The HTML is derived from it.' })
  body?: string;
  @IsFlag() enabled?: boolean;
  @IsFlag({ description: 'Back to the built-in wording, switched on.' }) reset?: boolean;
  @IsFlag({ description: 'Shows the result and saves nothing.' }) preview?: boolean;
}

export const Template = Type.Object({
  id: Type.String({ examples: ['transfer_received'] }),
  title: Type.String(),
  subject: Type.String(),
  body: Type.String(),
  enabled: Type.Boolean(),
  essential: Type.Boolean({ description: 'It cannot be switched off.' }),
  customized: Type.Boolean(),
  variables: Type.Array(Type.String()),
  required_variables: Type.Array(Type.String()),
});

export const Previewed = Type.Object({
  ...Template.properties,
  preview: Type.Object(
    { subject: Type.String(), text: Type.String(), html: Type.String() },
    { description: 'The mail, with sample facts.' },
  ),
});
