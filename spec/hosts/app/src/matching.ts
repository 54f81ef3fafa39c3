export * from 'qo-match';
