export enum Kind {
  Ok = 'ok',
  Moved = 'moved',
  Gone = 'gone',
}
