import { escapeMarkup } from "../text/escape-markup.js";
import { reportStyle } from "./style.js";

const pageStyle = `
body { max-width: 46rem; margin: 0 auto; padding: 3rem 1.1rem 4rem; background: #fff; }
@media screen and (max-width: 600px) { body { padding-top: 1.5rem; } .sdi figure[data-name="matrix"] svg { max-width: 100%; } }
@page { margin: 18mm;
  @bottom-center { content: "Page " counter(page) " of " counter(pages); color: #515b69; font: 9pt Helvetica, Arial, sans-serif; } }
@media print { body { max-width: none; padding: 0; } }
`;

/** A whole HTML file around `body`. Its security policy forbids scripts and every kind of loading. */
export function page(kicker: string, title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>${reportStyle}${pageStyle}</style>
</head>
<body class="sdi">
<header><p class="kicker">${escapeMarkup(kicker)}</p><h1>${escapeMarkup(title)}</h1></header>
<main>
${body}
</main>
</body>
</html>
`;
}
