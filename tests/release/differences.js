// The ways in which this build may differ from the release. Each has a name, and a test on the
// input and on what the release and this build give.

export const NAMED = [];
