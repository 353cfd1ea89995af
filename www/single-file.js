// The whole playground as one HTML file. The build and the Share dialog both make it here.

/**
 * @param {import("./assets.js").Payload} payload
 * @returns {string}
 */
export function payloadScript(payload) {
  return `self.abeliaPayload=${JSON.stringify(payload).replaceAll("<", "\\u003c")};`;
}

/**
 * @param {import("./assets.js").Payload} payload
 * @param {string} preset The address at which it opens.
 * @returns {string}
 */
export function singleFile(payload, preset) {
  const address = preset.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  /** @type {(name: string, content: string) => string} */
  const tag = (name, content) => `<${name}>${content}</${name}>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Abelia: finite abelian groups</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(payload.icon)}">
${tag("style", payload.css)}
<div id="abelia" data-address="${address}">
<p class="starting">Abelia is starting. If this stays, scripts are switched off or blocked here.</p>
</div>
${tag("script", payloadScript(payload))}
${tag("script", payload.boot)}
</html>
`;
}
