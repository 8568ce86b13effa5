// The look of the PDF. `formats/pdf.py` appends the calls that set a note.

#let ink = rgb("#1c2430")
#let grey = rgb("#5a6575")
#let faint = rgb("#dfe3e9")
#let wash = rgb("#f3f5f8")
#let accent = rgb("#1d4f7c")
#let tones = (
  pass: rgb("#1d6b43"), compliant: rgb("#1d6b43"), fail: rgb("#b3261e"), non_compliant: rgb("#b3261e"),
  not_checked: rgb("#5843a8"), incomplete: rgb("#5843a8"), warning: rgb("#8a5700"), waived: rgb("#1d5f86"),
  not_applicable: grey,
)
#let tint(status) = tones.at(status).lighten(90%)

#let quiet(body) = text(fill: grey, size: 0.92em, body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.78em, body)
#let mark(status, sign, words) = text(
  fill: tones.at(status), weight: if status in ("fail", "non_compliant") { "bold" } else { "regular" },
  text(font: "DejaVu Sans Mono", size: 0.95em, sign)
    + if words != "" { text(..if status == "pass" { (fill: ink) }, sym.space.nobreak + words) },
)
#let gauge(status, figure) = if status == "fail" { text(fill: tones.fail, weight: "bold", figure) } else { figure }
#let caption(body) = block(sticky: true, above: 1.2em, below: 0.6em, body)
#let aside(body) = block(above: 0.7em, below: 0.9em, text(fill: grey, size: 0.9em, body))

#let banner(status, verdict, ..lines) = block(
  width: 100%, inset: 10pt, fill: tint(status), stroke: (left: 3pt + tones.at(status)), breakable: false,
  grid(
    columns: (auto, 1fr), column-gutter: 18pt, align: horizon,
    text(size: 16pt, verdict), lines.pos().join(linebreak()),
  ),
)

#let listing(widths, aligns, heads, cells, size: 0.95em) = block(above: 0.7em, below: 0.9em, text(
  size: size,
  table(
    columns: widths, align: (x, y) => aligns.at(x) + if y == 0 { bottom } else { top },
    inset: (x, y) => (left: if x == 0 { 0pt } else { 4pt }, right: if x + 1 == widths.len() { 0pt } else { 4pt }, y: 3pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.5pt + grey } else { 0.3pt + faint }, top: if y == 1 { 0.5pt + grey }),
    table.header(..heads.map(head => text(fill: grey, size: 0.92em, weight: "semibold", head))),
    ..cells,
  ),
))
#let standing(body) = rotate(-90deg, reflow: true, box(width: 68pt, align(left, par(leading: 0.25em, body))))

#let facts(across, ..items) = block(above: 0.7em, below: 0.9em, grid(
  columns: (1fr,) * across, column-gutter: 14pt,
  ..items.pos().map(((name, value, source)) => grid(
    columns: (auto, 1fr, auto), inset: (x, y) => (y: 3pt, left: if x > 0 { 5pt } else { 0pt }),
    stroke: (bottom: 0.3pt + faint), align: (left, right, right),
    name, value, box(width: if source != [] { 38pt } else { 0pt }, text(size: 0.85em, fill: grey, source)),
  )),
))

#let step(
  number, what, how, source, is-rule: false, is-wordy: false, is-broad: false, is-long: false, tables: none,
) = block(
  width: 100%, above: 0pt, below: 0pt, inset: (y: 3pt), breakable: is-long,
  fill: if is-rule { wash }, stroke: (top: if is-rule { 0.5pt + grey } else { 0.3pt + faint }),
  {
    let (number, source) = (number, source).map(text.with(size: 0.8em, fill: grey))
    let what = par(leading: 0.4em, text(size: 0.88em, fill: if is-rule { ink } else { grey }, what))
    let below = if how == none { () } else if is-broad {
      ([], grid.cell(colspan: 3, pad(left: 12pt, how)))
    } else { ([], [], how) }
    block(breakable: false, sticky: tables != none, below: 0pt, grid(
      columns: (14pt, 128pt, 1fr, 58pt), column-gutter: 7pt, row-gutter: 4pt,
      align: (x, y) => horizon + if x in (0, 3) { right } else { left },
      ..if is-wordy { (number, grid.cell(colspan: 2, what), source, ..below) } else { (number, what, how, source) },
    ))
    tables
  },
)
#let steps(is-wide, body) = pad(left: if is-wide { 21pt } else { 156pt }, top: 2pt, text(size: 0.94em, body))

#let picture(svg, width, words) = box(width: calc.min(width, 493pt), inset: (y: 4pt), {
  image(bytes(svg), format: "svg", width: 100%)
  v(4pt, weak: true)
  align(center, quiet(words))
})
#let gallery(..pictures) = block(width: 100%, align(center, pictures.pos().join(h(10pt, weak: true) + sym.zws)))

#let title(level, is-listed, words, anchor, verdict) = {
  let head = [#heading(level: level, outlined: is-listed, numbering: if level == 1 { "1" }, words)#anchor]
  if verdict == none { head } else {
    block(
      sticky: true, width: 100%, above: 1.8em, below: 0.8em, inset: 5pt, fill: wash, stroke: (top: 0.6pt + ink),
      grid(columns: (1fr, auto), column-gutter: 8pt, align: horizon, head, verdict),
    )
  }
}

#let note(kind: "", name: "", facts: (), status: "", verdict: [], signatures: [], imprint: "", contents: "", lang: "en", body) = {
  set document(title: name, date: none)
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 9.5pt, fill: ink, lang: lang, number-width: "tabular")
  set par(leading: 0.5em, spacing: 0.8em)
  set table.cell(breakable: false)
  show math.frac: math.display
  show math.equation: set text(size: 0.96em, top-edge: "bounds", bottom-edge: "bounds")
  show heading: set text(size: 10pt, weight: "semibold", fill: accent)
  show heading: set block(above: 1.4em, below: 0.7em)
  show heading.where(level: 1): set text(size: 14pt, fill: ink)
  show heading.where(level: 2): set text(size: 11pt, fill: ink)
  set page(paper: "a4", margin: (x: 18mm, top: 22mm, bottom: 20mm))

  page({
    v(45mm)
    text(size: 11pt, fill: accent, tracking: 0.08em, upper(kind))
    v(2mm)
    par(text(size: 26pt, weight: "semibold", name))
    v(4mm)
    line(length: 100%, stroke: 0.8pt + ink)
    text(size: 11pt, grid(columns: 2, column-gutter: 12mm, inset: (y: 4pt), ..facts.map(((a, b)) => (quiet(a), b)).flatten()))
    v(8mm)
    banner(status, verdict)
    v(1fr)
    signatures
    aside(imprint)
  })
  set page(
    header: text(size: 8pt, fill: grey, grid(columns: (1fr, auto), column-gutter: 8mm, name, kind)),
    footer: context text(size: 8pt, fill: grey, imprint + h(1fr) + counter(page).display("1 / 1", both: true)),
  )
  outline(title: contents, indent: 1.4em)
  pagebreak()
  body
}
#let signing(heads, roles) = table(
  columns: (auto, 1.2fr, 0.7fr, 1.4fr), rows: (auto, 17mm), align: horizon, inset: 6pt, stroke: 0.4pt + grey,
  ..heads.map(quiet), ..roles.map(role => (role, [], [], [])).flatten(),
)

