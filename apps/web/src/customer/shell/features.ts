import type { Me } from '../../session/me';

export type Feature = keyof Me['features'];

const OFF = new Set<string | null>(['feature_disabled', 'transfers_disabled', 'bnpl_not_eligible']);

/** False when the store does not offer it to this customer. It stays true during a lock or an identity check. */
export const isOffered = (me: Me, feature: Feature): boolean =>
  !OFF.has(me.features[feature].reason);
