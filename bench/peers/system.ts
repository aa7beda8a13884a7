export interface Member {
  /** Resolves when the server has acknowledged the message. */
  send(text: string): Promise<unknown>;
  close(): void;
}

export interface Running {
  /** Joins a user to their one chat. They hear everyone's messages; their own may be among them. */
  connect(user: number, chat: number, onText: (text: string) => void): Promise<Member>;
  /** How many messages the database holds. */
  stored(): Promise<number>;
  stop(): Promise<void>;
}

export interface System {
  name: string;
  /** On a new database, with chats 1, 2, … that have these users, numbered from 1. */
  start(chats: number[][]): Promise<Running>;
}
