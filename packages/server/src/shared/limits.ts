/** Counting unread messages stops here, so that a neglected chat costs no more to list than any other. */
export const UNREAD_CAP = 1000;

/** Items in one page of a list. */
export const MAX_PAGE_SIZE = 200;
/** Users or messages that one call may name. */
export const MAX_IDS_PER_CALL = 200;
export const MAX_FILES_PER_MESSAGE = 10;
export const MAX_PASSKEY_NAME_LENGTH = 64;
/** Fixed by SFChat's protocol. */
export const MAX_ANONYMOUS_MESSAGE_LENGTH = 140;

/** Characters in a question to an assistant. */
export const MAX_QUESTION_LENGTH = 8000;
export const MAX_PLAN_QUOTA = 1e12;
/** Ten years. */
export const MAX_PLAN_SESSION_MINUTES = 5_256_000;

/** Ten years, in seconds. */
export const MAX_AUTO_DELETE = 315_360_000;
export const MAX_INVITATION_USES = 1_000_000;
/** The groups that one invitation names, and those that every new account joins. */
export const MAX_NEWCOMER_GROUPS = 20;
