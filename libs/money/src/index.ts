export * from './currency';
export * from './minor-units';
export * from './fees';
