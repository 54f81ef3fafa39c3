export * from './kind';
export * from './reply';
