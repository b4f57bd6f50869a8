/** The style sheet for `comparisonHtml` and `backtestHtml`. Every rule is scoped to the class `sdi`. */
export const reportStyle = `
.sdi { color: #1c2430; font: 16px/1.55 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.sdi h1, .sdi h2, .sdi h3 { font-family: Charter, "Bitstream Charter", Georgia, "Liberation Serif", serif;
  line-height: 1.2; break-after: avoid; }
.sdi h1 { font-size: 2.1em; margin: .15em 0 .6em; }
.sdi h2 { font-size: 1.45em; margin: 1.7em 0 .7em; padding-bottom: .3em; border-bottom: 1px solid #d9dde3; }
.sdi h3 { font-size: 1.2em; margin: 1.5em 0 .6em; }
.sdi > section:first-child > h2 { margin-top: 0; }
.sdi p { margin: .7em 0; }
.sdi a { color: #005f96; }
.sdi ul { margin: .5em 0; padding-left: 1.2em; }
.sdi li + li { margin-top: .4em; }
.sdi .kicker, .sdi .findings > p { margin: 0; color: #005f96; font-size: .85em; font-weight: 600; }
.sdi .findings { padding: .9em 1.2em .6em; background: #f1f6fa; border-radius: 6px; }
.sdi .notice { padding: .6em 1.2em; background: #fdf5e6; border-radius: 6px; }
.sdi .note, .sdi figcaption { color: #515b69; font-size: .875em; }
.sdi figure { margin: 1.6em 0 2.4em; break-inside: avoid; }
.sdi figure svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
.sdi figcaption { margin-top: .6em; }
.sdi figcaption strong { color: #1c2430; }
.sdi .scroll { overflow-x: auto; }
.sdi .table .scroll { background: linear-gradient(to left, #fff 40%, #fff0) right / 40px 100% no-repeat local,
  linear-gradient(to left, #1c243038, #fff0) right / 14px 100% no-repeat; }
.sdi .table { margin: 1.6em 0; font-size: .875em; break-inside: avoid; }
.sdi .table > p { margin: 0 0 .5em; font-weight: 600; break-after: avoid; }
.sdi table { width: 100%; border-collapse: collapse; border-block: 1.5px solid #1c2430;
  font-variant-numeric: tabular-nums; }
.sdi th, .sdi td { padding: .35em .55em; text-align: left; vertical-align: baseline; }
.sdi thead th { border-bottom: 1px solid #1c2430; font-weight: 600; vertical-align: bottom; }
.sdi tbody th { min-width: 7em; font-weight: 400; overflow-wrap: anywhere; }
.sdi thead th.n { max-width: 11em; }
.sdi tbody tr + tr:not(.more) { border-top: 1px solid #e9ecef; }
.sdi tr { break-inside: avoid; }
.sdi .n { text-align: right; }
.sdi td.n, .sdi .zone { white-space: nowrap; }
.sdi .zone::before { content: ""; display: inline-block; width: .7em; height: .7em; margin-right: .45em;
  border-radius: 50%; background: #009e73; }
.sdi .yellow::before { background: #e6b800; }
.sdi .red::before { background: #c8321e; }
.sdi summary { color: #005f96; cursor: pointer; font-size: .875em; }
.sdi dl { display: grid; grid-template-columns: 9.5em 1fr; gap: .55em 1em; break-inside: avoid; font-size: .92em; }
.sdi dt { font-weight: 600; }
.sdi dd { margin: 0; break-inside: avoid; }
.sdi p code { display: inline-block; font-size: .875em; }
.sdi pre { padding: .8em 1em; background: #f4f5f7; border-radius: 6px; font-size: .82em; white-space: pre-wrap;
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
