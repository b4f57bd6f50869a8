/**
 * The style sheet for `comparisonHtml` and `backtestHtml`. Every rule is scoped to the class `sdi`. On a page that
 * follows the system's dark mode, add the class `follow-theme`, and `figureStyle` for the figures.
 */
export const reportStyle = `
:where(.sdi) { --sdi-paper: #fff; --sdi-ink: #1c2430; --sdi-muted: #515b69; --sdi-accent: #005f96; --sdi-line: #d9dde3;
  --sdi-faint: #e9ecef; --sdi-wash: #f1f6fa; --sdi-notice: #fdf5e6; --sdi-shade: #1c243038; }
@media screen and (prefers-color-scheme: dark) {
  :where(.sdi.follow-theme) { --sdi-paper: #171c23; --sdi-ink: #e4e8ee; --sdi-muted: #a6b0bd; --sdi-accent: #7cc0ee;
    --sdi-line: #3c4654; --sdi-faint: #2c343f; --sdi-wash: #1f2c39; --sdi-notice: #3a2f17; --sdi-shade: #e4e8ee38; }
}
.sdi { color: var(--sdi-ink); font: 16px/1.55 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.sdi h1, .sdi h2, .sdi h3 { font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
  line-height: 1.2; break-after: avoid; }
.sdi h1 { font-size: 2.1em; margin: .15em 0 .6em; }
.sdi h2 { font-size: 1.45em; margin: 1.7em 0 .7em; padding-bottom: .3em; border-bottom: 1px solid var(--sdi-line); }
.sdi h3 { font-size: 1.2em; margin: 1.5em 0 .6em; }
.sdi > section:first-child > h2 { margin-top: 0; }
.sdi p { margin: .7em 0; }
.sdi a { color: var(--sdi-accent); }
.sdi ul { margin: .5em 0; padding-left: 1.2em; }
.sdi li + li { margin-top: .4em; }
.sdi .kicker, .sdi .findings > p { margin: 0; color: var(--sdi-accent); font-size: .85em; font-weight: 600; }
.sdi .findings { padding: .9em 1.2em .6em; background: var(--sdi-wash); border-radius: 6px; }
.sdi .answer { font-size: 1.15em; line-height: 1.45; }
.sdi .notice pre { margin: .4em 0; padding: .5em .7em; background: var(--sdi-paper); }
.sdi .notice p { margin: .3em 0; }
.sdi .notice { margin: .7em 0; padding: .6em 1.2em; break-inside: avoid; background: var(--sdi-notice); border-radius: 6px; }
.sdi .note, .sdi figcaption { color: var(--sdi-muted); font-size: .875em; }
.sdi figure { margin: 1.6em 0 2.4em; break-inside: avoid; }
.sdi figure svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
.sdi figcaption { margin-top: .6em; }
.sdi figcaption strong { color: var(--sdi-ink); }
.sdi .scroll { overflow-x: auto; }
.sdi .table .scroll { background: linear-gradient(to left, var(--sdi-paper) 40%, transparent) right / 40px 100% no-repeat local,
  linear-gradient(to left, var(--sdi-shade), transparent) right / 14px 100% no-repeat; }
.sdi .table { margin: 1.6em 0; font-size: .875em; break-inside: avoid; }
.sdi .table > .note { font-size: 1em; }
.sdi .table > p:first-child { margin: 0 0 .5em; font-weight: 600; break-after: avoid; }
.sdi table { width: 100%; border-collapse: collapse; border-block: 1.5px solid var(--sdi-ink);
  font-variant-numeric: tabular-nums; }
.sdi th, .sdi td { padding: .35em .55em; text-align: left; vertical-align: baseline; }
.sdi thead th { border-bottom: 1px solid var(--sdi-ink); font-weight: 600; vertical-align: bottom; }
.sdi tbody th { min-width: 7em; font-weight: 400; overflow-wrap: anywhere; }
.sdi thead th.n { max-width: 11em; }
.sdi tbody tr + tr:not(.more) { border-top: 1px solid var(--sdi-faint); }
.sdi tr { break-inside: avoid; }
.sdi .n { text-align: right; }
.sdi td.n, .sdi .zone { white-space: nowrap; }
.sdi .zone::before { content: ""; display: inline-block; width: .7em; height: .7em; margin-right: .45em;
  border-radius: 50%; background: #009e73; }
.sdi .yellow::before { background: #e6b800; }
.sdi .red::before { background: #c8321e; }
.sdi .rejected { font-weight: 700; }
.sdi tr:has(.rejected) td:not(:first-child) { background: var(--sdi-notice); }
.sdi .tests table { font-size: .92em; }
.sdi .tests td:not(:last-child), .sdi .tests tbody th, .sdi .tests thead th.n { white-space: nowrap; }
.sdi .tests td, .sdi .tests th, .sdi .long td, .sdi .long th { padding-block: .2em; }
.sdi .long .table { break-inside: auto; }
.sdi summary { color: var(--sdi-accent); cursor: pointer; font-size: .875em; }
.sdi dl { display: grid; grid-template-columns: 9.5em 1fr; gap: .55em 1em; break-inside: avoid; font-size: .92em; }
.sdi dt { font-weight: 600; }
.sdi dd { margin: 0; break-inside: avoid; }
.sdi p code { display: inline-block; font-size: .875em; }
.sdi pre { padding: .8em 1em; background: var(--sdi-wash); border-radius: 6px; font-size: .82em; white-space: pre-wrap;
  overflow-wrap: anywhere; }
@media screen and (max-width: 600px) {
  .sdi figure[data-name="matrix"] svg { max-width: none; }
  .sdi { font-size: 15px; }
  .sdi th, .sdi td { padding-inline: .4em; }
  .sdi dl { display: block; }
  .sdi dd { margin-bottom: .7em; }
}
@media print {
  .sdi { font-size: 10.5pt; }
  .sdi figure svg { max-height: 215mm; }
  .sdi .scroll, .sdi .table .scroll { overflow: visible; background: none; }
  .sdi details:not([open]) { display: none; }
  .sdi details .table, .sdi nav .table { break-inside: auto; }
  .sdi .group + .group { break-before: page; }
}
`;
