import { refuse } from '@wallet/contracts';

export const STAFF_ONLY = refuse('rest_forbidden', 'Only staff may do that.');
