export * from './errors';
export * from './limits';
export * from './root';
export * from './rounding';
