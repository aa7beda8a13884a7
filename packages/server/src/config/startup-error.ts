/** A fault the operator can mend. The command line prints its message alone, with no stack. */
export class StartupError extends Error {
  override name = 'StartupError';
}

/** Whether a system or Postgres error carries one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof Error && 'code' in error && codes.includes(String(error.code));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
