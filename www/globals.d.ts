// Filled in by tools/bundle.js.

/** The style sheet, for shadow roots. */
declare const STYLES: string;
