// Settings that outlast a visit. A sandbox refuses storage, and there they last as long as the page.

/** @type {Map<string, string>} */
const settings = new Map();

/** @type {(name: string, value: string) => void} */
export function remember(name, value) {
  settings.set(name, value);
  try {
    localStorage.setItem(`abelia-${name}`, value);
  } catch {}
}

/** @type {(name: string) => string} */
export function recall(name) {
  try {
    return settings.get(name) ?? localStorage.getItem(`abelia-${name}`) ?? "";
  } catch {
    return "";
  }
}
