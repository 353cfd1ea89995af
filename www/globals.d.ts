// Filled in by tools/bundle.js.

/** The style sheet, for shadow roots. */
declare const STYLES: string;

/** The mark of this build. */
declare const BUILD: string;

/** The faces of the font for formulas. */
declare const FONTS: { base64: string; style: string; unicodeRange: string }[];
