// The PDF report. Every text comes from report.json as a string, so none of it is markup.
#let report = json("report.json")
#let ink = rgb("#17425f")
#let soft = rgb("#4a555e")
#let rule = 0.5pt + rgb("#c5cdd3")
#let fills = ("C": rgb("#ddefe0"), "NC": rgb("#f8d9d4"), "U": rgb("#fcefc7"), "N/A": rgb("#e9ecef"), "": rgb("#eaf1f7"))

#set document(title: report.name, date: none)
#set text(font: "DejaVu Sans", size: 9.2pt, lang: report.lang)
#set par(leading: 0.55em, spacing: 0.9em)
#set page(paper: "a4", margin: (x: 2cm, top: 2cm, bottom: 2.2cm), header: if report.banner != "" {
  block(width: 100%, fill: fills.at("U"), stroke: 0.8pt + ink, inset: 5pt, align(center, text(8.5pt, weight: "bold", report.banner)))
}, footer: context if here().page() > 1 {
  set text(7pt, fill: soft)
  let name = report.name.clusters()
  grid(columns: (1fr, auto), column-gutter: 1em,
    name.slice(0, calc.min(70, name.len())).join() + if name.len() > 70 { "…" } + " · " + report.footer,
    [#report.words.page #counter(page).display("1 / 1", both: true)])
})
#show "N/A": box
#show heading: set text(fill: ink)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 1.6em, below: 0.8em)
#show heading.where(level: 2): set text(10.5pt)
#show heading.where(level: 2): set block(above: 1.6em, below: 0.8em)
#show heading.where(level: 3): set text(9.5pt)
#show heading.where(level: 3): set block(above: 1.3em, below: 0.6em)
#show outline.entry.where(level: 1): set text(weight: "bold")
#show outline.entry.where(level: 1): set block(above: 1em)

// A long id, hash or file name may break anywhere rather than run out of its cell.
#let wrap(words) = words.replace(regex("\\S{28,}"), found => found.text.clusters().join("\u{200b}"))
#let small(words) = text(7pt, fill: soft, weight: "regular", wrap(words))
#let spans(line) = for span in line {
  text(weight: if span.bold { "bold" } else { "regular" }, style: if span.italic { "italic" } else { "normal" },
    font: if span.code { "DejaVu Sans Mono" } else { "DejaVu Sans" }, wrap(span.text))
}
#let content-of(cell) = {
  let lines = ()
  if cell.text != "" { lines.push(text(weight: if cell.strong { "bold" } else { "regular" }, wrap(cell.text))) }
  if cell.detail != "" { lines.push(small(cell.detail)) }
  (lines + cell.note.map(spans)).join(linebreak())
}
#let caption(word, item) = text(8pt, fill: ink, weight: "bold", [#word #item.number. #wrap(item.caption)])
#let is-long(row) = row.cells.any(cell => cell.text.len() + cell.note.flatten().map(span => span.text.len()).sum(default: 0) + 60 * cell.note.len() > 1200)
#let has-prose(row) = row.cells.any(cell => cell.text.len() + cell.detail.len() > 80 or cell.note.len() > 0)

#let draw-table(item) = {
  let has-header = item.columns.any(column => column.title != "")
  let sides = ("left": left, "center": center, "right": right)
  block(breakable: item.rows.len() > 8 or (item.rows.len() > 3 and item.rows.any(has-prose)) or item.rows.any(is-long), above: 1em, below: 1.1em, {
    set text(if item.filters.len() > 0 { 7pt } else { 7.6pt })
    set par(leading: 0.48em)
    show table.cell.where(y: 0): set text(hyphenate: has-header)
    if item.caption != "" { block(sticky: true, below: 0.6em, caption(report.words.table, item)) }
    table(
      columns: item.columns.map(column => column.width * 1fr), stroke: rule, inset: (x: 3pt, y: 3.2pt),
      align: item.columns.map(column => sides.at(column.align)),
      ..if has-header {
        (table.header(..item.columns.map(column => table.cell(fill: fills.at(""), text(6.6pt, weight: "bold", column.title)))),)
      },
      ..item.rows.map(row => row.cells.map(cell => table.cell(
        fill: if cell.tone != "" { fills.at(cell.tone) }, breakable: is-long(row), content-of(cell)))).flatten(),
    )
  })
}

#let draw(items) = for item in items {
  if item.kind == "heading" {
    if item.new_page { pagebreak(weak: true) }
    heading(level: item.level, outlined: item.number != "", (item.number + " " + item.text).trim())
  } else if item.kind == "paragraph" {
    block(sticky: item.leads_in, par(if item.small { small(item.text) } else { wrap(item.text) }))
  } else if item.kind == "bullets" {
    (if item.numbered { enum } else { list })(spacing: 0.8em, ..item.items.map(wrap))
  } else if item.kind == "callout" {
    block(width: 100%, fill: fills.at(item.tone), stroke: (left: 3pt + ink), inset: 8pt, breakable: false, {
      par(text(10pt, weight: "bold", item.title))
      par(item.lines.map(wrap).join(linebreak()))
    })
  } else if item.kind == "calculation" {
    block(breakable: false, above: 0.9em, {
      set text(8pt)
      block(below: 0.55em, [*#item.title* #h(0.6em) #small(item.citation)])
      pad(left: 1.5em, (item.lines + (strong(box(item.result)),)).join(" "))
    })
  } else if item.kind == "figure" {
    block(breakable: false, above: 1.2em, below: 1.2em, {
      image(item.image.file, alt: item.caption, width: if item.image.chart { 86% } else { calc.min(11cm, 7cm * item.image.aspect) })
      block(above: 0.5em, caption(report.words.figure, item))
    })
  } else {
    draw-table(item)
  }
}

#let pairs(rows, heights) = table(columns: (1fr, 2.4fr), rows: heights, stroke: rule, inset: 6pt,
  ..rows.map(((title, value)) => (strong(title), wrap(value))).flatten())

#if report.logo != none { image(report.logo.file, width: calc.min(7cm, 2.2cm * report.logo.aspect)) }
#v(1fr)
#text(23pt, weight: "bold", fill: ink, report.title)
#line(length: 100%, stroke: 2pt + ink)
#text(15pt, wrap(report.name))
#v(0.6cm)
#if report.photograph != none { image(report.photograph.file, width: calc.min(17cm, 7cm * report.photograph.aspect)) }
#pairs(report.particulars, auto)
#v(2fr)
#report.notice
#pairs(report.signature, (auto,) * (report.signature.len() - 1) + (2.2cm,))
#pagebreak()
// The summary is one page, so a long one is set smaller.
#layout(room => {
  let at(share) = block(width: room.width / share, draw(report.summary))
  let share = (1, 0.95, 0.9, 0.85, 0.8).find(share => measure(at(share)).height * share <= room.height)
  if share in (1, none) { draw(report.summary) } else { scale(share * 100%, origin: top + left, reflow: true, at(share)) }
})
#pagebreak()
#outline(title: report.words.contents, depth: 2, indent: 1.5em)
#draw(report.body)
