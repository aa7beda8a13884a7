/** The oldest browsers that the app is built for, as docs/web.md states them. */
export const BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];
