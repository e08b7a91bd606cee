// The form of a rapid screening. Every text comes from report.json as a string, so none of it is markup.
#let form = json("report.json")
#let ink = rgb("#17425f")
#let soft = rgb("#4a555e")
#let rule = 0.5pt + rgb("#c5cdd3")
#let fills = ("C": rgb("#ddefe0"), "NC": rgb("#f8d9d4"), "U": rgb("#fcefc7"), "N/A": rgb("#e9ecef"), "": rgb("#eaf1f7"))
#let wrap(words) = words.replace(regex("\\S{28,}"), found => found.text.clusters().join("\u{200b}"))

#set document(title: form.name, date: none)
#set text(font: "DejaVu Sans", size: 8.6pt, lang: form.lang)
#set page(paper: "a4", margin: (x: 1.7cm, top: 1.5cm, bottom: 1.7cm), footer: text(7pt, fill: soft, form.footer))
#set table(stroke: (_, _) => (bottom: rule), inset: (x: 4pt, y: 4pt))

#let draw-table(item) = table(
  columns: item.columns.map(column => column.width * 1fr),
  align: item.columns.map(column => if column.align == "right" { right } else { left }),
  ..item.columns.map(column => table.cell(fill: fills.at(""), text(fill: ink, weight: "bold", column.title))),
  ..item.rows.map(row => row.cells).flatten().map(cell => table.cell(
    fill: if cell.tone != "" { fills.at(cell.tone) },
    text(weight: if cell.strong { "bold" } else { "regular" }, wrap(cell.text)))))

#let action = form.summary.at(0)
#let whole = {
  if form.banner != "" { block(width: 100%, fill: fills.at("U"), stroke: 0.8pt + ink, inset: 5pt, text(weight: "bold", form.banner)) }
  grid(columns: (1fr, auto), column-gutter: 1em,
    [#text(10pt, fill: soft, form.title) \ #v(1pt) #text(14pt, fill: ink, weight: "bold", wrap(form.name))],
    if form.logo != none { box(height: 1.2cm, width: calc.min(4cm, 1.2cm * form.logo.aspect), image(form.logo.file, width: 100%, height: 100%, fit: "contain")) })
  line(length: 100%, stroke: 1.2pt + ink)
  grid(columns: (1fr, 8.2cm), column-gutter: 0.5cm,
    table(columns: (1fr, 1fr), ..form.particulars.map(((title, value)) => (text(7.6pt, fill: soft, title), wrap(value))).flatten()),
    box(width: 100%, height: 7.2cm, stroke: rule, align(center + horizon,
      if form.photograph == none { text(fill: soft, form.words.no_photograph) }
      else { image(form.photograph.file, width: 100%, height: 100%, fit: "contain") })))
  form.body.map(draw-table).join()
  block(width: 100%, fill: fills.at(action.tone), inset: 8pt, {
    text(10.5pt, weight: "bold", action.title)
    for each in action.lines { block(above: 0.7em, wrap(each)) }
  })
  grid(columns: (1fr,) * 3, column-gutter: 1em, row-gutter: 0.8em,
    ..form.signature.map(((title, value)) => grid.cell(stroke: (bottom: rule), inset: (bottom: 4pt),
      [#text(7.3pt, fill: soft, title) \ #wrap(value)#box(height: 1.2em)])))
  text(7.3pt, fill: soft, form.notice)
}

// Long notes shrink the form, so that it stays on one page.
#layout(room => {
  let body = block(width: room.width, breakable: false, whole)
  let share = calc.min(1, room.height / measure(body).height)
  place(top + left, scale(share * 100%, origin: top + left, reflow: true, body))
})
