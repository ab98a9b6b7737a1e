export const WALLET = '/my-account/wallet';
export const SIGN_IN = `${WALLET}/sign-in`;
export const SIGNED_OUT = `${SIGN_IN}?signed_out`;
