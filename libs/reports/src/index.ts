// The tables that staff download from the gateway and that notifications mails, defined once.
export * from './book-tables';
export * from './calendar';
export * from './csv';
export * from './entry-shapes';
export * from './kyc-statuses';
export * from './present';
export * from './shapes';
export * from './staff-tables';
export * from './transfer-shapes';
export * from './wallet-shapes';
