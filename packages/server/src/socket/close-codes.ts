/** Why the server closed a socket. The close reason is a refusal's `reason`, or another snake_case name. */
export const CLOSE = {
  /** The node is stopping; connect again. */
  restart: 1012,
  try_again: 1013,
  /** The token expired or its session ended; refresh, and connect again. */
  unauthorized: 4401,
} as const;
