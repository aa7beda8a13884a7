/** Counting unread messages stops here, so that a neglected chat costs no more to list than any other. */
export const UNREAD_CAP = 1000;
