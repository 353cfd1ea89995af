// The font of formulas. It is added as bytes, which works in a shadow root, from a file and under a
// policy that allows no fonts.

export function addFonts() {
  for (const { base64, ...descriptors } of FONTS) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    document.fonts.add(new FontFace("Abelia Math", bytes, descriptors));
  }
}
