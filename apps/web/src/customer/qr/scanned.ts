import { type Answer, useAnswer } from '../../api/answers';
import { C } from '../../api/client';

export interface Scanned {
  readonly code: string;
  readonly amount: number | null;
  readonly recipient: { user_id: number; first_name: string | null; masked_email: string };
}

export function useScanned(code: string): Answer<Scanned> {
  return useAnswer(['qr', code], () => C.GET('/qr_codes/{code}', { params: { path: { code } } }), {
    enabled: code !== '',
  });
}
