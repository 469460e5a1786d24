package dev.dcigen.processor.review.html;

/** The one style sheet. Dark colours are for screens only, and no meaning rests on colour alone. */
final class Style {
  static final String CSS =
      """
      :root { color-scheme: light; --page: #fff; --ink: #1c2330; --soft: #586274; --line: #cfd5df;
        --edge: #6d788b; --panel: #f4f6f9; --link: #1a56b8; --field: #dfebfc; --constant: #e8e0f7;
        --added: #d7f2de; --changed: #fcefc7; --dropped: #fbe0e0; }
      @media screen and (prefers-color-scheme: dark) {
        :root { color-scheme: dark; --page: #13171e; --ink: #e2e7ef; --soft: #9da8ba; --line: #333c4b;
          --edge: #77839a; --panel: #1c222c; --link: #8ab8ff; --field: #1f3454; --constant: #372c57;
          --added: #173e28; --changed: #463812; --dropped: #4a2024; }
      }
      body { max-width: 78rem; margin: 0 auto; padding: 1.5rem 2rem 3rem; background: var(--page);
        color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
      h1 { margin: .2rem 0; font-size: 1.7rem; }
      h2 { margin: 1.8rem 0 .5rem; font-size: 1.15rem; break-after: avoid; }
      p { margin: .3rem 0; }
      a { color: var(--link); text-decoration: none; }
      a:hover { text-decoration: underline; }
      code, pre { font: .86em/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: break-word; }
      small, .soft { color: var(--soft); }
      small { display: block; font-size: .86em; }
      table { width: 100%; border-collapse: collapse; table-layout: fixed; }
      th, td { box-sizing: border-box; padding: .35rem .6rem; text-align: left; vertical-align: top; overflow-wrap: break-word; }
      thead th { border-bottom: 2px solid var(--edge); color: var(--soft); font-size: .86em; }
      .rows tbody, .list tbody tr { border-bottom: 1px solid var(--line); break-inside: avoid; }
      .rows .section { background: var(--panel); break-after: avoid; }
      .rows .code td { padding-top: 0; }
      .rows pre { margin: 0; padding: .1rem .6rem .1rem 3.6rem; font-size: .78em;
        background: var(--panel); white-space: pre-wrap; overflow-wrap: anywhere; }
      .rows pre b { float: left; margin-left: -3rem; color: var(--soft); font-weight: 400; }
      .rows .absent { color: var(--soft); }
      .rows .dropped .name { text-decoration: line-through; }
      body:has(#code:not(:checked)) .code { display: none; }
      .see { font-size: .86em; }
      .name { font-weight: 600; }
      .reads div { padding-left: .8rem; text-indent: -.8rem; }
      .reads small { display: inline-block; text-indent: 0; vertical-align: top; line-height: 1.7; }
      h2 label { float: right; font-size: .86rem; font-weight: 400; color: var(--soft); }
      .tag { padding: 0 .4rem; border: 1px solid var(--edge); border-radius: .6rem; font-size: .78em;
        white-space: nowrap; }
      :target { outline: 2px solid var(--link); }
      figure { margin: .6rem 1px 1.2rem 0; break-inside: avoid; }
      figcaption { font-weight: 600; }
      .packet th { padding: .1rem .25rem; border: 0; font-size: 11px; font-weight: 400; color: var(--soft); }
      .packet tr > th:first-child { width: 2rem; text-align: right; vertical-align: middle; }
      .packet td { height: 2.9rem; padding: .15rem .1rem; border: 1px solid var(--edge); text-align: center;
        vertical-align: middle; font-size: 12px; line-height: 1.2; background: var(--field); }
      .packet td[colspan="1"] { font-size: 11px; letter-spacing: -.03em; }
      .packet td.constant { background: var(--constant); }
      .packet td.reserved, .packet td.padding {
        background: repeating-linear-gradient(135deg, var(--page) 0 5px, var(--panel) 5px 10px); }
      .packet td.padding { font-style: italic; }
      .packet td.continued { border-left-style: dashed; }
      .packet td.continues { border-right-style: dashed; }
      .added, .packet td.added { background: var(--added); }
      .changed, .packet td.changed { background: var(--changed); }
      .dropped { background: var(--dropped); }
      @media screen and (max-width: 56rem) { body { padding: 1rem; min-width: 48rem; } }
      @page { margin: 14mm; }
      @media print {
        body { max-width: none; padding: 0; font-size: 8.5pt; print-color-adjust: exact; }
        nav, h2 label { display: none; }
        a { color: inherit; }
        th, td { padding: .2rem .35rem; }
        .packet td { height: 2.2rem; font-size: 6.5pt; }
        .packet th, .packet td[colspan="1"] { font-size: 5.5pt; }
        .packet td[colspan="1"] { padding-inline: 0; }
      }
      """;

  private Style() {}
}
