// Filled in by tools/bundle.js.

/** The style sheet, for shadow roots. */
declare const STYLES: string;

/** The mark of this build. */
declare const BUILD: string;
