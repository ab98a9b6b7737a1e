export * from './events';
export * from './kyc';
