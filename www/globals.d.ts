// Filled in by tools/bundle.js.

/** The worker as one script, for where it cannot be loaded by its address. */
declare const WORKER_SOURCE: string;
/** The style sheet, for shadow roots. */
declare const STYLES: string;
