import { type Answer, useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';

export const useTemplates = (): Answer<AnswerTo<'list_email_templates'>> =>
  useAnswer(['templates'], () => A.GET('/email_templates'));
