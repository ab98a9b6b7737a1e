export const WALLET = '/my-account/wallet';
export const SIGN_IN = `${WALLET}/sign-in`;
